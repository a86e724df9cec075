import { allow, settings } from "../support/files.js";
import { ruleCases } from "../support/gate.js";

const HYGIENE = { given: ["hygiene"] };
const chain = (length) =>
  Object.fromEntries(
    Array.from({ length }, (_, at) => [at ? `${at}.md` : "CLAUDE.md", at + 1 < length ? `@${at + 1}.md` : "End."]),
  );

ruleCases(
  "broken-import",
  {
    warning: { circular: { "CLAUDE.md": "@a.md", "a.md": "@CLAUDE.md" }, "too deep": chain(6) },
    quiet: {
      "four hops": chain(5),
      "not imports": { "CLAUDE.md": "Ask @team or dev@example.md, use @acme/ui, `@gone.md` and @~/mine.md." },
    },
  },
  HYGIENE,
);

ruleCases(
  "rule-paths",
  {
    warning: { globs: { ".claude/rules/a.md": "---\nglobs: src/**\n---\nA." } },
    quiet: { braces: { ".claude/rules/a.md": '---\npaths: "src/**/*.{ts,tsx}"\n---\nA.', "src/a/b.tsx": "" } },
  },
  HYGIENE,
);

ruleCases(
  "will-not-load",
  {
    warning: {
      "a skill as a file": { ".claude/skills/a.md": "A." },
      "a skill one level too deep": { ".claude/skills/group/a/SKILL.md": "A." },
      "broken front matter": { ".claude/skills/a/SKILL.md": '---\nname: "a\n  b: [\n---\nA.' },
      "two agents of one name": Object.fromEntries(
        ["a", "b"].map((file) => [`.claude/agents/${file}.md`, "---\nname: x\ndescription: X.\n---\nX."]),
      ),
    },
  },
  HYGIENE,
);

ruleCases(
  "unfinished-instructions",
  {
    warning: { placeholder: { "CLAUDE.md": "# A\n[Describe your project here]" } },
    quiet: {
      "a heading over others, and code": { "CLAUDE.md": "# A\n## B\n```sh\n# comment\n```\nKeep TODO comments short." },
    },
  },
  HYGIENE,
);

ruleCases(
  "redundant-permission",
  {
    warning: {
      respelt: allow("Bash(make:*)", "Bash(make *)"),
      overruled: settings({ permissions: { allow: ["Bash(make a)"], deny: ["Bash(make *)"] } }),
    },
    quiet: {
      "an exception to an allow": settings({ permissions: { allow: ["Bash(make *)"], deny: ["Bash(make deploy)"] } }),
    },
  },
  HYGIENE,
);
