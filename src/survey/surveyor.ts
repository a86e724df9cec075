import { type Document, FILE_START, type Scope } from "../agents/document.js";
import type { Fact } from "../agents/facts.js";
import type { FollowUp, Reader, Reading } from "../agents/reader.js";
import { scriptFile } from "../agents/scripts.js";
import { cached, compareText } from "../collections.js";
import { formatCount, LIMITS } from "../limits.js";
import { code } from "../prose.js";
import type { Blob, Entry } from "../snapshot/snapshot.js";
import type { Tree } from "../snapshot/tree.js";
import { globMatcher } from "../syntax/glob.js";
import { Finder, type Found, isUnderClaudeFolder, matchReader, mayBeAgentPath, mayHoldAgentFiles } from "./discover.js";
import { followScripts } from "./follow-scripts.js";
import { findSecretsIn, loadDocument, reportUnchecked, type Whereabouts } from "./load.js";
import { type AgentFile, isWithin, Survey } from "./survey.js";

/** A file to read, with what its finder knows of it. */
export interface Visit extends Found {
  reader: Reader;
  project: string;
  origin?: string;
  plugin?: string;
  scope?: Scope;
  properName?: string;
}

/** A file outside the repository, given by name: the user's own or the managed settings. */
export type Extra = Pick<Visit, "loadedAs" | "reader" | "scope">;

const LINK: Entry = { kind: "link", tracking: "unknown" };

/** Finds and reads the agent configuration at or below `folder`. */
export async function surveyTree(tree: Tree, folder = "", extras: readonly Extra[] = []): Promise<Survey> {
  const surveyor = new Surveyor(tree);
  const paths = tree.snapshot.paths.filter((path) => mayBeAgentPath(path) && isWithin(folder, path));
  await Promise.all([
    ...[...new Set(paths)].map((path) => surveyor.discover(path)),
    ...extras.map(async (extra) =>
      surveyor.visit({ ...extra, project: folder, resolution: await tree.resolve(extra.loadedAs) }),
    ),
  ]);
  return surveyor.finish(folder);
}

export class Surveyor {
  private readonly finder: Finder;
  private readonly files: AgentFile[] = [];
  private readonly readings: Reading[] = [];
  private readonly visits = new Map<string, Promise<Reading | undefined>>();
  private values = 0;

  constructor(readonly tree: Tree) {
    this.finder = new Finder(tree);
  }

  async discover(path: string): Promise<void> {
    const isContainer = mayHoldAgentFiles(path);
    if (!isContainer && !matchReader(path)) return;
    const all = isContainer
      ? await this.finder.find(path)
      : [{ loadedAs: path, resolution: await this.tree.resolve(path) }];
    await Promise.all(all.map((found) => this.take(found)));
  }

  /** Reads a file once for each way in which it is loaded. Undefined if it is not there, or not an agent's. */
  visit(visit: Visit): Promise<Reading | undefined> {
    const { resolution, reader, loadedAs, origin = loadedAs } = visit;
    const key = resolution.is === "file" ? [reader.kind, loadedAs, origin] : ["", resolution.links[0] ?? loadedAs];
    return cached(this.visits, key.join("\0"), () => this.read(visit));
  }

  async finish(folder: string): Promise<Survey> {
    for (let done = 0; done < this.readings.length; ) {
      const batch = this.readings.slice(done);
      done = this.readings.length;
      await Promise.all(
        batch.flatMap((reading) => [
          followScripts(this, reading),
          ...reading.followUps.map((followUp) => this.follow(reading.document, followUp)),
        ]),
      );
    }
    this.readings.sort(
      (a, b) =>
        compareText(a.document.loadedAs, b.document.loadedAs) || compareText(a.document.origin, b.document.origin),
    );
    const facts = this.readings.flatMap(({ document, facts: own }) => (document.dropped ? own.map(asDormant) : own));
    const files = this.files.sort((a, b) => compareText(a.loadedAs, b.loadedAs));
    return new Survey(
      this.tree,
      folder,
      files,
      this.readings.map(({ document }) => document),
      facts,
    );
  }

  private async take(found: Found): Promise<void> {
    const { loadedAs, resolution } = found;
    const match = matchReader(loadedAs);
    const inClaudeFolder = isUnderClaudeFolder(loadedAs);
    // A folder that cannot be entered may hold anything.
    const blocked =
      resolution.is !== "file" &&
      (inClaudeFolder ||
        (resolution.is !== "missing" && !/(?:^|\/)\.(?:github|vscode)$/.test(loadedAs) && mayHoldAgentFiles(loadedAs)));
    const visit = match ?? (blocked ? { reader: scriptFile, project: "" } : undefined);
    const reading = visit && (await this.visit({ ...found, ...visit }));
    const path = "path" in resolution && resolution.is !== "missing" ? resolution.path : resolution.links[0];
    if (path !== undefined && (reading || inClaudeFolder)) {
      this.files.push({
        path,
        loadedAs,
        links: resolution.links,
        needsOwner: inClaudeFolder || match?.reader.needsOwner === true,
      });
    }
  }

