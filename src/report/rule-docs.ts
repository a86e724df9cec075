import type { Example, Level } from "../policy/format.js";
import type { DocumentedRule } from "../policy/manual.js";
import { Redactor } from "../secrets/redactor.js";
import { inertInLogs } from "./wording.js";

const WIDTH = 100;

export interface RuleEntry {
  id: string;
  severity: Level;
  locked: boolean;
  title: string;
}

export function renderRuleList(entries: readonly RuleEntry[]): string {
  const width = Math.max(...entries.map(({ id }) => id.length)) + 2;
  return printable(
    entries.map(
      ({ id, severity, locked, title }) =>
        `${id.padEnd(width)}${severity.padEnd(9)}${title}${locked ? " (locked)" : ""}`,
    ),
  );
}

export function renderExplanation(rule: DocumentedRule, level: Level): string {
  const { id, title, message, threat, help, options = {}, examples, references = [], policy } = rule;
  const section = (heading: string, lines: readonly string[]): string[] =>
    lines.length ? ["", heading, ...lines.map((line) => `  ${line}`.trimEnd())] : [];
  return printable([
    `${id}: ${title ?? message ?? ""}`,
    `Level here: ${level}${policy ? `. Defined in the ${policy} policy.` : ""}`,
    ...section("Requires", wrap(requirementOf(rule))),
    ...section("Threat", wrap(threat)),
    ...section("Remedy", wrap(help)),
    ...section(
      "Options",
      Object.entries(options).flatMap(([name, { description }]) => wrap(`${name}: ${description ?? ""}`)),
    ),
    ...section("Before the change", exampleLines(examples?.base)),
    ...section("Bad", exampleLines(examples?.bad)),
    ...section("Good", exampleLines(examples?.good)),
    ...section("References", references),
  ]);
}

/** What a rule that needs no code selects and demands, as its policy file states it. */
function requirementOf({ in: selector, where, at, must }: DocumentedRule): string {
  return Object.entries({ in: selector, where, at, must })
    .flatMap(([name, value]) =>
      value === undefined ? [] : `${name}: ${typeof value === "string" ? value : JSON.stringify(value)}`,
    )
    .join("; ");
}

/** Each file of an example under its name. */
function exampleLines(example: Example = {}): string[] {
  return Object.entries(example).flatMap(([path, content]) => {
    if (content === null) return [`# no ${path}`];
    return typeof content === "string"
      ? [`# ${path}`, ...content.trimEnd().split("\n")]
      : [`# ${path} is a link to ${content.link}`];
  });
}

function wrap(text = ""): string[] {
  return text.replace(/\s+/g, " ").match(new RegExp(`\\S.{0,${WIDTH - 3}}(?= |$)|\\S+`, "g")) ?? [];
}

/** A repository's own rules are listed too, and their text is not to be trusted. */
function printable(lines: readonly string[]): string {
  const redactor = new Redactor();
  return inertInLogs(`${lines.map((line) => redactor.prose(line)).join("\n")}\n`);
}
