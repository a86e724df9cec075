import { isExpired, type Waiver } from "../policy/policy.js";
import { code } from "../prose.js";
import { canonical } from "../syntax/node.js";
import type { Context, Violation } from "./check.js";

/** What the other rules came to. */
export interface Outcome {
  /** The waivers that fit some finding, expired or not. */
  used: ReadonlySet<Waiver>;
  found: readonly (Violation & { rule: string })[];
  today: string;
}

function staleWaiver({ policy, survey, machine }: Context, { used, today }: Outcome): Violation[] {
  return policy.waivers.flatMap((waiver) => {
    const { entry, at, file } = waiver;
    const report = (why: string, message: string, help: string): Violation => ({
      at,
      subject: `${why} ${canonical({ ...entry, reason: "" })}`,
      message,
      help,
    });
    const waiverFor = `the waiver for ${code(entry.rule)}`;
    // A shared policy's waivers are meant for many repositories, and not this one's to tidy.
    const isOwn = file.from === "repository";
    if (isExpired(waiver, today) && (isOwn || used.has(waiver)))
      return report("expired", `${waiverFor} expired on ${entry.expires}`, "fix the finding, or renew the waiver");
    const couldMatch =
      isOwn &&
      !machine &&
      (!survey.folder || survey.includes(entry.file ?? "")) &&
      !/^(?:new-execution|stale-waiver|locked-rule)$/.test(entry.rule);
    return couldMatch && !used.has(waiver) ? report("unused", `${waiverFor} matches no finding`, "remove it") : [];
  });
}

function lockedRule({ policy }: Context, { found }: Outcome): Violation[] {
  const ignored = policy.ignores.flatMap(({ at, except, matches, glob }) =>
    [...except]
      .filter((rule) => found.some((finding) => finding.rule === rule && matches(finding.at.source.origin)))
      .map((rule) => ({ rule, at, what: `ignoring ${code(glob)} does not hide its findings` })),
  );
  const lockedBy = (id: string): string => code(policy.rules.get(id)?.lockedBy ?? "");
  return [...policy.refusals, ...ignored].map(({ rule, at, what }) => ({
    at,
    subject: `${rule} ${what}`,
    message: `${code(rule)} is locked by ${lockedBy(rule)}, so ${what}`,
  }));
}

/** These judge the policy itself, so they run after the others. */
export const POLICY_CHECKS: ReadonlyMap<string, (context: Context, outcome: Outcome) => Violation[]> = new Map([
  ["stale-waiver", staleWaiver],
  ["locked-rule", lockedRule],
]);
