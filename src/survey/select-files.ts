import type { Format } from "../agents/document.js";
import type { Reader, Reading } from "../agents/reader.js";
import { formatCount, LIMITS } from "../limits.js";
import type { Blob } from "../snapshot/snapshot.js";
import type { Resolution } from "../snapshot/tree.js";
import { globMatcher } from "../syntax/glob.js";
import { findSecretsIn, loadDocument } from "./load.js";
import type { Survey } from "./survey.js";
import { whereaboutsOf } from "./surveyor.js";

const FORMATS: readonly (readonly [RegExp, Format])[] = [
  [/\.jsonc?$/i, "jsonc"],
  [/\.toml$/i, "toml"],
  [/\.ya?ml$/i, "yaml"],
  [/\.mdc?$/i, "markdown"],
];

/** Reads the files that a user's rule names by a glob, whatever they are. */
export async function selectFiles(survey: Survey, glob: string): Promise<Reading[]> {
  const { tree } = survey;
  const matches = globMatcher(glob);
  const paths = [...new Set([...tree.snapshot.paths, ...survey.files.map(({ loadedAs }) => loadedAs)])].filter(
    (path) => survey.includes(path) && matches(path),
  );
  const blobOf = (resolution: Resolution, index: number): Blob | Promise<Blob> => {
    if (index >= LIMITS.files)
      return { problem: `the rule selects more than the gate's limit of ${formatCount(LIMITS.files)} files` };
    return resolution.is === "file"
      ? tree.read(resolution.path)
      : { problem: "it is a link that leads to no file in the repository" };
  };
  const readings = await Promise.all(
    paths.slice(0, LIMITS.files + 1).map(async (loadedAs, index) => {
      const resolution = await tree.resolve(loadedAs);
      if (resolution.is === "folder" || resolution.is === "missing" || resolution.is === "submodule") return [];
      const format = FORMATS.find(([name]) => name.test(loadedAs))?.[1] ?? "text";
      const reader: Reader = {
        kind: "selected",
        agent: "any",
        paths: [],
        format,
        secrets: "config",
        loss: "this rule cannot be checked on it",
        read: () => undefined,
      };
      const { reading } = await loadDocument(
        whereaboutsOf({ loadedAs, resolution, reader, project: "" }),
        reader,
        await blobOf(resolution, index),
        () => false,
      );
      findSecretsIn(reading);
      survey.selected.set(reading.document.path, reading.document);
      return [reading];
    }),
  );
  return readings.flat();
}
