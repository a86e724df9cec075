import { partitionPoint } from "../syntax/lines.js";

/** What git printed for `ls-files` or `ls-tree`, kept as text: only a handful of its lines are ever looked at. */
export class Listing {
  readonly paths: string[] = [];
  private readonly starts: number[] = [];
  private order: number[] | undefined;

  /** `text` holds NUL-ended records of fields, a tab and a path. */
  constructor(private readonly text: string) {
    for (let start = 0, end = text.indexOf("\0"); end >= 0; start = end + 1, end = text.indexOf("\0", start)) {
      this.starts.push(start);
      this.paths.push(text.slice(text.indexOf("\t", start) + 1, end));
    }
  }

  /** The fields before the path. */
  fields(path: string): string[] | undefined {
    const index = this.indexOf(path);
    const start = this.starts[index];
    if (start === undefined || this.paths[index] !== path) return undefined;
    return this.text.slice(start, this.text.indexOf("\t", start)).split(" ");
  }

  private indexOf(path: string): number {
    const guess = partitionPoint(this.paths, (other) => other < path);
    if (this.paths[guess] === path) return guess;
    // Git sorts bytes, which differs from string order for some scripts, and a crafted tree need not be sorted at all.
    this.order ??= this.paths.every((other, index) => index === 0 || (this.paths[index - 1] as string) <= other)
      ? []
      : [...this.paths.keys()].sort((a, b) => ((this.paths[a] as string) < (this.paths[b] as string) ? -1 : 1));
    return this.order[partitionPoint(this.order, (index) => (this.paths[index] as string) < path)] ?? -1;
  }
}
