import { posix } from "node:path";
import { type Document, placeIn, type Source } from "../../agents/document.js";
import { code } from "../../prose.js";
import { findSecrets } from "../../secrets/text.js";
import { folderOf } from "../../snapshot/tree.js";
import type { Survey } from "../../survey/survey.js";
import { decode } from "../../syntax/encoding.js";
import { spanOfMatch, withoutCode } from "../../syntax/front-matter.js";
import type { Check, Violation } from "../check.js";

const MOST_HOPS = 4;
const IMPORT = /(?<=^|\s)@((?:[^\s\\]|\\ )+)/g;

export interface ImportGraph {
  /** The files that are pulled in. */
  imported: Source[];
  violations: Violation[];
}

export function isMemory({ kind }: Document): boolean {
  return kind === "memory" || kind === "rule-file";
}

/** Follows `@path` from some instruction files, as far as Claude Code does. */
export async function followImports({ tree }: Survey, starts: readonly Document[]): Promise<ImportGraph> {
  const graph: ImportGraph = { imported: [], violations: [] };
  const sources = new Map<string, Source>(starts.map((start) => [start.path, start]));
  const walked = new Set<string>();

  async function walk(source: Source, chain: readonly string[]): Promise<void> {
    walked.add(source.path);
    for (const match of withoutCode(source.text).matchAll(IMPORT)) {
      const written = (match[1] ?? "").replace(/#.*|[.,;:!?)]+$/, "").replaceAll("\\ ", " ");
      // `@alice` and `@scope/package` are not meant as files.
      if (!/^\.\.?\/|\.(?:md|mdc|txt|json|ya?ml|toml)$/.test(written) || /^[~/]/.test(written)) continue;
      const report = (why: string, help: string): number =>
        graph.violations.push({
          at: placeIn(source, spanOfMatch(match)),
          subject: `${written} ${why}`,
          message: `the import of ${code(written)} ${why}`,
          help,
        });
      const found = await tree.resolve(posix.join(folderOf(source.path), written));
      if (found.is === "missing")
        report("finds no such file", "correct the path, which is relative to this file, or put it in backticks");
      if (found.is !== "file") continue;
      if (chain.includes(found.path)) report("leads back to a file that imports this one", "remove one of the imports");
      else if (chain.length > MOST_HOPS)
        report(`is more than ${MOST_HOPS} imports deep, so it is not loaded`, "import it from a file nearer the top");
      else if (!walked.has(found.path))
        await walk(sources.get(found.path) ?? (await load(found.path, source.origin)), [...chain, found.path]);
    }
  }

  async function load(path: string, origin: string): Promise<Source> {
    const blob = await tree.read(path);
    const text = Buffer.isBuffer(blob) ? decode(blob).text : "";
    const source = { path, origin, text, secrets: findSecrets(text, "prose") };
    graph.imported.push(source);
    return source;
  }

  for (const start of starts) if (!walked.has(start.path)) await walk(start, [start.path]);
  return graph;
}

export const brokenImport: Check = async ({ survey }) =>
  (await followImports(survey, survey.documents.filter(isMemory))).violations;
