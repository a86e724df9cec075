// Real git repositories in temp folders.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

export const ENV = {
  PATH: process.env.PATH,
  NO_COLOR: "1",
  GITHUB_API_URL: "http://127.0.0.1:9",
  GIT_CONFIG_GLOBAL: "/dev/null",
  GIT_CONFIG_NOSYSTEM: "1",
  GIT_AUTHOR_NAME: "test",
  GIT_AUTHOR_EMAIL: "test@example.com",
  GIT_COMMITTER_NAME: "test",
  GIT_COMMITTER_EMAIL: "test@example.com",
};

const made = [];

export function temporaryFolder() {
  made.push(realpathSync(mkdtempSync(join(tmpdir(), "agent-gate-test-"))));
  return made.at(-1);
}

export function removeTemporaryFolders() {
  for (const folder of made.splice(0)) rmSync(folder, { recursive: true, force: true });
}

export function git(cwd, ...args) {
  return execFileSync("git", args, { cwd, env: ENV, encoding: "utf8", stdio: "pipe" }).trim();
}

/** A value is text, bytes, `{ link }`, `{ script }` for an executable, or null to delete. */
export function write(folder, files) {
  for (const [name, value] of Object.entries(files)) {
    const path = join(folder, name);
    rmSync(path, { force: true, recursive: true });
    if (value === null) continue;
    mkdirSync(dirname(path), { recursive: true });
    if (typeof value.link === "string") symlinkSync(value.link, path);
    else writeFileSync(path, value.script ?? value, { mode: value.script ? 0o755 : 0o644 });
  }
  return folder;
}

export function commit(folder, files) {
  git(write(folder, files), "add", "-A", "-f");
  git(folder, "commit", "-q", "--allow-empty", "-m", "change");
  return folder;
}

/** One commit for each set of files. The first also gives everything an owner, unless it says otherwise. */
export function repository(first = {}, ...later) {
  const folder = temporaryFolder();
  git(folder, "init", "-q", "-b", "main", "--template=");
  for (const files of [{ ".github/CODEOWNERS": "* @acme/security\n", ...first }, ...later]) commit(folder, files);
  return folder;
}
