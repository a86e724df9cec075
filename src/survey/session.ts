import { PermissionEngine, ruleLists, type Session } from "../agents/claude/permissions/engine.js";
import type { Scope } from "../agents/document.js";
import { isLive, type PermissionFact } from "../agents/facts.js";
import { cached, groupBy } from "../collections.js";
import type { Survey } from "./survey.js";

const byHolder = new WeakMap<Survey, Map<string, PermissionFact[]>>();

/** Who a rule belongs to: the sessions that start in one folder, or one skill. */
function holderOf({ skill, source }: PermissionFact): string {
  return skill ? source.loadedAs : source.project;
}

/** The rules that are in force, by holder. A file that only some machines load can grant, but cannot be relied on to deny. */
export function rulesInForce(survey: Survey): ReadonlyMap<string, readonly PermissionFact[]> {
  return cached(byHolder, survey, () => {
    const managedOnly = survey
      .facts("setting")
      .some((fact) => isLive(fact) && fact.key === "allowManagedPermissionRulesOnly" && fact.value === true);
    const counts = (fact: PermissionFact): boolean =>
      (fact.list === "allow" || !fact.source.caseBlind) && (!managedOnly || fact.source.scope === "managed");
    return groupBy(
      survey.facts("permission").filter((fact) => isLive(fact) && counts(fact)),
      holderOf,
    );
  });
}

/** Decides calls for a session that starts in `project`, from the settings of the given scopes or of all. */
export function engineFor(
  survey: Survey,
  project: string,
  session: Session,
  scopes?: readonly Scope[],
): PermissionEngine {
  const rules = (rulesInForce(survey).get(project) ?? []).filter(
    ({ source }) => scopes?.includes(source.scope) ?? true,
  );
  const additional = survey
    .facts("setting")
    .filter(
      (fact) => isLive(fact) && fact.key === "permissions.additionalDirectories" && fact.source.project === project,
    );
  return new PermissionEngine(ruleLists(rules), {
    ...session,
    additionalDirectories: additional.map(({ value }) => String(value)),
  });
}
