import { compileGitPattern, matchesPath, type PathPattern, requiredTokens } from "./glob.js";
import { TokenIndex } from "./token-index.js";

/** In the order GitHub looks. Only the first that exists counts. */
export const CODEOWNERS_PATHS: readonly string[] = [".github/CODEOWNERS", "CODEOWNERS", "docs/CODEOWNERS"];

export interface OwnerLine {
  line: number;
  pattern: PathPattern;
  owners: readonly string[];
}

const OWNER = /^(?:@[\w-]+(?:\/[\w.-]+)?|[^@\s]+@[^@\s.]+(?:\.[^@\s.]+)+)$/;

export function isOwnerName(name: string): boolean {
  return OWNER.test(name);
}

/** A CODEOWNERS file, resolved as GitHub resolves it. */
export class Codeowners {
  private readonly index = new TokenIndex<OwnerLine>();
  private readonly skipped = new TokenIndex<OwnerLine>();

  constructor(text: string) {
    for (const [offset, raw] of text.split("\n").entries()) {
      const words = raw.trim().split(/(?<![\\\s])\s+/);
      const comment = words.findIndex((word) => word.startsWith("#"));
      const [glob, ...owners] = comment < 0 ? words : words.slice(0, comment);
      if (!glob) continue;
      const valid = !/^!|^\\#|(?<!\\)[[\]]|\*{3}/.test(glob) && owners.every(isOwnerName);
      const pattern = compileOwnerPattern(glob);
      (valid ? this.index : this.skipped).add({ line: offset + 1, pattern, owners }, requiredTokens(pattern));
    }
  }

  /** The last line that matches. It may name no owner. */
  lineFor(path: string): OwnerLine | undefined {
    return lastMatch(this.index, path);
  }

  /** A line that was meant for this path, and that GitHub skips for its syntax. */
  skippedLineFor(path: string): OwnerLine | undefined {
    return lastMatch(this.skipped, path);
  }
}

/** The pattern that names exactly this path. GitHub has no escape for brackets, so `?` stands in. */
export function ownerPatternFor(path: string): string {
  return `/${path.replace(/[[\]\\*\t\r\n]/g, "?").replaceAll(" ", "\\ ")}`;
}

function compileOwnerPattern(glob: string): PathPattern {
  if (glob === "/") return [];
  const pattern = compileGitPattern(glob);
  if (glob.endsWith("/")) return [...pattern, [null], null];
  // Unlike in gitignore, `docs/*` stops at the folder's own files.
  return glob.endsWith("/*") ? pattern : [...pattern, null];
}

function lastMatch(index: TokenIndex<OwnerLine>, path: string): OwnerLine | undefined {
  const names = path.split("/");
  let last: OwnerLine | undefined;
  for (const candidate of index.candidates(names)) {
    if (candidate.line > (last?.line ?? 0) && matchesPath(candidate.pattern, names)) last = candidate;
  }
  return last;
}
