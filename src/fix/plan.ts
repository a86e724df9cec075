import type { Repair } from "../agents/repair.js";
import { compareSurveys } from "../changes/compare.js";
import { groupBy } from "../collections.js";
import type { Finding } from "../gate/evaluate.js";
import { type GateRequest, type GateResult, runGate } from "../gate/gate.js";
import { Draft } from "./draft.js";
import { editsFor } from "./repairs.js";

export interface Step {
  file: string;
  repair: Repair;
  /** What the agent could do afterwards that it cannot now. */
  wakes: string[];
}

export interface Plan {
  draft: Draft;
  before: GateResult;
  steps: Step[];
  /** Those that would wake something, and were not agreed to. */
  held: Step[];
}

/**
 * Tries each repair in memory and checks again. One is kept only if its finding goes and no other comes.
 * One that widens what the agent can do is put to `mayWake`.
 */
export async function planFixes(
  request: GateRequest & { root: string },
  mayWake: (step: Step, before: GateResult) => Promise<boolean>,
): Promise<Plan> {
  const before = await runGate(request);
  const plan: Plan = { draft: new Draft(request.root), before, steps: [], held: [] };
  const settled = new Set<string>();
  /** These may work once something else in the file is repaired. */
  let postponed = new Set<string>();
  for (let current = before; ; ) {
    const open = current.findings.filter(
      ({ repair, waiver, fingerprint }) =>
        repair && !waiver && !settled.has(fingerprint) && !postponed.has(fingerprint),
    );
    const finding = open.find(({ repair }) => repair?.do === "strict-json") ?? open[0];
    if (!finding?.repair) return plan;
    const { repair, fingerprint, at } = finding;
    const edits = editsFor(repair, at.source.path, plan.draft);
    postponed.add(fingerprint);
    if (!edits) continue;
    const draft = plan.draft.with(edits);
    const next = await runGate({ ...request, head: draft.over(request.head) });
    const widened = compareSurveys(current.survey, next.survey).filter(({ direction }) => direction === "widened");
    const step = { file: at.source.path, repair, wakes: widened.map(({ summary }) => summary) };
    if (!isSound(finding, current, next, widened.length > 0)) continue;
    settled.add(fingerprint);
    if (widened.length && !(await mayWake(step, before))) {
      plan.held.push(step);
      continue;
    }
    plan.steps.push(step);
    plan.draft = draft;
    current = next;
    postponed = new Set();
    // Equal faults share a fingerprint but for a counter, which has now moved down.
    if (repair.do !== "ignore-file") settled.delete(fingerprint);
  }
}

function isSound(finding: Finding, current: GateResult, next: GateResult, wakes: boolean): boolean {
  // Git's view of what is ignored cannot be changed in memory.
  if (finding.repair?.do === "ignore-file") return true;
  const count = ({ findings }: GateResult, test: (other: Finding) => boolean): number => findings.filter(test).length;
  const isSame = ({ rule, subject, severity }: Finding): boolean =>
    rule === finding.rule && subject === finding.subject && severity === finding.severity;
  // What wakes may bring its own findings, and the user is asked about that.
  const rules = [...groupBy(next.findings, ({ rule }) => rule)].filter(([rule]) => !wakes || rule === "invalid-file");
  return (
    count(next, isSame) < count(current, isSame) &&
    rules.every(([rule, all]) => all.length <= count(current, (other) => other.rule === rule))
  );
}
