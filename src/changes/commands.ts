import { GUARD_EVENTS } from "../agents/claude/names.js";
import { placeIn } from "../agents/document.js";
import { type CommandFact, type HookFact, isLive, type ScriptFact } from "../agents/facts.js";
import { shellOf } from "../agents/scripts.js";
import { groupBy, uniqueBy } from "../collections.js";
import { code } from "../prose.js";
import type { Survey } from "../survey/survey.js";
import { firstDifference } from "../syntax/lines.js";
import { plainSpelling } from "../syntax/shell/spelling.js";
import { type Change, type Difference, differences, homeOf, outlineOf } from "./change.js";

export function commandChanges(base: Survey, head: Survey): Change[] {
  const known = new Set(base.facts("script").flatMap((fact) => (isLive(fact) && fact.script ? [fact.path] : [])));
  const scripts = groupBy(
    head.facts("script").filter((fact) => isLive(fact) && fact.script),
    ({ command }) => command,
  );
  const commandsOf = (survey: Survey): CommandFact[] =>
    survey.facts("command").filter(({ server }) => server === undefined);
  const hooksOf = (survey: Survey): HookFact[] => survey.facts("hook").filter(({ type }) => type !== "command");
  const slotOf = (fact: CommandFact | HookFact): string => `${homeOf(fact)} ${fact.trigger}`;
  const meaningOf = (fact: CommandFact): string => plainSpelling(fact.text, shellOf(fact));

  const commands = differences(commandsOf(base), commandsOf(head), slotOf, meaningOf);
  const fresh = new Set(commands.map(({ after }) => after));
  return [
    ...commands.map((difference) => {
      const run = (difference.after && scripts.get(difference.after)) ?? [];
      const isNew = run.some(({ path }) => !base.tree.snapshot.entry(path));
      const change = describe(difference, "runs", ({ text }) => text, isNew ? " (new script)" : "");
      const { after } = difference;
      return after
        ? { ...change, execution: [after.trigger, meaningOf(after), ...run.map(contentOf)].join("\0") }
        : change;
    }),
    ...differences(
      hooksOf(base),
      hooksOf(head),
      slotOf,
      ({ type, action }) => `${type} ${action.replace(/\s+/g, " ")}`,
    ).map((difference) => {
      const { type, action, trigger } = difference.after ?? (difference.before as HookFact);
      const change = describe(
        difference,
        type === "http" ? "posts the event" : type === "mcp_tool" ? "calls a tool" : "asks a model",
        (hook) => hook.action,
        "",
      );
      return difference.after && type !== "prompt" ? { ...change, execution: `${trigger} ${action}` } : change;
    }),
    ...scriptChanges(
      base,
      [...scripts].flatMap(([command, run]) => run.filter(({ path }) => !fresh.has(command) || known.has(path))),
    ),
  ];
}

function describe<T extends CommandFact | HookFact>(
  difference: Difference<T>,
  verb: string,
  textOf: (fact: T) => string,
  remark: string,
): Change {
  const { before, after } = difference;
  const fact = (after ?? before) as T;
  const outline = { kind: "command", ...outlineOf(difference) } as const;
  if (after)
    return {
      ...outline,
      summary: `${verb} ${fact.trigger}: ${code(textOf(fact))}${remark}${before ? ` (was ${code(textOf(before))})` : ""}`,
    };
  const guards = isGuard(fact);
  const summary = `no longer ${verb} ${fact.trigger}: ${code(textOf(fact))}${guards ? " (it could block calls)" : ""}`;
  return { ...outline, summary, direction: guards ? "widened" : "narrowed" };
}

function isGuard(fact: CommandFact | HookFact): boolean {
  return GUARD_EVENTS.has((fact.kind === "hook" ? fact : fact.hook)?.event ?? "");
}

/** Scripts that now hold something else, under a command that may not have changed at all. */
function scriptChanges(base: Survey, scripts: readonly ScriptFact[]): Change[] {
  const before = new Map(
    base
      .facts("script")
      .filter((fact) => isLive(fact) && fact.script)
      .map((fact) => [fact.path, contentOf(fact)]),
  );
  return uniqueBy(scripts, ({ path }) => path).flatMap((fact) => {
    const { path, script, command } = fact;
    const old = before.get(path);
    if (!script || old === contentOf(fact)) return [];
    const summary = `${old === undefined ? "new script" : "edited script"} ${code(path)} runs ${command.trigger}`;
    const at = placeIn(script, firstDifference(old?.slice(path.length + 1) ?? "", script.text));
    return [
      {
        kind: "command",
        direction: old === undefined ? "widened" : "changed",
        summary,
        at,
        execution: contentOf(fact),
      },
    ];
  });
}

function contentOf({ path, script }: ScriptFact): string {
  return `${path}\0${script?.text.replaceAll("\r\n", "\n")}`;
}
