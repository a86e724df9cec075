import type { Draft, Edits } from "../fix/draft.js";
import { lineEndOf, splice } from "../fix/json-edits.js";
import { withLines } from "../fix/repairs.js";
import { serverUrl } from "../github/host.js";
import { isWorkflowPath, runsGate } from "../github/workflows.js";
import { CONFIG_PATHS } from "../policy/format.js";
import type { Snapshot } from "../snapshot/snapshot.js";
import { items, member } from "../syntax/node.js";
import { parseYaml } from "../syntax/yaml.js";

export const WORKFLOW_PATH = ".github/workflows/agent-gate.yml";
export const HOOKS_PATH = ".pre-commit-config.yaml";

/** The copy of this project that the workflow and the hook use. */
export interface GateSource {
  repository: string;
  ref: string;
}

const CONFIG = `version: 1
# The recommended policy applies. \`agent-gate rules\` lists its rules.
#
# rules:
#   mcp-unpinned: error
# waivers:
#   - { rule: broad-permission, file: .claude/settings.json, reason: Why it is needed, expires: 2030-01-31 }
`;

export function workflowText({ repository, ref }: GateSource): string {
  return `name: agent-gate
# No path filter: a required check that is skipped blocks the merge.
on:
  pull_request:
  merge_group:
permissions:
  contents: read
jobs:
  agent-gate:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: ${repository}@${ref}
`;
}

/** The workflow that already runs the gate, if one does. */
export function existingWorkflow(snapshot: Snapshot, draft: Draft): string | undefined {
  return snapshot.paths.find(
    (path) => isWorkflowPath(path) && (path === WORKFLOW_PATH || runsGate(draft.text(path) ?? "")),
  );
}

export function configPath(snapshot: Snapshot): string {
  return CONFIG_PATHS.find((path) => snapshot.entry(path)) ?? CONFIG_PATHS[0];
}

export function newFile(path: string, text: string, draft: Draft): Edits | undefined {
  return draft.text(path) === "" ? new Map([[path, text]]) : undefined;
}

export function newConfig(path: string, draft: Draft): Edits | undefined {
  return newFile(path, CONFIG, draft);
}

export async function withOnlyNew(path: string, draft: Draft): Promise<Edits | undefined> {
  const text = draft.text(path) ?? "";
  const { root } = await parseYaml(text);
  // A choice that is already written down stands, and a line cannot be appended to `{ … }`.
  if (member(root, "only-new") || text.charAt(root?.start ?? -1) === "{") return undefined;
  return new Map([[path, withLines(text, ["only-new: true"])]]);
}

/** Adds the hook after the last entry of `repos`. Undefined if the file has a layout that this cannot extend. */
export async function withHook({ repository, ref }: GateSource, draft: Draft): Promise<Edits | undefined> {
  const text = draft.text(HOOKS_PATH);
  if (text === undefined) return undefined;
  if (/\bid: *["']?agent-gate/.test(text)) return new Map();
  const { root, problem } = await parseYaml(text);
  const repos = member(root, "repos");
  const last = items(repos?.value).at(-1);
  const dash = last && /(?:^|\n)( *- +)$/.exec(text.slice(0, last.start))?.[1];
  const lead = dash ?? "  - ";
  const indent = " ".repeat(lead.length);
  const entry = [
    `${lead}repo: ${serverUrl()}/${repository}`,
    `${indent}rev: ${ref}`,
    `${indent}hooks:`,
    `${indent}  - id: agent-gate`,
  ];
  if (problem || (last && !dash)) return undefined;
  if (!repos) return new Map([[HOOKS_PATH, withLines(text, ["repos:", ...entry])]]);
  const emptied = last
    ? text
    : splice(text, { start: repos.end + 1, end: Math.max(repos.end + 1, repos.value.end) }, "");
  const contentEnd = last ? text.slice(0, last.end).trimEnd().length : repos.end;
  const at = contentEnd + emptied.slice(contentEnd).search(/\r?\n|$/);
  const end = lineEndOf(text);
  return new Map([
    [HOOKS_PATH, splice(emptied, { start: at, end: at }, end + entry.join(end) + (at === emptied.length ? end : ""))],
  ]);
}
