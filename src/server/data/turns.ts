/** A write that hangs must not hold its record for ever. */
const MOST_HELD_MS = 10_000;

/** Lets the writes to one record take turns, so that within a process none falls between another's read and write. */
export class Turns {
  readonly #last = new Map<string, Promise<void>>();

  async take<T>(id: string, work: () => Promise<T>): Promise<T> {
    const before = this.#last.get(id);
    let release = (): void => undefined;
    const over = new Promise<void>((resolve) => (release = resolve));
    this.#last.set(id, over);
    await before;
    const timer = setTimeout(release, MOST_HELD_MS).unref();
    try {
      return await work();
    } finally {
      clearTimeout(timer);
      release();
      if (this.#last.get(id) === over) this.#last.delete(id);
    }
  }
}
