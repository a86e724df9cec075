import type { Blob, Entry, Snapshot } from "./snapshot.js";

export const EMPTY_SNAPSHOT: Snapshot = { paths: [], entry: () => undefined, read: async () => [] };

/** A snapshot with some files added or replaced in memory. */
export function overlaySnapshot(
  below: Snapshot,
  files: ReadonlyMap<string, Blob>,
  tracking: Entry["tracking"],
): Snapshot {
  return {
    paths: [...below.paths, ...[...files.keys()].filter((path) => !below.entry(path))],
    entry: (path) => below.entry(path) ?? (files.has(path) ? { kind: "file", tracking } : undefined),
    async read(paths, budget) {
      const others = paths.filter((path) => !files.has(path));
      const blobs = (await below.read(others, budget)).values();
      return paths.map((path) => files.get(path) ?? (blobs.next().value as Blob));
    },
  };
}
