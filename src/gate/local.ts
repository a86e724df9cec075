import { GateError } from "../errors.js";
import { code } from "../prose.js";
import { folderSnapshot } from "../snapshot/folder.js";
import { type Git, GitMissing } from "../snapshot/git.js";
import type { Location } from "../snapshot/locate.js";
import { EMPTY_SNAPSHOT } from "../snapshot/overlay.js";
import type { Snapshot } from "../snapshot/snapshot.js";
import { commitSnapshot, indexSnapshot } from "../snapshot/stored.js";
import { workTreeSnapshot } from "../snapshot/work-tree.js";
import type { Base, GateRequest } from "./gate.js";

/** Which state of a repository on disk to judge. By default, the work tree. */
export interface Revisions {
  staged?: boolean;
  ref?: string;
  base?: string;
}

export type LocalRequest = Pick<GateRequest, "head" | "base" | "baseForOnlyNew" | "folder" | "root" | "notes">;

export async function localRequest(location: Location, { staged, ref, base }: Revisions = {}): Promise<LocalRequest> {
  const { root, scope: folder, git } = location;
  if (staged && ref !== undefined) throw new GateError("--staged and --ref name different things to judge; pass one");
  if (!git) {
    if (staged || ref !== undefined || base !== undefined)
      throw new GateError(`${root} is not in a git repository, so there is no index or commit to read`);
    return { root, folder, head: folderSnapshot(root) };
  }
  const notes: string[] = [];
  const [head, compared] = await Promise.all([
    staged
      ? indexSnapshot(git)
      : ref === undefined
        ? diskSnapshot(git, notes)
        : revision(git, ref).then(({ snapshot }) => snapshot),
    base === undefined ? undefined : revision(git, base),
  ]);
  if (folder && !head.paths.some((path) => path.startsWith(`${folder}/`)) && !compared)
    notes.push(`Git sees no file under ${code(folder)}, so nothing there was checked.`);
  const lastCommit = async (): Promise<Base> =>
    (await git.commitOf("HEAD")) ? revision(git, "HEAD") : { snapshot: EMPTY_SNAPSHOT, name: "an empty repository" };
  return { root, folder, head, base: compared, baseForOnlyNew: staged ? lastCommit : undefined, notes };
}

async function revision(git: Git, name: string): Promise<Base> {
  const commit = await git.commitOf(name);
  if (!commit) throw new GateError(`${name} names no commit in this repository; in a shallow clone, fetch it first`);
  return { snapshot: await commitSnapshot(git, commit), name };
}

async function diskSnapshot(git: Git, notes: string[]): Promise<Snapshot> {
  try {
    return await workTreeSnapshot(git);
  } catch (error) {
    if (!(error instanceof GitMissing)) throw error;
    notes.push("Git is not installed, so every file in the folder was read, and `no-local-file` could not be checked.");
    return folderSnapshot(git.root);
  }
}
