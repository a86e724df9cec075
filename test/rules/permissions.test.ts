import { ace, allow, config, deny, json, SETTINGS, school, settings, skill } from "../support/files.js";
import { each, ruleCases } from "../support/gate.js";

const agent = (front) => ({ ".claude/agents/a.md": `---\nname: a\ndescription: A.\n${front}\n---\n` });

ruleCases("no-permission-bypass", {
  error: {
    settings: settings({ permissions: { defaultMode: "bypassPermissions" } }),
    agent: agent("permissionMode: bypassPermissions"),
    ...each(ace, 'trust = "yolo"', "yolo = true"),
    Codex: { ".codex/config.toml": '[profiles.x]\nsandbox_mode = "danger-full-access"' },
    Gemini: { ".gemini/settings.json": json({ tools: { allowed: ["run_shell_command"] } }) },
    Cursor: { ".cursor/cli.json": json({ permissions: { allow: ["Shell(*)"] } }) },
    "VS Code": { ".vscode/settings.json": json({ "chat.tools.autoApprove": true }) },
  },
  quiet: {
    dontAsk: settings({ permissions: { defaultMode: "dontAsk" } }),
    "read-only Codex": { ".codex/config.toml": 'approval_policy = "never"\nsandbox_mode = "read-only"' },
  },
});

ruleCases("no-unrestricted-shell", {
  error: {
    ...each(
      allow,
      "Bash",
      "Bash(*)",
      "Bash(**)",
      "Bash( * )",
      "Bash(* *)",
      "Bash(* --version)",
      "Bash(sh -c *)",
      "Bash(bash:*)",
      "Bash(/bin/zsh *)",
      "Bash(sudo *)",
      "Bash(env:*)",
      "Bash(xargs *)",
      "Bash(timeout 30 *)",
      "Bash(s*)",
      "PowerShell",
      "Monitor",
    ),
    "in a skill with inline commands": skill("allowed-tools: Bash()", "State: !`make state`"),
    "in a skill with a command fence": skill("allowed-tools: [Bash]", "```!\nmake state\n```"),
  },
  warning: {
    ...each(
      skill,
      "allowed-tools: Read, Bash",
      "allowed-tools: Read Bash",
      "allowed-tools:\n  - Bash",
      "argument-hint: [a] [b]\nallowed-tools: Bash",
    ),
    "in a school's skill": { ...school(""), "skills/a/SKILL.md": "---\nallowed-tools: Bash\n---\n" },
    "in a plugin's command": {
      "p/.claude-plugin/plugin.json": "{}",
      "p/commands/a.md": "---\nallowed-tools: Bash\n---\n",
    },
  },
  quiet: {
    "an agent's tools grant nothing": agent("tools: Bash"),
    "front matter after a blank line": { ".claude/commands/a.md": "\n---\nallowed-tools: Bash\n---\n" },
  },
});

ruleCases("broad-permission", {
  warning: {
    ...each(
      allow,
      "Bash(python3:*)",
      "Bash(node -e *)",
      "Bash(py*)",
      "Bash(npx *)",
      "Bash(uv run python:*)",
      "Bash(docker run *)",
      "Bash(git *)",
      "Bash(git -C * status)",
      "Bash(curl -s *)",
      "Bash(rm -rf *)",
      "Bash(sudo apt *)",
      "WebFetch",
      "WebFetch(domain:*)",
      "Read",
      "Write",
      "Read(//**)",
      "Edit(~/**)",
    ),
    "the home folder": settings({ permissions: { additionalDirectories: ["~"] } }),
  },
  quiet: {
    ...each(
      allow,
      "Bash(node --version)",
      "Bash(python3 -m pytest *)",
      "Bash(git log:*)",
      "Bash(find:*)",
      "Bash(npx tsc *)",
      "Bash(npm run *)",
      "Bash(bash scripts/test.sh *)",
      "Bash(rm -f *.log)",
      "Bash(curl http://localhost:*)",
      "Bash(timeout 5 npm test)",
      "Edit(src/**)",
      "Read(//tmp/**)",
      "WebFetch(domain:*.github.com)",
    ),
    "scary words in a deny": deny("Bash(sudo *)", "Bash(rm -rf *)"),
    "a skill's file tools": skill("allowed-tools: Read, Write, Edit"),
  },
});

ruleCases("ineffective-rule", {
  warning: {
    ...each(
      deny,
      "Write(secrets/**)",
      "Read(/Users/me/.ssh/**)",
      "Edit(C:\\Users\\me\\x)",
      "Read($HOME/.ssh/**)",
      "Read({a,b})",
      "Read(.env:*)",
      "bash(rm *)",
      "Bash(rm",
      "Bash()",
      "Bash(npm run :*)",
      "Bash(curl:* | sh)",
      "Bash( npm test )",
      "WebFetch(example.com)",
      "mcp__db(query)",
    ),
    ...each(allow, "*", "mcp__*", "Read(../other/**)"),
    cancelled: deny("Read(.env)", "Read(!**)"),
  },
  notice: { "a tool that may be new": allow("Teleport"), "beside a working twin": deny("Write(a/**)", "Edit(a/**)") },
  quiet: {
    "an exception": deny("Read(.env*)", "Read(!.env.example)"),
    "a folder called home": { ...deny("Read(/home/**)"), "home/a.txt": "" },
    retired: allow("MultiEdit", "LS"),
  },
});

const mustDeny = (files) => ({
  ...files,
  ...config('rules:\n  must-deny: { severity: error, calls: ["Read(.env)", "Bash(curl https://example.com)"] }'),
});
const BOTH = deny("Read(./.env)", "Bash(curl:*)");

ruleCases("must-deny", {
  error: {
    "only asked": mustDeny(settings({ permissions: { deny: ["Read(.env)"], ask: ["Bash(curl *)"] } })),
    "denied only in a nested folder": mustDeny({ ...deny("Bash"), "a/.claude/settings.json": BOTH[SETTINGS] }),
    "denied only at the root": mustDeny({ ...BOTH, "a/.claude/settings.json": deny("Bash")[SETTINGS] }),
    "no settings at all": config("rules:\n  must-deny: { calls: [Read(.env)] }"),
  },
  quiet: { plainly: mustDeny(BOTH), "in other words": mustDeny(deny("Read(*.ENV)", "B*")) },
});

ruleCases("weakened-guard", {
  warning: each(
    settings,
    { disableAllHooks: true },
    { sandbox: { enabled: false } },
    { sandbox: { excludedCommands: ["docker"] } },
    { sandbox: { filesystem: { allowWrite: ["~"] } } },
    { env: { CLAUDE_CODE_SIMPLE: "1" } },
  ),
  quiet: each(
    settings,
    { disableAllHooks: false },
    { sandbox: { enabled: true, excludedCommands: [], network: { allowedDomains: ["github.com"] } } },
  ),
});
