/** Finds the few patterns that can match a subject, so that many patterns against many subjects stays linear. */
export class TokenIndex<T> {
  private readonly buckets = new Map<string, T[]>();
  private readonly unkeyed: T[] = [];

  /** `required` are tokens that every subject matching `item` holds. The item is filed under the rarest so far. */
  add(item: T, required: readonly string[]): void {
    let smallest: T[] | undefined;
    for (const token of required) {
      const bucket = this.buckets.get(token) ?? [];
      this.buckets.set(token, bucket);
      if (!smallest || bucket.length <= smallest.length) smallest = bucket;
    }
    (smallest ?? this.unkeyed).push(item);
  }

  *candidates(tokens: readonly string[]): Generator<T> {
    yield* this.unkeyed;
    for (const token of new Set(tokens)) yield* this.buckets.get(token) ?? [];
  }
}