  private async follow(from: Document, { path, glob, reader, plugin, named }: FollowUp): Promise<void> {
    const matches = globMatcher(glob ?? "**");
    const candidates = glob
      ? await this.finder.find(path)
      : [{ loadedAs: path, resolution: await this.tree.resolve(path) }];
    const wanted = candidates.filter(({ loadedAs, resolution }) => {
      if (loadedAs === path)
        return (
          resolution.is !== "missing" && resolution.is !== "folder" && (resolution.is !== "file" || named || !glob)
        );
      return (
        glob !== undefined &&
        (resolution.is === "file" ? matches(loadedAs.slice(path ? path.length + 1 : 0)) : resolution.is !== "missing")
      );
    });
    const project = from.project.replace(/(?:^|\/)\.claude\/skills\/[^/]+$/, "");
    // Otherwise a manifest could hide what it loads by keeping it in an ignored folder.
    const origin = named || path.includes("..") ? from.origin : undefined;
    await Promise.all(wanted.map((found) => this.visit({ ...found, reader, plugin, project, origin })));
  }

  private async read(visit: Visit): Promise<Reading | undefined> {
    const { resolution, reader } = visit;
    const isFile = resolution.is === "file";
    if (!isFile && (resolution.is === "missing" || reader.onlyIf)) return undefined;
    const { reading, size } = await loadDocument(
      whereaboutsOf(visit),
      reader,
      await this.blobOf(visit),
      (path) => this.tree.snapshot.entry(path) !== undefined,
    );
    const { document } = reading;
    this.values += size;
    if (this.values > LIMITS.valuesInAll && size) {
      document.root = undefined;
      reportUnchecked(
        reading,
        `with it, the agent configuration passes the gate's limit of ${formatCount(LIMITS.valuesInAll)} values in all`,
      );
    }
    if (resolution.is === "outside") reportOutside(reading, resolution.target);
    else if (isFile && (document.text || !document.dropped)) reader.read(reading);
    if (reading.foreign || !isRelevant(reading)) return undefined;
    if (visit.properName) reportCase(reading, visit.properName);
    findSecretsIn(reading);
    this.readings.push(reading);
    return reading;
  }

  private blobOf({ resolution }: Visit): Blob | Promise<Blob> {
    if (this.visits.size >= LIMITS.files)
      return { problem: `there are more agent files than the gate's limit of ${formatCount(LIMITS.files)}` };
    if (resolution.is === "file") return this.tree.read(resolution.path);
    if (resolution.is === "submodule") return { problem: "it is a submodule, whose files are not in this repository" };
    if (resolution.is === "unreadable") return { problem: resolution.problem };
    return resolution.is === "folder" ? { problem: "it is a folder" } : Buffer.alloc(0);
  }
}

export function whereaboutsOf({
  loadedAs,
  resolution,
  origin = loadedAs,
  project,
  plugin,
  scope,
  properName,
}: Visit): Whereabouts {
  const { links } = resolution;
  return {
    path: "path" in resolution ? resolution.path : (links.at(-1) ?? loadedAs),
    entry: resolution.is === "file" ? resolution.entry : LINK,
    scope: scope ?? (/\.local\.\w+$/i.test(loadedAs) ? "local" : "project"),
    caseBlind: properName !== undefined,
    loadedAs,
    origin,
    project,
    plugin,
    links,
  };
}

function isRelevant({ reader, facts, document }: Reading): boolean {
  if (!reader.onlyIf) return true;
  const unread = !document.text && document.dropped;
  return (
    facts.some(({ kind }) => kind !== "defect") || (document.dropped && (unread || reader.onlyIf.test(document.text)))
  );
}

function reportOutside(reading: Reading, target: string): void {
  const message = `${code(reading.document.loadedAs)} leads out of the repository, to ${code(target)}, where no review sees it`;
  reading.defect("link-outside", FILE_START, { subject: target, message });
}

function reportCase(reading: Reading, properName: string): void {
  const message = `the name differs in case from ${code(properName)}, so the file loads on macOS and Windows but not on Linux`;
  reading.ignored(FILE_START, { subject: "case", message, help: "rename it with `git mv`" });
}

function asDormant(fact: Fact): Fact {
  fact.dormant = fact.kind !== "defect";
  return fact;
}
