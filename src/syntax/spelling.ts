/** The name that `word` is most likely a slip for, if any is close. */
export function misspellingOf(word: string, names: Iterable<string>): string | undefined {
  const length = fold(word).length;
  return nearest(word, names, length < 4 ? 0 : length < 10 ? 1 : 2);
}

/** The closest name, within `maxDistance` edits. Case, `_` and `-` are free. */
export function nearest(
  word: string,
  names: Iterable<string>,
  maxDistance = Number.POSITIVE_INFINITY,
): string | undefined {
  const folded = fold(word.slice(0, 100));
  let best: string | undefined;
  let bound = maxDistance + 1;
  for (const name of names) {
    if (name.length + bound < folded.length) continue;
    const candidate = fold(name);
    if (Math.abs(candidate.length - folded.length) >= bound) continue;
    const distance = editDistance(folded, candidate, bound);
    if (distance < bound) [best, bound] = [name, distance];
  }
  return best;
}

function fold(word: string): string {
  return word.toLowerCase().replace(/[\s_-]/g, "");
}

/** Edits with swaps of neighbours counted as one. Gives up at `bound`. */
function editDistance(a: string, b: string, bound: number): number {
  let older: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const replace = (previous[j - 1] as number) + (a[i - 1] === b[j - 1] ? 0 : 1);
      const swap =
        i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? (older[j - 2] as number) + 1 : replace;
      row.push(Math.min(replace, swap, (previous[j] as number) + 1, (row[j - 1] as number) + 1));
    }
    if (Math.min(...row) >= bound) return bound;
    [older, previous] = [previous, row];
  }
  return previous[b.length] as number;
}
