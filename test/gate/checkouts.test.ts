import { chmodSync, existsSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import {
  ace,
  config,
  HELPER,
  hookScript,
  MCP,
  OWNERS,
  SETTINGS,
  SKILL,
  server,
  settings,
  skill,
} from "../support/files.js";
import { check, checkFiles, levels, run } from "../support/gate.js";
import { commit, git, repository, temporaryFolder, write } from "../support/repository.mjs";

const FOUND = ["error no-credential-helper"];

test("the work tree, the index and a commit are three different things", async () => {
  const folder = repository(settings({}));
  git(write(folder, HELPER), "add", "-A");
  write(folder, { [SETTINGS]: "{" });
  expect(levels(await check(folder, { ref: "HEAD" }))).toEqual([]);
  expect(levels(await check(folder, { staged: true }))).toEqual(FOUND);
  expect(levels(await check(folder))).toEqual(["error invalid-file"]);
});

test.each([
  ["nothing", "", FOUND],
  ["only a slash", "/", FOUND],
  ["the folder", ".claude/", []],
  ["all but the file", ".claude/*\n!.claude/settings.json", FOUND],
  ["all but the folder", ".*\n!.claude", FOUND],
  ["a file of the folder's name", "/.claude/x", FOUND],
])("an untracked file, with %s ignored", async (_, lines, expected) => {
  expect(levels(await check(write(repository({ ".gitignore": lines }), HELPER)))).toEqual(expected);
});

test("an untracked file is found in a large repository too", async () => {
  const folder = repository(
    Object.fromEntries(Array.from({ length: 1500 }, (_, index) => [`src/${index % 150}/${index}.ts`, ""])),
  );
  expect(levels(await check(folder))).toEqual([]);
  expect(levels(await check(write(folder, { [`src/7/${SETTINGS}`]: HELPER[SETTINGS] })))).toEqual(FOUND);
});

test.each([["--index-version", "4"], ["--split-index"]])("an index written with %s", async (...flags) => {
  const folder = repository(HELPER);
  git(folder, "update-index", ...flags);
  expect(levels(await check(folder, { staged: true }))).toEqual(FOUND);
});

test("a repository with SHA-256 ids", async () => {
  const folder = temporaryFolder();
  git(folder, "init", "-q", "--object-format=sha256");
  expect(levels(await check(commit(folder, { ...HELPER, [OWNERS]: "* @a/b" }), { staged: true }))).toEqual(FOUND);
});

test("a linked worktree", async () => {
  const other = join(temporaryFolder(), "other");
  git(repository(HELPER), "worktree", "add", "-q", other);
  expect(levels(await check(other))).toEqual(FOUND);
});

test.each([["--no-sparse-index"], ["--sparse-index"]])("a sparse checkout, %s", async (flag) => {
  const folder = repository({ ...HELPER, "src/a.ts": "" });
  git(folder, "sparse-checkout", "set", flag, "src");
  expect(existsSync(join(folder, SETTINGS))).toBe(false);
  expect(levels(await check(folder))).toEqual(FOUND);
});

test("a submodule is a finding only where agent configuration would be", async () => {
  const withSubmodule = (path) => {
    const folder = repository();
    git(folder, "update-index", "--add", "--cacheinfo", `160000,${"1".repeat(40)},${path}`);
    return check(folder, { staged: true });
  };
  expect((await withSubmodule(".claude/skills")).findings).toMatchObject([
    { rule: "invalid-file", message: expect.stringContaining("submodule") },
  ]);
  expect(levels(await withSubmodule("vendor/lib"))).toEqual([]);
});

test("a repository with no commit", async () => {
  const folder = write(temporaryFolder(), { ...HELPER, [OWNERS]: "* @a/b" });
  git(folder, "init", "-q");
  expect(levels(await check(folder))).toEqual(FOUND);
  git(folder, "add", "-A");
  expect(await check(folder, { staged: true, onlyNew: true })).toMatchObject({ verdict: "fail" });
});

test("an index with conflicts", async () => {
  const folder = repository(settings({ model: "a" }), settings({ model: "b" }));
  git(folder, "checkout", "-q", "-b", "other", "HEAD~1");
  expect(() => git(commit(folder, settings({ model: "c" })), "merge", "main")).toThrow();
  for (const staged of [true, false])
    expect((await check(folder, { staged })).findings).toMatchObject([
      { rule: "invalid-file", message: expect.stringContaining("merge conflict") },
    ]);
});

test("no repository, and no git", async () => {
  const files = { ...HELPER, [OWNERS]: "* @a/b" };
  expect(levels(await check(write(temporaryFolder(), files)))).toEqual(FOUND);
  const { status, stdout } = await run(write(repository(), HELPER), [], { env: { PATH: temporaryFolder() } });
  expect([status, stdout]).toEqual([1, expect.stringContaining("Git is not installed")]);
});

test("a checkout without links or executable bits", async () => {
  const folder = repository({
    ...hookScript("true"),
    [MCP]: { link: "tools/mcp.json" },
    "tools/mcp.json": server({ type: "http", url: "http://example.com" })[MCP],
  });
  chmodSync(join(write(folder, { [MCP]: "tools/mcp.json" }), ".claude/hooks/run.sh"), 0o644);
  expect(levels(await check(folder))).toEqual(["error mcp-insecure-transport"]);
});

test("nothing outside is read when a tracked folder has become a link", async () => {
  const folder = write(repository(settings({})), { ".claude": null });
  symlinkSync(write(temporaryFolder(), { "settings.json": HELPER[SETTINGS] }), join(folder, ".claude"));
  expect(levels(await check(folder))).toEqual(["error unsafe-symlink"]);
});

test("git runs nothing that the repository's own git config names", async () => {
  const folder = write(repository(HELPER), { "monitor.sh": { script: "#!/bin/sh\ntouch ran" } });
  git(folder, "config", "core.fsmonitor", "./monitor.sh");
  expect(levels(await check(folder))).toEqual(FOUND);
  expect(existsSync(join(folder, "ran"))).toBe(false);
});

test("a folder narrows the check, while paths and config stay the root's", async () => {
  const folder = repository({
    ...HELPER,
    [`my app/日本/${SETTINGS}`]: HELPER[SETTINGS],
    ...config("rules: { no-credential-helper: warning }"),
  });
  expect((await check(join(folder, "my app"))).findings).toMatchObject([
    { severity: "warning", file: `my app/日本/${SETTINGS}` },
  ]);
});

test("a name in another case is judged, and its denies are not relied on", async () => {
  const files = {
    ".Claude/Settings.json": settings({ apiKeyHelper: "x", permissions: { deny: ["Read(.env)"] } })[SETTINGS],
    ...config("rules: { must-deny: { calls: [Read(.env)] } }"),
  };
  expect(levels(await checkFiles(files)).sort()).toEqual([
    "error must-deny",
    "error no-credential-helper",
    "warning ineffective-setting",
  ]);
});

const SAVED_AS = {
  CRLF: (text) => text.replaceAll("\n", "\r\n"),
  "no final line end": (text) => text.trimEnd(),
  "UTF-8 with a mark": (text) => `\ufeff${text}`,
  "UTF-16 LE": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "UTF-16 BE": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
};
const SAMPLES = [
  [HELPER, SETTINGS, ["UTF-16 BE"]],
  [server({ type: "http", url: "http://example.com" }), MCP, ["UTF-16 LE", "UTF-16 BE"]],
  [ace("yolo = true"), "ace.toml", ["UTF-16 LE", "UTF-16 BE"]],
  [skill("allowed-tools: Bash"), SKILL, ["UTF-16 LE", "UTF-16 BE"]],
  [{ ...HELPER, ...config("rules:\n  no-credential-helper: warning") }, ".github/agent-gate.yml", []],
];

test.each(
  SAMPLES.flatMap(([files, path, refused]) =>
    Object.keys(SAVED_AS).map((form) => [path, form, files, refused.includes(form)]),
  ),
)("%s saved with %s", async (path, form, files, refused) => {
  const essence = ({ findings }) =>
    findings
      .filter(({ severity }) => severity !== "notice")
      .map(({ rule, severity, line, column, fingerprint }) => [rule, severity, line, column, fingerprint]);
  const saved = await checkFiles({ ...files, [path]: SAVED_AS[form](files[path]) });
  if (refused)
    expect(saved.findings).toContainEqual(
      expect.objectContaining({ rule: "invalid-file", message: expect.stringContaining(form) }),
    );
  else expect(essence(saved)).toEqual(essence(await checkFiles(files)));
});

test("a file announced with `git add -N` is not part of the next commit", async () => {
  const folder = write(repository(), HELPER);
  git(folder, "add", "-N", SETTINGS);
  expect([(await check(folder, { staged: true })).files, levels(await check(folder))]).toEqual([[], FOUND]);
});
