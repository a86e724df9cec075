import { placeOfPath } from "../agents/document.js";
import { groupBy, uniqueBy } from "../collections.js";
import { code, listOf } from "../prose.js";
import { folderOf } from "../snapshot/tree.js";
import type { AgentFile, Survey } from "../survey/survey.js";
import { ownerPatternFor } from "../syntax/codeowners.js";
import { type Check, listOption } from "./check.js";
import { Ownership } from "./ownership.js";

/** A committed path that decides what the agent loads, with the CODEOWNERS pattern that would cover it. */
export interface Guarded {
  path: string;
  folder: string;
  pattern: string;
}

export function guardedPaths({ files }: Survey): Guarded[] {
  return uniqueBy(files.filter(({ needsOwner }) => needsOwner).map(guardedOf), ({ path }) => path);
}

/** Behind a link, it is the link that lies in the agent's folder. Its target is the business of codeowners-gap. */
function guardedOf({ path: real, links }: AgentFile): Guarded {
  const path = links[0] ?? real;
  const claudeFolder = /^(?:.*?\/)??\.claude(?=\/)/i.exec(path)?.[0];
  return claudeFolder
    ? { path, folder: claudeFolder, pattern: `${ownerPatternFor(claudeFolder)}/` }
    : { path, folder: folderOf(path), pattern: ownerPatternFor(path) };
}

export const requireCodeowners: Check = async (context) => {
  const guarded = guardedPaths(context.survey).filter(({ path }) => !context.ignores(path));
  if (!guarded.length || context.machine) return [];
  const ownership = await Ownership.of(context.survey.tree, listOption(context, "owners"));
  return [...groupBy(guarded, ({ folder }) => folder)].flatMap(([folder, all]) => {
    const unowned = all.filter(({ path }) => ownership.gap(path));
    // The same file stands for the folder whatever else comes and goes in it.
    const first = unowned.find(({ path }) => path.endsWith("/settings.json")) ?? unowned[0];
    if (!first) return [];
    const whole = first.pattern.endsWith("/") && unowned.length === all.length;
    const names = whole ? [`${folder}/`] : unowned.map(({ path }) => path);
    return {
      at: placeOfPath(first.path),
      fingerprintFile: folder,
      subject: names.join("\n"),
      extent: names,
      message: `${listOf(names.map(code), "and", 3)} can be changed with no ${listOption(context, "owners") ? "required" : "code"} owner's review: ${ownership.gap(first.path)}`,
      help: ownership.remedy([...new Set(unowned.map(({ pattern }) => pattern))]),
    };
  });
};
