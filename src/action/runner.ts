import { appendFileSync, existsSync, readFileSync } from "node:fs";
import { choose, GateError, messageOf } from "../errors.js";
import { FAIL_LEVELS, type FailOn } from "../gate/report.js";

/** The parts of an event's payload that the gate reads. */
export interface Payload {
  pull_request?: { number?: number; base?: { sha?: string }; head?: { sha?: string } };
  merge_group?: { base_sha?: string };
  before?: string;
  repository?: { default_branch?: string; private?: boolean };
}

export function input(name: string): string | undefined {
  return process.env[`INPUT_${name.toUpperCase()}`]?.trim() || undefined;
}

/** One item to a line, or separated by commas. */
export function listInput(name: string): string[] {
  return (input(name) ?? "")
    .split(/\n|,(?![^{]*\})/)
    .map((item) => item.trim())
    .filter(Boolean);
}

export function switchInput(name: string): boolean {
  return choose(`the input ${name}`, input(name)?.toLowerCase() ?? "false", ["true", "false"]) === "true";
}

export function failOnInput(): FailOn {
  return choose("the input fail-on", input("fail-on") ?? "error", FAIL_LEVELS);
}

export function readPayload(): Payload {
  const path = process.env.GITHUB_EVENT_PATH;
  try {
    return path && existsSync(path) ? (JSON.parse(readFileSync(path, "utf8")) as Payload) : {};
  } catch (error) {
    throw new GateError(`cannot read the event's payload: ${messageOf(error)}`);
  }
}

export async function setOutputs(outputs: { verdict: string; errors: number; warnings: number }): Promise<void> {
  const { setOutput } = await import("@actions/core");
  for (const [name, value] of Object.entries(outputs)) setOutput(name, value);
}

export function appendSummary(markdown: string): void {
  const path = process.env.GITHUB_STEP_SUMMARY;
  if (path) appendFileSync(path, markdown);
}
