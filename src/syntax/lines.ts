export interface Position {
  line: number;
  column: number;
}

/** Turns offsets into lines and columns, both counted from 1. */
export class Lines {
  private readonly starts: number[] = [0];

  constructor(private readonly text: string) {
    for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) this.starts.push(at + 1);
  }

  position(offset: number): Position {
    // An error at the very end belongs to the last line that exists.
    const inside = Math.max(0, Math.min(offset, this.text.length - (this.text.endsWith("\n") ? 1 : 0)));
    const line = partitionPoint(this.starts, (start) => start <= inside);
    return { line, column: inside - this.startOf(line) + 1 };
  }

  startOf(line: number): number {
    return this.starts[line - 1] ?? this.text.length;
  }

  /** The offset of the line's end, before its line break. */
  endOf(line: number): number {
    const end = (this.starts[line] ?? this.text.length + 1) - 1;
    return this.text[end - 1] === "\r" ? end - 1 : end;
  }
}

/** In a sorted list, the index of the first item for which `isBefore` is false. */
export function partitionPoint<T>(sorted: readonly T[], isBefore: (item: T) => boolean): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (isBefore(sorted[middle] as T)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The first line of `after` that is not as it was. `before` has Unix line ends. */
export function firstDifference(before: string, after: string): { start: number; end: number } {
  let at = 0;
  for (let old = 0; at < after.length && (after[at] === "\r" || after[at] === before[old++]); ) at++;
  const start = at ? after.lastIndexOf("\n", Math.min(at, after.length - 1) - 1) + 1 : 0;
  const end = after.indexOf("\n", start);
  return { start, end: end < 0 ? after.length : end };
}
