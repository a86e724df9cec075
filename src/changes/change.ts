import type { Place } from "../agents/document.js";
import { type Fact, isLive } from "../agents/facts.js";
import { groupBy } from "../collections.js";

export type Direction = "widened" | "narrowed" | "changed";

export interface Change {
  kind: "permission" | "command" | "mcp-server" | "env" | "source" | "setting" | "instructions" | "policy";
  direction: Direction;
  summary: string;
  at: Place;
  /** `at` is in the base, since the thing is gone. */
  gone?: boolean;
  /** Set when something new will run; it identifies what. */
  execution?: string;
}

export type Difference<T> = { before: T; after?: undefined } | { before?: T; after: T };

/**
 * What was added, removed or replaced. Facts in one `slot` that have the same `meaning` cancel out,
 * and those left over are paired up as replacements.
 */
export function differences<T extends Fact>(
  before: readonly T[],
  after: readonly T[],
  slotOf: (fact: T) => string,
  meaningOf: (fact: T) => string,
): Difference<T>[] {
  const index = (facts: readonly T[]): Map<string, T[]> =>
    groupBy(facts.filter(isLive), (fact) => `${slotOf(fact)}\0${meaningOf(fact)}`);
  const [old, current] = [index(before), index(after)];
  const leftOver = (own: Map<string, T[]>, other: Map<string, T[]>): T[] =>
    [...own].flatMap(([key, facts]) => (other.has(key) ? [] : facts.slice(0, 1)));
  const removed = groupBy(leftOver(old, current).reverse(), slotOf);
  const added: Difference<T>[] = leftOver(current, old).map((fact) => ({
    before: removed.get(slotOf(fact))?.pop(),
    after: fact,
  }));
  return [...added, ...[...removed.values()].flat().map((fact) => ({ before: fact }))];
}

/** Where a fact applies: moving it between the files that one session loads changes nothing. */
export function homeOf({ source }: Fact): string {
  return /^(?:claude-settings|ace)$/.test(source.kind) ? `${source.kind}:${source.project}` : source.loadedAs;
}

/** The direction and place that follow from a difference alone. */
export function outlineOf<T extends Fact>({ before, after }: Difference<T>): Pick<Change, "direction" | "at" | "gone"> {
  if (!after) return { direction: "narrowed", at: before as T, gone: true };
  return { direction: before ? "changed" : "widened", at: after };
}
