import { expect, test } from "vitest";
import { ace, allow, config, hook, OWNERS, SKILL, script, skill } from "../support/files.js";
import { checkFiles, each, levels, ruleCases } from "../support/gate.js";

const TIDY = allow("Bash(npm test)");
const owned = (lines) => ({ ...TIDY, [OWNERS]: `/.github/ @a/b\n${lines}\n` });

ruleCases("require-codeowners", {
  error: {
    ...each(
      owned,
      "/* @a/b",
      "/.Claude/ @a/b",
      "/.claude/ @a/b\n/.claude/settings.json",
      "/.[c]laude/ @a/b",
      "/.claude/ team",
      "# /.claude/ @a/b",
      "!/.claude/ @a/b",
    ),
    "no file": { ...TIDY, [OWNERS]: null },
    "shadowed by .github's": { ...owned(""), CODEOWNERS: "* @a/b" },
    "saved as UTF-16": {
      ...TIDY,
      [OWNERS]: Buffer.from("\ufeff* @a/b", "utf16le"),
      ...config("rules: { codeowners-gap: off }"),
    },
    "another team": { ...owned("/.claude/ @a/web"), ...config('rules: { require-codeowners: { owners: ["@a/b"] } }') },
    "many files in one folder": { ...owned(""), ...skill(""), ".claude/commands/a.md": "A." },
    "only a folder's own files": { ...owned("/.claude/* @a/b"), ...skill("") },
  },
  quiet: each(
    owned,
    "/.claude/ @a/b",
    ".claude @a/b",
    "**/.claude/** @user",
    "*.json dev@example.com # reviewed",
    "/.claude/ @a/b\r",
  ),
});

ruleCases("codeowners-gap", {
  warning: {
    "the root CLAUDE.md": { ...owned("/.claude/ @a/b"), "CLAUDE.md": "Hi." },
    "a hook's script": { ...owned("/.claude/ @a/b"), ...hook("sh tools/start.sh"), "tools/start.sh": script("true") },
    "a link's target": {
      ...owned("/.claude/ @a/b"),
      ".claude/skills": { link: "../.agents/skills" },
      ".agents/skills/demo/SKILL.md": skill("")[SKILL],
    },
    "Cursor's hooks": { ...owned("/.claude/ @a/b"), ".cursor/hooks.json": '{"hooks":{"stop":[{"command":"make"}]}}' },
    "CODEOWNERS itself": { ...TIDY, [OWNERS]: "/.claude/ @a/b" },
    "a place that would outrank it": { ...TIDY, [OWNERS]: null, CODEOWNERS: "/.claude/ @a/b\n/CODEOWNERS @a/b" },
  },
});

test("the finding gives the line to add, and adding it settles the matter", async () => {
  const files = { ...owned(""), "my app/[x]/ace.toml": ace("")["ace.toml"] };
  const { findings } = await checkFiles(files);
  const lines = findings.map(({ help }) => /`(.*?)`/.exec(help)[1]);
  expect(lines).toEqual(["/.claude/ @your-org/your-team", "/my\\ app/?x?/ace.toml @your-org/your-team"]);
  expect(levels(await checkFiles({ ...files, ...owned(lines.join("\n")) }))).toEqual([]);
});
