import { GateError, messageOf } from "../errors.js";
import { parseRepositoryName } from "../github/host.js";
import { Git } from "../snapshot/git.js";
import type { Location } from "../snapshot/locate.js";
import type { Snapshot } from "../snapshot/snapshot.js";
import { commitSnapshot } from "../snapshot/stored.js";

export interface Commit {
  id: string;
  snapshot: Snapshot;
}

/** Gets commits that a shallow checkout lacks: from the clone, else from its remote, else through the API. They are only ever read. */
export class Commits {
  private readonly git: Git | undefined;

  constructor(
    { git, root }: Location,
    private readonly token: string | undefined,
  ) {
    // A sparse checkout is a partial clone, whose blobs come on demand.
    this.git = git && new Git(root, { network: true });
  }

  async get(revision: string): Promise<Commit> {
    const id = (await this.git?.commitOf(revision)) ?? (await this.fetch(revision));
    if (id && this.git) return { id, snapshot: await commitSnapshot(this.git, id) };
    const repository = parseRepositoryName(process.env.GITHUB_REPOSITORY);
    if (!repository) throw new GateError("git could not fetch it");
    const [{ Client }, { apiSnapshot }] = await Promise.all([
      import("../github/client.js"),
      import("../github/api-snapshot.js"),
    ]);
    const name = revision.replace(/^(?:refs\/heads|origin)\//, "");
    try {
      return { id: name, snapshot: await apiSnapshot(new Client({ token: this.token }), repository, name) };
    } catch (error) {
      throw new GateError(`git could not fetch it, and ${messageOf(error)}`);
    }
  }

  /** A commit's id and its parents, which its own text lists even where a shallow clone lacks them. */
  async describe(revision: string): Promise<{ id: string; parents: string[] } | undefined> {
    const chunks: Buffer[] = [];
    await this.git
      ?.stream(["cat-file", "--batch"], (chunk) => chunks.push(chunk), `${revision}\n`)
      .catch(() => undefined);
    const [header = ""] = Buffer.concat(chunks).toString().split("\n\n");
    const id = /^(\w+) commit /.exec(header)?.[1];
    return id ? { id, parents: [...header.matchAll(/^parent (\w+)$/gm)].map(([, parent]) => parent ?? "") } : undefined;
  }

  /** Undefined if the remote will not give it. */
  async fetch(revision: string): Promise<string | undefined> {
    if (!this.git || !/^\w[\w./-]*$/.test(revision)) return undefined;
    try {
      // A depth would turn a full clone into a shallow one, for the steps that follow too.
      const depth = (await this.git.text("rev-parse", "--is-shallow-repository")).startsWith("true")
        ? ["--depth=1"]
        : [];
      await this.git.text(
        "fetch",
        "--quiet",
        "--no-tags",
        "--no-recurse-submodules",
        "--no-auto-gc",
        ...depth,
        "origin",
        revision.replace(/^origin\//, ""),
      );
      return /^[a-f\d]{40}$/.test(revision) ? revision : await this.git.commitOf("FETCH_HEAD");
    } catch {
      return undefined;
    }
  }
}
