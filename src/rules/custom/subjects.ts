import { isSettings, SettingsLayers } from "../../agents/claude/layers.js";
import { type Document, type Place, placeIn, placeOfPath, SCOPES } from "../../agents/document.js";
import type { Survey } from "../../survey/survey.js";
import { canonical, spanAt, toValue, type Value } from "../../syntax/node.js";
import type { Context, Violation } from "../check.js";
import { settingsHomes } from "../sessions.js";
import { FACT_SELECTORS } from "./fact-records.js";
import { withImpliedValues } from "./list-meaning.js";

/** Something that a defined rule is tested on: a file, a session's merged settings, or a fact. */
export interface Subject {
  value: Value | undefined;
  placeOf(path: readonly string[]): Place;
  inSettings?: boolean;
  /** A fact's fields, for messages and the fingerprint. */
  fields?: Record<string, Value>;
  label?: string;
  dormant?: boolean;
  /** Added to the message. */
  remark?: string;
}

const KINDS: ReadonlyMap<string, (document: Document) => boolean> = new Map([
  ["claude-settings", isSettings],
  ["mcp", ({ kind }) => kind === "mcp"],
  ["ace", ({ kind }) => kind === "ace"],
  ["school", ({ kind }) => kind === "school"],
  ["skill", ({ kind }) => kind === "skill"],
  ["agent", ({ kind }) => kind === "subagent"],
  ["plugin", ({ kind }) => kind === "plugin"],
]);

const MAIN_FILES = [".claude/settings.json", "ace.toml"];

export const SELECTOR_NAMES = [...KINDS.keys(), "effective-settings", ...FACT_SELECTORS.keys()];

/** What a rule's `in` selects, and the files among them that could not be read. */
export async function subjectsOf(context: Context): Promise<{ subjects: Subject[]; unreadable?: Violation[] }> {
  const { survey, rule } = context;
  const { in: selector = "", where = {} } = rule.definition;
  const ofKind = KINDS.get(selector);
  if (ofKind) {
    const documents = survey.documents.filter((document) => ofKind(document) && (document.root || !document.dropped));
    const kept = new Set(survey.documents.map(({ loadedAs }) => loadedAs));
    // A change does not meet a demand by deleting the repository's main file of that kind.
    const deleted =
      context.base?.documents.filter(
        (document) => ofKind(document) && !kept.has(document.loadedAs) && MAIN_FILES.includes(document.loadedAs),
      ) ?? [];
    return {
      subjects: [
        ...documents.map(subjectOfDocument),
        ...deleted.map(({ loadedAs }) => ({ value: {}, placeOf: () => placeOfPath(loadedAs) })),
      ],
    };
  }
  if (selector === "effective-settings") return { subjects: effectiveSettings(context) };
  const facts = FACT_SELECTORS.get(selector);
  if (!facts) return filesMatching(survey, selector);
  const isWanted = (fields: Record<string, Value>): boolean =>
    Object.entries(where).every(([name, wanted]) =>
      [wanted].flat().some((one) => [fields[name] ?? null].flat().some((held) => canonical(held) === canonical(one))),
    );
  const records = facts.records(survey).filter(({ fields }) => isWanted(fields));
  return {
    subjects: records.map(({ fact, fields, label }) => ({
      value: fields,
      fields,
      label,
      dormant: fact.dormant,
      placeOf: () => fact,
    })),
  };
}

function subjectOfDocument(document: Document): Subject {
  const { root, format, text } = document;
  return {
    value: root ? toValue(root) : format === "text" ? text : {},
    inSettings: isSettings(document),
    placeOf: (path) => placeIn(document, spanAt(root, path)),
  };
}

function effectiveSettings(context: Context): Subject[] {
  const { machine, rule } = context;
  const { scopes = SCOPES } = rule.definition;
  // A repository cannot supply what only other scopes can.
  if (!machine && !scopes.includes("project") && !scopes.includes("local")) return [];
  const counted = scopes.filter((scope) => machine?.scopes.includes(scope) ?? true);
  return settingsHomes(context, false).flatMap((home) => {
    const subjectFor = (within: readonly string[], remark?: string): Subject => {
      const layers = new SettingsLayers(home.documents.filter(({ scope }) => within.includes(scope)));
      return {
        value: withImpliedValues(layers.merged),
        inSettings: true,
        remark,
        placeOf: (path) => layers.placeOf(path) ?? home.placeFor(path, scopes),
      };
    };
    const own = subjectFor(scopes, machine && scopes.length === 1 ? ` in ${scopes[0]} settings` : undefined);
    return counted.length && counted.length < scopes.length
      ? [own, subjectFor(counted, ` at ${counted[0]} scope or above`)]
      : [own];
  });
}

async function filesMatching(survey: Survey, glob: string): Promise<{ subjects: Subject[]; unreadable: Violation[] }> {
  const readings = await (await import("../../survey/select-files.js")).selectFiles(survey, glob);
  const unreadable = readings.flatMap(({ document, facts }) =>
    facts.flatMap((fact) =>
      fact.kind === "defect" && (document.dropped || !document.text)
        ? [{ at: fact, subject: fact.subject, message: fact.message, help: fact.help }]
        : [],
    ),
  );
  const subjects = readings
    .filter(({ document }) => !document.dropped)
    .map(({ document }) => subjectOfDocument(document));
  // A rule about one named file also notices that the file is missing.
  const isMissing = !readings.length && !/[*?[{]/.test(glob) && survey.includes(glob);
  return { subjects: isMissing ? [{ value: undefined, placeOf: () => placeOfPath(glob) }] : subjects, unreadable };
}
