import { cached } from "../collections.js";
import { Disk } from "./disk.js";
import type { Git } from "./git.js";
import { readGitBlobs } from "./git-blobs.js";
import { Listing } from "./listing.js";
import { ByteBudget, type Entry, kindOfMode, type Snapshot } from "./snapshot.js";

/** Tracked files as they are on disk, and untracked ones that git does not ignore. */
export async function workTreeSnapshot(git: Git): Promise<Snapshot> {
  const [others, index] = await Promise.all([
    git.text("ls-files", "--others", "--exclude-standard", "-z"),
    git.text("ls-files", "--stage", "-t", "-z").then((text) => new Listing(text)),
  ]);
  // A name that ends in a slash is another repository, which this one does not commit.
  const untracked = new Set(others.split("\0").filter((path) => path && !path.endsWith("/")));
  const disk = new Disk(git.root);
  const entries = new Map<string, Entry | null>();
  /** Object ids of files that a sparse checkout leaves off the disk. */
  const sparse = new Map<string, string>();

  function examine(path: string): Entry | null {
    const [tag, mode, id = ""] = index.fields(path) ?? [];
    if (mode === undefined && !untracked.has(path)) return null;
    const stored = mode === undefined ? undefined : kindOfMode(mode);
    const tracking = stored ? "tracked" : "untracked";
    const onDisk = disk.kind(path);
    if (stored === "submodule") return { kind: stored, tracking };
    if (stored && !onDisk && tag === "S") {
      sparse.set(path, id);
      return { kind: stored, tracking };
    }
    // Git's listing cannot carry a name that is not UTF-8; reading it reports that.
    if (!onDisk && path.includes("\ufffd")) return { kind: "file", tracking };
    if (!onDisk || onDisk === "folder") return null;
    // Some checkouts have no links or executable bits, and then the index knows better.
    if (stored === "link" && onDisk !== "link" && holdsOnlyAPath(disk, path)) return { kind: "link", tracking };
    return { kind: stored === "executable" && onDisk === "file" ? stored : onDisk, tracking };
  }

  return {
    paths: untracked.size ? index.paths.concat([...untracked]) : index.paths,
    entry: (path) => cached(entries, path, () => examine(path)) ?? undefined,
    async read(paths, budget) {
      const offDisk = paths.filter((path) => sparse.has(path));
      const blobs = await readGitBlobs(
        git,
        offDisk.map((path) => sparse.get(path) ?? ""),
        budget,
      );
      const stored = new Map(offDisk.map((path, position) => [path, blobs[position]]));
      return paths.map((path) => stored.get(path) ?? disk.read(path, budget));
    },
  };
}

function holdsOnlyAPath(disk: Disk, path: string): boolean {
  const blob = disk.read(path, new ByteBudget());
  return Buffer.isBuffer(blob) && /^[^\n{}"=]{1,4096}$/.test(blob.toString());
}
