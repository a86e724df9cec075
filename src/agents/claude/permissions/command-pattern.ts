import { matchesPieces } from "../../../syntax/wildcard.js";

export interface CommandPattern {
  /** The literal text between wildcards. A single piece is an exact command. */
  pieces: readonly string[];
  /** `npm run *` also matches this: `npm run`. */
  bare?: string;
}

export function parseCommandPattern(specifier: string): CommandPattern {
  // In the older `prefix:*` form the prefix is literal, stars and spaces too.
  if (specifier.endsWith(":*")) return { pieces: [`${specifier.slice(0, -2)} `, ""], bare: specifier.slice(0, -2) };
  const split = (text: string): string[] => text.split(/(?<!\\)\*+/).map((piece) => piece.replaceAll("\\*", "*"));
  if (split(specifier).length === 1) return { pieces: split(specifier) };
  const pieces = split(specifier.trim().replace(/[ \t]+/g, " "));
  const [head = "", tail] = pieces;
  return { pieces, bare: pieces.length === 2 && tail === "" && head.endsWith(" ") ? head.slice(0, -1) : undefined };
}

export function isExact(pattern: CommandPattern): boolean {
  return pattern.pieces.length === 1;
}

export function matchesCommand({ pieces, bare }: CommandPattern, command: string): boolean {
  return (command === bare && bare !== "") || matchesPieces(pieces, command);
}

/** The whole words that every matching command holds. */
export function requiredWords({ pieces }: CommandPattern): string[] {
  return pieces
    .flatMap((piece, index) => piece.split(" ").slice(index ? 1 : 0, index < pieces.length - 1 ? -1 : undefined))
    .filter(Boolean);
}
