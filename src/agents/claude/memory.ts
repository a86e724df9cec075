import { child } from "../../syntax/node.js";
import { readInstructions } from "../instructions.js";
import type { Reader } from "../reader.js";

const LOSS = "the agent does not get these instructions as written";

export const memory: Reader = {
  kind: "memory",
  agent: "claude",
  paths: [".claude/CLAUDE.md", "CLAUDE.md", "CLAUDE.local.md"],
  format: "text",
  maxBytes: 4 * 1024 * 1024,
  loss: LOSS,
  read: (reading) => readInstructions(reading, "instructions", reading.document.project === ""),
};

export const ruleFile: Reader = {
  kind: "rule-file",
  agent: "claude",
  paths: [".claude/rules/**/*.md"],
  format: "markdown",
  loss: LOSS,
  read: (reading) =>
    readInstructions(reading, "rule file", reading.document.project === "" && !child(reading.document.root, "paths")),
};

/** Output styles, a skill's references, an agent's memory and the like. */
export const otherProse: Reader = {
  kind: "instructions",
  agent: "claude",
  paths: [".claude/**/*.md", ".claude/scheduled_tasks.json"],
  format: "text",
  loss: LOSS,
  read: (reading) => readInstructions(reading, "instructions", false),
};
