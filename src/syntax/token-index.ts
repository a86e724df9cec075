/** A whole word or name, or how one starts or ends. */
export type Token = string | { head: string } | { tail: string };

/** Finds the few patterns that can match a subject, so that many patterns against many subjects stays linear. */
export class TokenIndex<T> {
  private readonly buckets = new Map<string, T[]>();
  private readonly unkeyed: T[] = [];
  private readonly headLengths = new Set<number>();
  private readonly tailLengths = new Set<number>();

  /** `required` are tokens that every subject matching `item` holds. The item is filed under the rarest so far. */
  add(item: T, required: readonly Token[]): void {
    let smallest: T[] | undefined;
    for (const token of required) {
      const key = this.keyOf(token);
      if (key.length < 2) continue;
      const bucket = this.buckets.get(key) ?? [];
      this.buckets.set(key, bucket);
      if (!smallest || bucket.length <= smallest.length) smallest = bucket;
    }
    (smallest ?? this.unkeyed).push(item);
  }

  candidates(words: readonly string[]): T[] {
    const keys = new Set<string>();
    for (const word of words) {
      keys.add(`=${word}`);
      for (const length of this.headLengths) keys.add(`^${word.slice(0, length)}`);
      for (const length of this.tailLengths) keys.add(`$${word.slice(-length)}`);
    }
    let found = this.unkeyed;
    for (const key of keys) found = this.buckets.has(key) ? found.concat(this.buckets.get(key) ?? []) : found;
    return found;
  }

  private keyOf(token: Token): string {
    if (typeof token === "string") return `=${token}`;
    const [lengths, mark, text] =
      "head" in token
        ? [this.headLengths, "^", token.head.slice(0, 40)]
        : [this.tailLengths, "$", token.tail.slice(-40)];
    if (text) lengths.add(text.length);
    return mark + text;
  }
}

/** What a word with `*` in it says of the words that match it. */
export function tokensOfWildcard(word: string): Token[] {
  const pieces = word.split("*");
  return pieces.length === 1 ? [word] : [{ head: pieces[0] ?? "" }, { tail: pieces.at(-1) ?? "" }];
}
