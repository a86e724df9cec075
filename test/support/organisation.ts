import { onTestFinished } from "vitest";
import { FakeGitHub } from "./fake-github.mjs";
import { run } from "./gate.js";
import { GitStore } from "./git-store.mjs";
import { temporaryFolder } from "./repository.mjs";

/** Serves `acme`. Each entry is a repository's folder, or that and its traits. */
export async function organisation(repositories, prefix = "") {
  const github = await FakeGitHub.start(prefix);
  onTestFinished(() => github.stop());
  const stores = new Map();
  for (const [name, entry] of Object.entries(repositories)) {
    const [folder, traits] = [entry].flat();
    stores.set(folder, stores.get(folder) ?? new GitStore(folder));
    github.add(name, stores.get(folder), traits);
  }
  return github;
}

export async function audit(github, ...args) {
  const result = await run(temporaryFolder(), ["audit", "acme", "--format", "json", ...args], { env: github.env });
  return { ...result, report: result.stdout && JSON.parse(result.stdout) };
}

export const statuses = ({ report }) =>
  Object.fromEntries(report.repositories.map(({ name, status }) => [name.split("/")[1], status]));
