// Generates the repositories that the benchmark checks.
import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

const IDENTITY = ["-c", "user.name=bench", "-c", "user.email=bench@example.com"];

export const git = (cwd, ...args) =>
  execFileSync("git", [...IDENTITY, ...args], { cwd, encoding: "utf8", stdio: "pipe", maxBuffer: 1 << 28 }).trim();
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const json = (value) => `${JSON.stringify(value, null, 2)}\n`;

/** At scale 1: 30 rules, 3 hooks, 3 servers, 2 skills. `edition` renames a tenth of the rules, for a change to compare. */
export function agentConfig(scale = 1, edition = "") {
  const task = (index) => `task${index}${index % 10 ? "" : edition}`;
  const hooks = times(3 * scale, (index) => ({
    matcher: "Edit|Write",
    hooks: [{ type: "command", command: `sh "$CLAUDE_PROJECT_DIR"/.claude/hooks/hook${index}.sh` }],
  }));
  const servers = times(3 * scale, (index) => [
    `server${index}`,
    index % 3
      ? { command: "npx", args: ["-y", `@acme/server${index}@1.2.3`], env: { API_TOKEN: "${API_TOKEN}" } }
      : { type: "http", url: `https://mcp${index}.example.com` },
  ]);
  const permissions = {
    allow: times(20 * scale, (index) => `Bash(npm run ${task(index)}:*)`),
    deny: times(10 * scale, (index) => `Read(./private${index}/**)`),
  };
  const steps = "Run the tests, then describe what changed and why.\n".repeat(20);
  return {
    ".claude/settings.json": json({ permissions, hooks: { PostToolUse: hooks } }),
    ".mcp.json": json({ mcpServers: Object.fromEntries(servers) }),
    "CLAUDE.md": `# Project\n\n${steps}`,
    ".github/CODEOWNERS": `* @acme/security\n${times(10 * scale, (index) => `/src/part${index}/ @acme/team${index}\n`).join("")}`,
    ...Object.fromEntries(
      times(3 * scale, (index) => [
        `.claude/hooks/hook${index}.sh`,
        '#!/bin/sh\nfile=$(jq -r .tool_input.file_path)\nnpm run format -- "$file"\n',
      ]),
    ),
    ...Object.fromEntries(
      times(2 * scale, (index) => [
        `.claude/skills/skill${index}/SKILL.md`,
        `---\nname: skill${index}\ndescription: Does task ${index}.\nallowed-tools: Read, Bash(npm test *)\n---\n${steps}`,
      ]),
    ),
  };
}

/** 25 to a folder. */
export function sourceFiles(count) {
  return Object.fromEntries(
    times(count, (index) => [
      `src/part${Math.floor(index / 500)}/folder${Math.floor(index / 25)}/file${index}.ts`,
      `export const value = ${index};\n`,
    ]),
  );
}

/** One commit for each set of files. */
export function createRepository(folder, ...commits) {
  mkdirSync(folder, { recursive: true });
  git(folder, "init", "-q", "-b", "main");
  git(folder, "config", "gc.auto", "0");
  for (const files of commits) {
    for (const [path, text] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), text);
    }
    git(folder, "add", "-A");
    git(folder, "commit", "-q", "-m", "change");
  }
  git(folder, "gc", "-q");
  return folder;
}

/** The merge commit of a pull request, and the environment in which the runner would start the Action on it. */
export function createPullRequest(folder) {
  createRepository(folder, { ...sourceFiles(200), ...agentConfig() }, agentConfig(1, "b"));
  const [head, base] = ["HEAD", "HEAD~1"].map((name) => git(folder, "rev-parse", name));
  git(folder, "checkout", "-q", base);
  git(folder, "merge", "-q", "--no-ff", "-m", "merge", head);
  const files = {
    GITHUB_EVENT_PATH: json({ pull_request: { number: 1, base: { sha: base }, head: { sha: head } } }),
    GITHUB_OUTPUT: "",
    GITHUB_STEP_SUMMARY: "",
  };
  const env = {
    INPUT_MODE: "check",
    GITHUB_EVENT_NAME: "pull_request",
    GITHUB_WORKSPACE: folder,
    GITHUB_API_URL: "http://127.0.0.1:9",
  };
  for (const [name, text] of Object.entries(files)) {
    env[name] = `${folder}.${name}`;
    writeFileSync(env[name], text);
  }
  return env;
}
