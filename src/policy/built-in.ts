import compiled from "../generated/policies.json" with { type: "json" };
import type { Definition, PolicyData, PolicyFile } from "./format.js";

const FILES = new Map<string, PolicyFile>();

// The generator writes each policy after those that it extends.
for (const [name, data] of Object.entries(compiled as unknown as Record<string, PolicyData>)) {
  FILES.set(name, {
    name,
    from: "built-in",
    data,
    parents: [data.extends ?? []].flat().flatMap((parent) => FILES.get(parent) ?? []),
  });
}

export const BUILT_IN_POLICIES: ReadonlyMap<string, PolicyFile> = FILES;

export const RECOMMENDED = FILES.get("recommended") as PolicyFile;

/** Every built-in rule. Any policy may switch one on, whether or not it extends the file that defines it. */
export const CATALOGUE: readonly Definition[] = [...FILES.values()].flatMap(({ data }) => data.define ?? []);
