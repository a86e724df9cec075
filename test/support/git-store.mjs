// A git repository's objects, read once so that serving them starts no process.
import { execFileSync } from "node:child_process";
import { ENV, git } from "./repository.mjs";

export class GitStore {
  objects = new Map();

  constructor(folder) {
    const all = execFileSync("git", ["cat-file", "--batch-all-objects", "--batch"], {
      cwd: folder,
      env: ENV,
      maxBuffer: 1 << 30,
    });
    for (let at = 0; at < all.length; ) {
      const start = all.indexOf(10, at) + 1;
      const [id, type, size] = all.toString("latin1", at, start - 1).split(" ");
      this.objects.set(id, { type, content: all.subarray(start, start + Number(size)) });
      at = start + Number(size) + 1;
    }
    const lines = git(folder, "for-each-ref", "--format=%(refname:lstrip=2) %(objectname)", "refs/heads")
      .split("\n")
      .filter(Boolean);
    this.branches = Object.fromEntries(lines.map((line) => line.split(" ")));
  }

  /** The entries of a tree, or of a commit's tree, as GitHub lists them. */
  list(id, recursive, prefix = "") {
    const { type, content } = this.objects.get(id);
    if (type === "commit") return this.list(content.toString("latin1", 5, 45), recursive);
    const entries = [];
    for (let at = 0; at < content.length; ) {
      const end = content.indexOf(0, at);
      const [, mode, name] = /^(\d+) (.*)$/s.exec(content.toString("utf8", at, end));
      const sha = content.toString("hex", end + 1, end + 21);
      const kind = mode === "40000" ? "tree" : mode === "160000" ? "commit" : "blob";
      entries.push({
        path: prefix + name,
        mode: mode.padStart(6, "0"),
        type: kind,
        sha,
        size: kind === "blob" ? this.objects.get(sha).content.length : undefined,
      });
      if (kind === "tree" && recursive) entries.push(...this.list(sha, true, `${prefix}${name}/`));
      at = end + 21;
    }
    return entries;
  }
}
