interface Waiting<Key, Result> {
  key: Key;
  resolve(result: Result): void;
  reject(error: unknown): void;
}

/** Gathers the loads asked for at about the same time into one call. While it runs, the next batch fills. */
export class Batcher<Key, Result> {
  private waiting: Waiting<Key, Result>[] = [];
  private busy = false;

  /** `loadAll` answers in the order asked. */
  constructor(
    private readonly loadAll: (keys: Key[]) => Promise<readonly Result[]>,
    private readonly schedule: (flush: () => void) => unknown = setImmediate,
  ) {}

  load(key: Key): Promise<Result> {
    return new Promise((resolve, reject) => {
      this.waiting.push({ key, resolve, reject });
      this.wake();
    });
  }

  private wake(): void {
    if (this.busy || !this.waiting.length) return;
    this.busy = true;
    this.schedule(() => void this.flush());
  }

  private async flush(): Promise<void> {
    const batch = this.waiting;
    this.waiting = [];
    try {
      const results = await this.loadAll(batch.map(({ key }) => key));
      for (const [index, { resolve }] of batch.entries()) resolve(results[index] as Result);
    } catch (error) {
      for (const { reject } of batch) reject(error);
    }
    this.busy = false;
    this.wake();
  }
}
