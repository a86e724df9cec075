import { compileGitPattern, matchesPath, type PathPattern } from "./glob.js";

export interface IgnorePattern {
  pattern: PathPattern;
  negated: boolean;
  foldersOnly: boolean;
}

function compileIgnorePattern(line: string): IgnorePattern {
  const negated = line.startsWith("!");
  const glob = negated ? line.slice(1) : line;
  return { pattern: compileGitPattern(glob), negated, foldersOnly: glob.endsWith("/") };
}

export function parseGitignore(text: string): IgnorePattern[] {
  const lines = text.split("\n").map((line) => line.trimEnd());
  return lines.filter((line) => line && !line.startsWith("#")).map(compileIgnorePattern);
}

/** The pattern that ignores a path, which ends in `/` if it is a folder. The last match decides, and nothing inside an ignored folder comes back. */
export function ignoredBy<T extends IgnorePattern>(patterns: readonly T[], path: string): T | undefined {
  const isFolder = path.endsWith("/");
  const names = (isFolder ? path.slice(0, -1) : path).split("/");
  for (let depth = 1; depth <= names.length; depth++) {
    const prefix = names.slice(0, depth);
    const last = patterns.findLast(
      ({ pattern, foldersOnly }) =>
        !(foldersOnly && !isFolder && depth === names.length) && matchesPath(pattern, prefix),
    );
    if (last && !last.negated) return last;
  }
  return undefined;
}
