import { SCOPES } from "../agents/document.js";
import { groupBy, uniqueBy } from "../collections.js";
import { GateError } from "../errors.js";
import { type Level, milderOf, rankOf, type Severity } from "../policy/format.js";
import { isExpired, isIgnored, type Policy, type Rule, type Waiver } from "../policy/policy.js";
import { code } from "../prose.js";
import type { Context, Machine, Violation } from "../rules/check.js";
import { checkNamed } from "../rules/checks.js";
import { definedRule } from "../rules/custom/defined-rule.js";
import { POLICY_CHECKS } from "../rules/policy-checks.js";
import type { Survey } from "../survey/survey.js";

export interface Finding extends Violation {
  rule: string;
  severity: Severity;
  help: string;
  fingerprint: string;
  waiver?: Waiver;
}

export interface Circumstances {
  /** As YYYY-MM-DD. */
  today: string;
  base?: Survey;
  machine?: Machine;
}

/** Applies one policy to one survey. */
export async function evaluate(
  survey: Survey,
  policy: Policy,
  { today, base, machine }: Circumstances,
): Promise<Finding[]> {
  const active = [...policy.rules.values()].filter(({ level }) => level !== "off");
  const contextOf = (rule: Rule): Context => ({
    survey,
    base,
    policy,
    rule,
    machine,
    ignores: (path) => isIgnored(policy, path, rule.id),
  });
  const waivers = groupBy(policy.waivers, ({ entry }) => entry.rule);
  const used = new Set<Waiver>();
  const waive = (finding: Finding): Finding => {
    const fitting = (waivers.get(finding.rule) ?? []).filter((waiver) => covers(waiver, finding));
    for (const waiver of fitting) used.add(waiver);
    return { ...finding, waiver: fitting.find((waiver) => !isExpired(waiver, today)) };
  };

  const ordinary = active.filter(({ definition }) => !POLICY_CHECKS.has(definition.check ?? ""));
  const found = await Promise.all(
    ordinary.map(async (rule) => findingsOf(contextOf(rule), await run(contextOf(rule)))),
  );
  const findings = found.flat().map(waive);
  for (const rule of active) {
    const check = POLICY_CHECKS.get(rule.definition.check ?? "");
    if (check)
      findings.push(
        ...(await findingsOf(contextOf(rule), check(contextOf(rule), { used, today, found: findings }))).map(waive),
      );
  }
  return findings;
}

async function run(context: Context): Promise<Violation[]> {
  const { id, check: name } = context.rule.definition;
  const check = name === undefined ? definedRule : await checkNamed(name);
  if (!check) throw new GateError(`rule ${code(id)} names the unknown check ${code(name ?? "")}`);
  return check(context);
}

async function findingsOf({ rule, ignores }: Context, violations: readonly Violation[]): Promise<Finding[]> {
  const { scopes = SCOPES, help = "", in: selector } = rule.definition;
  const isJudged = ({ at: { source } }: Violation): boolean =>
    !ignores(source.origin) && (selector === "effective-settings" || scopes.includes(source.scope ?? "project"));
  const severityOf = ({ lesser, atMost = "error" }: Violation): Level =>
    milderOf(milderOf(rule.level, atMost), lesser ? ((rule.options.lesser ?? "warning") as Level) : "error");
  const worstFirst = violations
    .filter(isJudged)
    .sort((a, b) => rankOf(severityOf(b)) - rankOf(severityOf(a)) || a.at.start - b.at.start);
  // One file can be reached in several ways.
  const kept = uniqueBy(
    worstFirst,
    ({ at, subject }) => `${at.source.path}\0${at.start}\0${subject.replace(" (dormant)", "")}`,
  ).filter((found) => severityOf(found) !== "off");
  if (!kept.length) return [];
  const { createHash } = await import("node:crypto");
  const seen = new Map<string, number>();
  return kept.map((found) => {
    const identity = createHash("sha256").update(
      [rule.id, found.fingerprintFile ?? found.at.source.path, found.subject].join("\0"),
    );
    const first = identity.copy().digest("hex");
    // A second copy of an old fault is a new finding.
    const occurrence = seen.get(first) ?? 0;
    seen.set(first, occurrence + 1);
    const fingerprint = asFingerprint(occurrence ? identity.update(`\0${occurrence}`).digest("hex") : first);
    return { ...found, rule: rule.id, severity: severityOf(found) as Severity, help: found.help ?? help, fingerprint };
  });
}

/** The leading letter keeps YAML from ever reading one as a number. */
function asFingerprint(digest: string): string {
  return `f${digest.slice(0, 19)}`;
}

function covers({ entry, matches }: Waiver, { fingerprint, at }: Finding): boolean {
  return (entry.fingerprint ?? fingerprint) === fingerprint && matches(at.source.path);
}
