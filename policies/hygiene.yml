# yaml-language-server: $schema=policy.schema.json
version: 1
description: "`recommended`, and warnings about configuration that is safe but broken, bloated or unfinished."
extends: [recommended]
define:
  - id: broken-import
    severity: warning
    title: Every `@import` finds its file, without a circle
    category: instructions
    check: broken-import
    help: correct the path
    threat: The agent works without instructions that everyone believes it has.
    references: ["https://code.claude.com/docs/en/memory"]
    examples:
      bad: { CLAUDE.md: Follow @docs/style.md }
      good: { CLAUDE.md: Follow @docs/style.md, docs/style.md: Use short names. }

  - id: rule-paths
    severity: warning
    title: A rule file's `paths` match something
    category: instructions
    check: rule-paths
    help: correct the pattern, or remove it
    threat: A rule whose `paths` match no file never loads. One that uses `globs` instead loads in every session.
    references: ["https://code.claude.com/docs/en/memory"]
    examples:
      bad: { .claude/rules/api.md: "---\npaths: [api/**]\n---\nValidate input.", src/app.ts: "" }
      good: { .claude/rules/api.md: "---\npaths: [src/**]\n---\nValidate input.", src/app.ts: "" }

  - id: will-not-load
    severity: warning
    title: Every skill and agent loads
    category: plugins
    check: will-not-load
    help: correct its place or its front matter
    threat: A skill in the wrong place, an agent with no name or description, and broken front matter are skipped in silence.
    references: ["https://code.claude.com/docs/en/skills", "https://code.claude.com/docs/en/sub-agents"]
    examples:
      bad: { .claude/agents/review.md: "---\nname: review\n---\nReview the diff." }
      good: { .claude/agents/review.md: "---\nname: review\ndescription: Reviews a diff.\n---\nReview the diff." }

  - id: oversized-instructions
    severity: warning
    title: Instruction files are of a size that a model keeps to
    category: context-size
    check: oversized-instructions
    options:
      max-tokens: { type: maximum, default: 5000, description: For `CLAUDE.md` and rule files. }
      max-skill-tokens: { type: maximum, default: 8000, description: "For skills, commands and agents." }
    help: move detail into skills or path-scoped rules, which load only when needed
    threat: Every token is paid for in every session, and crowds out the work.
    references: ["https://code.claude.com/docs/en/memory"]
    examples:
      bad: { CLAUDE.md: "Run the linter, then the type checker, then the tests.", .github/agent-gate.yml: "rules:\n  oversized-instructions: { max-tokens: 10 }" }
      good: { CLAUDE.md: Run `make check`., .github/agent-gate.yml: "rules:\n  oversized-instructions: { max-tokens: 10 }" }

  - id: duplicate-instructions
    severity: warning
    title: No passage is given to the model twice
    category: context-size
    check: duplicate-instructions
    help: keep one copy
    threat: Copies cost context, and drift apart until they contradict each other.
    references: ["https://code.claude.com/docs/en/memory"]
    examples:
      bad:
        CLAUDE.md: Before each commit, run the linter and the tests, and fix whatever either one reports.
        .claude/rules/commits.md: Before each commit, run the linter and the tests, and fix whatever either one reports.
      good:
        CLAUDE.md: Before each commit, run the linter and the tests, and fix whatever either one reports.

  - id: unfinished-instructions
    severity: warning
    title: No empty section or leftover placeholder
    category: instructions
    check: unfinished-instructions
    help: fill it in or delete it
    threat: The model takes a template's leftovers for instructions.
    references: ["https://code.claude.com/docs/en/memory"]
    examples:
      bad: { CLAUDE.md: "## Build\n\n## Test\nRun `make test`." }
      good: { CLAUDE.md: "## Test\nRun `make test`." }

  - id: redundant-permission
    severity: warning
    title: No permission rule is made needless by another
    category: over-engineering
    check: redundant-permission
    help: remove it
    threat: A long list of narrow rules hides the one broad rule that decides.
    references: ["https://code.claude.com/docs/en/permissions"]
    examples:
      bad: { .claude/settings.json: '{ "permissions": { "allow": ["Bash(npm run *)", "Bash(npm run lint)"] } }' }
      good: { .claude/settings.json: '{ "permissions": { "allow": ["Bash(npm run *)"] } }' }

  - id: personal-path
    severity: warning
    title: No path into one person's home folder
    category: over-engineering
    check: personal-path
    help: use a relative path, `~` or `$CLAUDE_PROJECT_DIR`
    threat: It works for its author and for nobody else.
    references: ["https://code.claude.com/docs/en/hooks"]
    examples:
      bad: { CLAUDE.md: The API is in /Users/dev1/shop/api. }
      good: { CLAUDE.md: The API is in api/. }

  - id: no-claudeignore
    severity: warning
    title: No `.claudeignore`
    category: over-engineering
    check: claudeignore
    help: write `Read(…)` rules in `permissions.deny`, and delete the file
    threat: Claude Code's documentation knows no such file. What it lists stays readable.
    references: ["https://code.claude.com/docs/en/permissions"]
    examples:
      bad: { .claudeignore: .env }
      good: { .claude/settings.json: '{ "permissions": { "deny": ["Read(.env)"] } }' }
