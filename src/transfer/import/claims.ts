import type { Lookups } from '../../data/check-value.js';
import type { Source } from '../../data/source.js';
import type { Key } from '../../model/config.js';
import type { Field } from '../../model/field.js';
import { eachPaced, type Claim, type Entry } from './entry.js';
import { Finders } from './finder.js';
import { addTo, keyRecord, type Id } from './meaning.js';

/** What is stored, as far as `Validate.unique` and `foreignKey` ask. */
export class Claims {
  readonly finders = new Finders();

  constructor(readonly source: Source) {}

  /** Reads for all of these rows at once. */
  async read(entries: readonly Entry[], signal: AbortSignal): Promise<void> {
    const values = new Map<Field, unknown[]>();
    const keys = new Map<Source, Key[]>();
    await eachPaced(entries, signal, ({ claims }) => {
      if (!claims) return;
      for (const { field, value, target } of claims) {
        if (target) addTo(keys, target, value as Key);
        else addTo(values, field, value);
      }
    });
    for (const [field, list] of values) await this.finders.of(this.source).findValues(field, list, signal);
    for (const [target, list] of keys) {
      const distinct = [...new Set(list)];
      await this.finders.of(target).findKeys(distinct.length, () => distinct, signal);
    }
  }

  /** The identity of the key that a claim is about. */
  keyIdOf(target: Source, key: unknown): Id | undefined {
    return this.finders.of(target).idOf(keyRecord(target.collection, key as Key));
  }

  /** Whether a claim that has been read for is true. */
  holds(entry: Entry, { field, value, target }: Claim): boolean {
    const finder = this.finders.of(target ?? this.source);
    if (!target)
      return finder
        .holdersOf(field, value)
        .every((record) => entry.stored && finder.idOf(record) === entry.id);
    const id = this.keyIdOf(target, value);
    // A row that it waits for will be there in time.
    const isAwaited = entry.needs?.some(
      (need) => need.field.name === field.name && (need.at !== undefined || need.entry.id === id),
    );
    return finder.byId.has(id) || Boolean(isAwaited);
  }

  /** The answers for one row's validators. Only what has not been read for costs a call. */
  lookupsFor(entry: Entry, signal: AbortSignal): Lookups {
    return {
      isTaken: async (field, value) => {
        await this.finders.of(this.source).findValues(field, [value], signal);
        return !this.holds(entry, { field, value });
      },
      exists: async (field, target, value) => {
        if (this.holds(entry, { field, value, target })) return true;
        await this.finders.of(target).findKeys(1, () => [value], signal);
        return this.holds(entry, { field, value, target });
      },
    };
  }
}
