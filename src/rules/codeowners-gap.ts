import { placeOfPath } from "../agents/document.js";
import { uniqueBy } from "../collections.js";
import { asList } from "../policy/options.js";
import type { Policy } from "../policy/policy.js";
import { code } from "../prose.js";
import type { AgentFile, Survey } from "../survey/survey.js";
import { CODEOWNERS_PATHS, ownerPatternFor } from "../syntax/codeowners.js";
import type { Check } from "./check.js";
import { Ownership } from "./ownership.js";
import { guardedPaths } from "./require-codeowners.js";

/** A path outside the agent's own files through which they can still be changed. */
export interface SideDoor {
  path: string;
  origin: string;
  /** What to show and cover, if a folder stands for it. */
  folder?: string;
  role: string;
}

export function sideDoors(survey: Survey, policy: Policy): SideDoor[] {
  const isRootMemory = ({ loadedAs }: AgentFile): boolean => loadedAs === "CLAUDE.md";
  const owned = new Set(survey.files.filter(({ needsOwner }) => needsOwner).map(({ path }) => path));
  const doors: SideDoor[] = [
    ...survey.files
      .filter(isRootMemory)
      .map(({ loadedAs }) => ({ path: loadedAs, origin: loadedAs, role: "instructs every session" })),
    ...survey.files.filter((file) => file.links.length && (file.needsOwner || isRootMemory(file))).flatMap(linkTargets),
    ...survey
      .facts("script")
      .flatMap(({ script, command, source }) =>
        script &&
        (command.role !== "task" || source.agent === "claude") &&
        command.role !== "mcp-server" &&
        source.plugin === undefined &&
        source.kind !== "skill"
          ? [{ path: script.path, origin: script.origin, role: `runs ${command.trigger}` }]
          : [],
      ),
    ...survey
      .facts("command")
      .filter(({ role, source }) => role === "hook" && source.agent !== "claude" && !owned.has(source.path))
      .map(({ source }) => ({ path: source.path, origin: source.origin, role: "defines hooks" })),
    ...policy.files
      .filter(({ from, source }) => from === "repository" && source && survey.includes(source.path))
      .map(({ name }) => ({ path: name, origin: name, role: "sets this gate's policy" })),
  ];
  const guarded = new Set(guardedPaths(survey).map(({ path }) => path));
  return doors.filter(({ path }) => !guarded.has(path));
}

function linkTargets({ path, loadedAs, links }: AgentFile): SideDoor[] {
  const [link = ""] = links;
  const below = loadedAs.slice(link.length);
  const folder = below && path.endsWith(below) ? path.slice(0, -below.length) : undefined;
  const role = `is loaded through the link ${code(link)}`;
  return [
    { path, origin: loadedAs, folder, role },
    ...links.slice(1).map((inner) => ({ path: inner, origin: loadedAs, role })),
  ];
}

export function patternOf({ path, folder }: SideDoor): string {
  return folder ? `${ownerPatternFor(folder)}/` : ownerPatternFor(path);
}

export const codeownersGap: Check = async ({ survey, policy, machine, ignores }) => {
  if (machine) return [];
  const doors = sideDoors(survey, policy);
  const guarded = guardedPaths(survey).filter(({ path }) => !ignores(path));
  if (!doors.length && !guarded.length) return [];
  const main = policy.rules.get("require-codeowners");
  const ownership = await Ownership.of(survey.tree, asList(main?.options.owners));
  // With no CODEOWNERS at all there is one cause, and the other rule has named it.
  if (!ownership.path && guarded.length && main?.level !== "off") return [];
  const anyOwner = await Ownership.of(survey.tree);
  const own =
    ownership.path && !survey.folder
      ? CODEOWNERS_PATHS.slice(0, CODEOWNERS_PATHS.indexOf(ownership.path) + 1).reverse()
      : [];
  const open = own.filter((path) => anyOwner.gap(path));
  const unowned = uniqueBy(
    doors.filter(({ path, origin }) => !ignores(origin) && anyOwner.gap(path)),
    patternOf,
  );
  const found = unowned.map((door) => ({
    at: placeOfPath(door.path, door.origin),
    fingerprintFile: door.folder,
    subject: "no owner",
    message: `${code(door.folder ? `${door.folder}/` : door.path)} ${door.role}, and has no code owner`,
    help: ownership.remedy([patternOf(door)]),
  }));
  if (!open[0] || !ownership.path) return found;
  const message =
    open[0] === ownership.path
      ? `${code(open[0])} has no code owner itself, so a change can remove the others`
      : `a new ${code(open[0])} would replace this file, and has no code owner`;
  return [
    ...found,
    {
      at: placeOfPath(ownership.path),
      subject: open.join(" "),
      message,
      help: ownership.remedy(open.map(ownerPatternFor)),
    },
  ];
};
