import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { allow, CONFIG, config, HELPER, hook, OWNERS, script, skill } from "../support/files.js";
import { check, levels, run } from "../support/gate.js";
import { commit, git, repository, temporaryFolder } from "../support/repository.mjs";

const HOOKS = ".pre-commit-config.yaml";
const init = (folder) => run(folder, ["init", "--owner", "@acme/security", "--yes"]);
const read = (folder, path) => readFileSync(join(folder, path), "utf8");

test("a repository with no owners passes afterwards, and a second run changes nothing", async () => {
  const folder = repository({
    ...hook("sh tools/a.sh"),
    "tools/a.sh": script("true"),
    "CLAUDE.md": "Hi.",
    [OWNERS]: null,
  });
  expect((await init(folder)).status).toBe(0);
  expect(levels(await check(commit(folder, {})))).toEqual([]);
  expect((await init(folder)).stdout).toContain("Already set up");
  expect(git(folder, "status", "--porcelain")).toBe("");
});

test("existing files are added to in their own style, and no owner is displaced", async () => {
  const files = {
    [OWNERS]: null,
    CODEOWNERS: "/.claude/skills/ @acme/docs\r\n",
    ".gitignore": "dist",
    ".github/workflows/ci.yml": "on: pull_request\njobs:\n  a:\n    uses: a/b/agent-gate.yml@v1\n",
  };
  const folder = repository({ ...allow("Bash(ls)"), ...skill(""), ...files });
  await init(folder);
  expect(read(folder, "CODEOWNERS")).toMatch(
    /^\/\.claude\/skills\/ @acme\/docs\r\n[\s\S]*\r\n\/\.claude\/settings\.json @acme\/security\r\n/,
  );
  expect(read(folder, "CODEOWNERS")).not.toContain("/.claude/ ");
  expect(read(folder, ".gitignore")).toBe("dist\n.claude/settings.local.json\nCLAUDE.local.md\n");
  expect([existsSync(join(folder, OWNERS)), readdirSync(join(folder, ".github/workflows"))]).toEqual([
    false,
    ["ci.yml"],
  ]);
});

test.each([
  ["repos:\n-   repo: a # keep\n    hooks: [{ id: b }]\n\nci: {}\n", ["b", "agent-gate"]],
  ["repos: []", ["agent-gate"]],
  ["repos: # none\n#  - id: agent-gate\n", ["agent-gate"]],
  ["{ repos: [] }", []],
])("the hook is added to %j, or the file is left alone", async (text, ids) => {
  const folder = repository({ [HOOKS]: text });
  await init(folder);
  expect(parse(read(folder, HOOKS)).repos.flatMap(({ hooks }) => hooks.map(({ id }) => id))).toEqual(ids);
  expect(read(folder, HOOKS).match(/#.*/g)).toEqual(text.match(/#.*/g));
});

test("only-new is offered where errors remain, and nothing is written without a yes", async () => {
  const folder = repository({ ...HELPER, ...config("# mine") });
  await run(folder, ["init"], { input: "n\n" });
  expect(git(folder, "status", "--porcelain")).toBe("");
  await run(folder, ["init"], { input: "y\ny\n" });
  expect(read(folder, CONFIG)).toBe("version: 1\n# mine\nonly-new: true\n");
});

test("nothing is written through a link", async () => {
  const outside = temporaryFolder();
  const folder = repository({
    [OWNERS]: null,
    ".github": { link: outside },
    ".gitignore": { link: join(outside, "file") },
  });
  await init(folder);
  expect(readdirSync(outside)).toEqual([]);
});

test("a later run puts the user's copy in place of the stand-in", async () => {
  const folder = repository({});
  await run(folder, ["init", "--yes"]);
  expect(read(folder, HOOKS)).toContain("YOUR-ORG");
  await run(folder, ["init", "--yes", "--source", "acme/gate@v2"]);
  expect(parse(read(folder, HOOKS)).repos).toMatchObject([{ repo: expect.stringMatching(/\/acme\/gate$/), rev: "v2" }]);
  expect(read(folder, ".github/workflows/agent-gate.yml")).toContain("uses: acme/gate@v2\n");
  expect((await run(folder, ["init", "--yes", "--source", "acme/other@v3"])).stdout).toContain("left as it is");
});

test("a bare name, which may be an organisation, is no owner", async () => {
  expect(await run(repository({}), ["init", "--yes", "--owner", "acme"])).toMatchObject({ status: 2 });
});
