// Counts an audit's requests and measures its memory, against the tests' fake GitHub. See docs/benchmark.md.
import { execFile, execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { FakeGitHub } from "../test/support/fake-github.mjs";
import { GitStore } from "../test/support/git-store.mjs";
import { git, removeTemporaryFolders, temporaryFolder } from "../test/support/repository.mjs";
import { agentConfig, sourceFiles } from "./repositories.mjs";

/** Every repository is a commit of its own. A fifth have agent configuration, in which no file is like another repository's. */
function importCommits(count) {
  const folder = temporaryFolder();
  const data = (text) => `data ${Buffer.byteLength(text)}\n${text}\n`;
  const commit = (branch, files, from = "") =>
    `commit refs/heads/${branch}\ncommitter b <b@example.com> 0 +0000\n${data(branch)}${from}${Object.entries(files)
      .map(([path, text]) => `M 100644 inline ${path}\n${data(text)}`)
      .join("")}`;
  const stream = Array.from({ length: count }, (_, index) => {
    const config = index % 5 ? [] : Object.entries({ ...agentConfig(), ".github/workflows/ci.yml": "on: push\n" });
    const spaces = index.toString(2).replaceAll("0", " ").replaceAll("1", "\t");
    const own = config.map(([path, text]) => [path, `${text.replace("@1.2.3", "@latest")}${spaces}\n`]);
    return commit(`r${index}`, { "README.md": `# ${index}\n`, ...Object.fromEntries(own) }, "from refs/heads/source\n");
  });
  git(folder, "init", "-q");
  execFileSync("git", ["fast-import", "--quiet"], {
    cwd: folder,
    input: commit("source", sourceFiles(200)) + stream.join(""),
  });
  return new GitStore(folder);
}

async function measure(github, scratch) {
  github.requests.length = 0;
  const args = [
    "--require",
    resolve("bench/peak-memory.cjs"),
    resolve("dist/index.js"),
    "audit",
    "acme",
    "--cache",
    scratch,
    "--json-file",
    "a.json",
    "--html-file",
    "a.html",
  ];
  const options = {
    cwd: scratch,
    env: { PATH: process.env.PATH, ...github.env, PEAK_MEMORY_FILE: "peak" },
    maxBuffer: 1 << 28,
  };
  await new Promise((done, fail) =>
    execFile(process.execPath, args, options, (error) => (error ? fail(error) : done())),
  );
  const { totals } = JSON.parse(readFileSync(join(scratch, "a.json"), "utf8"));
  const enforcement = github.requests.filter(({ query }) => query.includes("Enforcement")).length;
  return [
    totals.repositories,
    totals.withConfig,
    github.requests.length - enforcement,
    enforcement,
    Math.round(Number(readFileSync(join(scratch, "peak"), "utf8")) / 1024),
  ];
}

console.log(
  "| Cache | Repositories | With config | Requests | Enforcement look-ups | Peak MB |\n|---|--:|--:|--:|--:|--:|",
);
for (const count of [1000, 10_000]) {
  const [store, github, scratch] = [importCommits(count), await FakeGitHub.start(), temporaryFolder()];
  for (let index = 0; index < count; index++)
    github.add(`r${index}`, store, { branches: { main: store.branches[`r${index}`] } });
  for (const cache of ["cold", "warm"])
    console.log(
      `| ${cache} | ${(await measure(github, scratch)).map((figure) => figure.toLocaleString("en")).join(" | ")} |`,
    );
  github.stop();
}
removeTemporaryFolders();
