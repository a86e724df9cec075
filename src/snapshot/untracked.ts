import { lstatSync, readdirSync, readFileSync } from "node:fs";
import { ignoredBy, parseGitignore } from "../syntax/gitignore.js";
import type { Git } from "./git.js";
import type { Listing } from "./listing.js";
import { folderOf, joinPath } from "./tree.js";

/** Up to here, looking through the folders is quicker than starting git. */
const SMALL_INDEX_BYTES = 100_000;
const MOST_FOLDERS = 100;

export function isSmall({ indexFile }: Git): boolean {
  try {
    return indexFile !== undefined && lstatSync(indexFile).size < SMALL_INDEX_BYTES;
  } catch {
    return false;
  }
}

/** The untracked files that git does not ignore. */
export async function listUntracked(git: Git): Promise<string[]> {
  const listed = (await git.text("ls-files", "--others", "--exclude-standard", "-z")).split("\0");
  // A name that ends in a slash is another repository, which this one does not commit.
  return listed.filter((path) => path && !path.endsWith("/"));
}

/** True only if all on disk is tracked, or plainly ignored by the root's .gitignore. In any doubt, git has to be asked. */
export function surelyNoUntracked(root: string, { paths }: Listing): boolean {
  const known = new Set([".git", ...paths]);
  const folders = new Set([""]);
  for (const path of paths)
    for (let folder = folderOf(path); !folders.has(folder); folder = folderOf(folder)) folders.add(folder);
  if (folders.size > MOST_FOLDERS) return false;
  try {
    const strangers: string[] = [];
    for (const folder of folders) {
      for (const found of readdirSync(`${root}/${folder}`, { withFileTypes: true })) {
        const path = folder ? `${folder}/${found.name}` : found.name;
        // Going through a link here would read outside the repository.
        if (folders.has(path) && !found.isDirectory()) return false;
        if (path !== ".git" && !(found.isDirectory() ? folders : known).has(path))
          strangers.push(found.isDirectory() ? `${path}/` : path);
      }
    }
    return !strangers.length || areAllIgnored(root, strangers, known);
  } catch {
    return false;
  }
}

function areAllIgnored(root: string, strangers: readonly string[], known: ReadonlySet<string>): boolean {
  const stats = lstatSync(`${root}/.gitignore`);
  if (!stats.isFile() || stats.size > SMALL_INDEX_BYTES || strangers.length > MOST_FOLDERS) return false;
  // Only the simplest lines are trusted to mean to us what they mean to git; any `!` line is taken at its widest.
  const lines = readFileSync(`${root}/.gitignore`, "utf8")
    .split("\n")
    .filter((line) => line.startsWith("!") || /^(?!\/$|.*(?:\*\*|\/\/))[\w.*/-]{1,200}$/.test(line));
  const [patterns, exceptions] = [false, true].map((negated) =>
    parseGitignore(lines.filter((line) => line.startsWith("!") === negated).join("\n")),
  );
  if (!patterns || lines.some((line) => line.startsWith("!") && !/^![\w.*/-]+$/.test(line))) return false;
  const reincluded = (exceptions ?? []).map((pattern) => ({ ...pattern, negated: false }));
  const hasOwnRules = (folder: string): boolean =>
    folder !== "" && (known.has(joinPath(folder, ".gitignore")) || hasOwnRules(folderOf(folder)));
  return strangers.every(
    (path) =>
      !path.endsWith(".gitignore") &&
      !hasOwnRules(folderOf(path.replace(/\/$/, ""))) &&
      ignoredBy(patterns, path) &&
      !ignoredBy(reincluded, path),
  );
}
