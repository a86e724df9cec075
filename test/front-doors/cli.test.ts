import { chmodSync, mkdirSync, readdirSync, readFileSync, truncateSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { allow, config, deny, HELPER, SETTINGS, settings } from "../support/files.js";
import { run } from "../support/gate.js";
import { git, repository, temporaryFolder, write } from "../support/repository.mjs";

test("prints a finding as a compiler would, from any folder of the repository", async () => {
  const { status, stdout } = await run(join(repository({ ...HELPER, "src/a.ts": "" }), "src"), []);
  expect(status).toBe(1);
  expect(
    stdout,
  ).toBe(`error[no-credential-helper]: \`apiKeyHelper\` runs a shell command for everyone who opens this repository
  --> .claude/settings.json:2:3
   |
 2 |   "apiKeyHelper": "./key.sh"
   |   ^^^^^^^^^^^^^^
   = help: move it to ~/.claude/settings.json or to managed settings

1 error, 0 warnings in 1 file
`);
});

test("the JSON report has the fields that scripts rely on", async () => {
  const folder = repository({}, HELPER);
  await run(folder, ["check", "--base", "HEAD~1", "--format", "json", "--output", "out/report.json"]);
  const report = JSON.parse(readFileSync(join(folder, "out/report.json"), "utf8"));
  expect(report).toMatchObject({
    version: 1,
    verdict: "fail",
    files: [SETTINGS],
    changes: [{ kind: "command", direction: "widened", file: SETTINGS, line: 2, summary: expect.any(String) }],
  });
  // Waivers hold fingerprints, so this value must never change.
  expect(report.findings[0]).toMatchObject({
    rule: "no-credential-helper",
    severity: "error",
    status: "new",
    file: SETTINGS,
    line: 2,
    column: 3,
    help: expect.any(String),
    fingerprint: "f9035448bb6ebafc9322",
  });
});

test.each(["text", "json", "sarif", "markdown", "github"])("the exit code follows --fail-on as %s", async (format) => {
  const folder = repository(allow("Bash(git *)"));
  const statuses = await Promise.all(
    ["error", "warning", "never"].map(
      async (level) => (await run(folder, ["--format", format, "--fail-on", level])).status,
    ),
  );
  expect(statuses).toEqual([0, 1, 0]);
});

test.each([
  [["--stagd"], "the nearest is --staged"],
  [["--format", "xml"], "must be one of"],
  [["--base"], "needs a value"],
  [["--base", "nope"], "nope names no commit"],
  [["--staged", "--ref", "HEAD"], "pass one"],
  [["nowhere"], "nowhere is not a folder"],
  [["audti"], "the nearest command is audit"],
  [["--policy", "nowhere.yml"], "nowhere.yml"],
  [["explain", "no-inlin-secret"], "no-inline-secret"],
  [["can", "bash", "ls"], "the tool is called Bash"],
  [["can"], "usage"],
])("%j is exit 2 with one line", async (args, text) => {
  const { status, stdout, stderr } = await run(repository(), args);
  expect([status, stdout, stderr.trimEnd().split("\n")]).toEqual([2, "", [expect.stringContaining(text)]]);
});

test("with --staged, only-new compares with HEAD", async () => {
  const folder = repository({ ...HELPER, ...config("only-new: true") });
  expect((await run(folder, ["--staged"])).status).toBe(0);
  git(write(folder, settings({ apiKeyHelper: "./other.sh" })), "add", "-A");
  expect((await run(folder, ["--staged"])).status).toBe(1);
});

test("colour is used only when asked for, or on a terminal", async () => {
  const folder = repository(HELPER);
  expect((await run(folder, [], { env: { NO_COLOR: "" } })).stdout).not.toContain("\u001b");
  expect((await run(folder, [], { env: { NO_COLOR: "", FORCE_COLOR: "1" } })).stdout).toContain("\u001b[1;31merror");
});

test("can names the deciding rule and its line, also through a link", async () => {
  const folder = repository({ ...deny("Read(.env)"), ".env": "", alias: { link: ".env" } });
  expect(JSON.parse((await run(folder, ["can", "Read", "alias", "--format", "json"])).stdout)).toMatchObject({
    decision: "deny",
    rule: "Read(.env)",
    file: SETTINGS,
    line: 4,
  });
  expect((await run(temporaryFolder(), ["can", "Bash", "make", "--dir", folder])).stdout).toBe(
    "ask: no rule allows it\n",
  );
  expect((await run(folder, ["can", "Bash", "ls && make all"])).stdout).toBe("ask: make all: no rule allows it\n");
});

test("rules and explain show the levels that hold here", async () => {
  const folder = repository(config("rules: { mcp-unpinned: error }\nlocked: [mcp-unpinned]"));
  expect((await run(folder, ["rules"])).stdout).toMatch(/^mcp-unpinned +error .*\(locked\)$/m);
  expect((await run(folder, ["explain", "mcp-unpinned"])).stdout).toMatch(
    /Level here: error[\s\S]*Threat[\s\S]*Remedy[\s\S]*Bad[\s\S]*Good[\s\S]*References/,
  );
});

test("--version, and --help for every command that the overview lists", async () => {
  const folder = temporaryFolder();
  expect((await run(folder, ["--version"])).stdout.trim()).toBe(
    JSON.parse(readFileSync("package.json", "utf8")).version,
  );
  const commands = (await run(folder, ["--help"])).stdout.match(/(?<=^ {2})[a-z]+(?= {2})/gm);
  expect(commands).toContain("machine");
  for (const command of commands)
    expect((await run(folder, [command, "--help"])).stdout).toMatch(new RegExp(`^Usage: agent-gate \\[?${command}`));
});

test("compiled code is kept only in a private folder, and a spoilt copy does no harm", async () => {
  const [folder, TMPDIR] = [repository(HELPER), temporaryFolder()];
  const cache = join(TMPDIR, `agent-gate-${process.getuid()}`);
  mkdirSync(cache, { mode: 0o755 });
  await run(folder, [], { env: { TMPDIR } });
  expect(readdirSync(cache)).toEqual([]);
  chmodSync(cache, 0o700);
  writeFileSync(join(cache, "older-build.v8"), "");
  utimesSync(join(cache, "older-build.v8"), 0, 0);
  const first = await run(folder, [], { env: { TMPDIR } });
  expect(readdirSync(cache)).toHaveLength(1);
  expect(await run(folder, [], { env: { TMPDIR } })).toEqual(first);
  truncateSync(join(cache, readdirSync(cache)[0]), 1000);
  expect(await run(folder, [], { env: { TMPDIR } })).toEqual(first);
});
