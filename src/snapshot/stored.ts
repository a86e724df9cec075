import type { Git } from "./git.js";
import { readGitBlobs } from "./git-blobs.js";
import { Listing } from "./listing.js";
import { kindOfMode, type Snapshot } from "./snapshot.js";

export async function commitSnapshot(git: Git, commit: string): Promise<Snapshot> {
  const listing = new Listing(await git.text("ls-tree", "-r", "-z", "--full-tree", commit));
  return storedSnapshot(git, listing, ([mode = "", , id = ""]) => ({ mode, id, conflicted: false }));
}

/** What the next commit will hold. Git's `GIT_INDEX_FILE` reaches the child, which `git commit -a` relies on. */
export async function indexSnapshot(git: Git): Promise<Snapshot> {
  const listing = new Listing(await git.text("ls-files", "--stage", "-z"));
  return storedSnapshot(git, listing, ([mode = "", id = "", stage]) => ({ mode, id, conflicted: stage !== "0" }));
}

function storedSnapshot(
  git: Git,
  listing: Listing,
  parse: (fields: string[]) => { mode: string; id: string; conflicted: boolean },
): Snapshot {
  return {
    paths: listing.paths,
    entry(path) {
      const fields = listing.fields(path);
      if (!fields) return undefined;
      const { mode, conflicted } = parse(fields);
      return { kind: kindOfMode(mode), tracking: "tracked", conflicted };
    },
    read: (paths, budget) =>
      readGitBlobs(
        git,
        paths.map((path) => parse(listing.fields(path) ?? []).id),
        budget,
      ),
  };
}
