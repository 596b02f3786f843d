import type { Collection } from '../../model/collection.js';
import type { Key, KeyPart, Row } from '../../model/config.js';
import type { Field } from '../../model/field.js';
import { keyOf, keyParts, looseId } from '../../model/key.js';
import { equal } from '../../model/plain.js';
import { compareNumbers } from '../../model/values/order.js';

/** A whole number, in the type that the records hold it in. */
export type Serial = number | bigint | string;

export const isSerial = (key: unknown): key is Serial =>
  typeof key !== 'object' && /^(0|-?[1-9]\d*)$/.test(String(key));

/** Finds a record's slot by its key. */
export class KeyIndex {
  /** Every key is a whole number. */
  serial = true;
  readonly #slots = new Map<string, { slot: number; key: Key }[]>();

  constructor(
    readonly collection: Pick<Collection, 'primaryKey'>,
    /** The highest whole number that has ever been a key. */
    public highest: Serial | undefined,
  ) {}

  add(slot: number, row: Row): void {
    const key = keyOf(this.collection, row);
    if (key === undefined) return;
    const id = looseId(this.collection, key);
    this.#slots.set(id, [...(this.#slots.get(id) ?? []), { slot, key }]);
    if (!isSerial(key)) this.serial = false;
    else if (this.highest === undefined || compareNumbers(key, this.highest) > 0) this.highest = key;
  }

  remove(slot: number, row: Row): void {
    const id = looseId(this.collection, keyOf(this.collection, row));
    const rest = this.#slots.get(id)?.filter((entry) => entry.slot !== slot);
    if (rest?.length) this.#slots.set(id, rest);
    else this.#slots.delete(id);
  }

  exact(key: Key): number | undefined {
    const parts = keyParts(this.collection, key);
    return this.#alike(key).find((entry) => equal(keyParts(this.collection, entry.key), parts))?.slot;
  }

  /** `"42"` finds the record `42`, unless there is a record `"42"`. */
  find(key: Key): number | undefined {
    return this.exact(key) ?? this.#alike(key)[0]?.slot;
  }

  /** A key that no record has or has had. */
  generate(field: Field | undefined): KeyPart {
    const { highest } = this;
    if (!this.serial || (highest === undefined && field?.type === 'string')) return randomId();
    const next = BigInt(highest ?? 0) + 1n;
    if (typeof highest === 'bigint') return next;
    return typeof highest !== 'string' && Number.isSafeInteger(Number(next)) ? Number(next) : `${next}`;
  }

  #alike(key: Key): { slot: number; key: Key }[] {
    // A missing key reads as "", which a record may have.
    const missing = keyParts(this.collection, key).some((part) => part === undefined || part === null);
    return (!missing && this.#slots.get(looseId(this.collection, key))) || [];
  }
}

/** A version 4 UUID. `crypto.randomUUID` exists only in secure contexts. */
export function randomId(): string {
  const digits = crypto.getRandomValues(new Uint8Array(36));
  return 'xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx'.replace(/[xy]/g, (place, at: number) => {
    const digit = (digits[at] ?? 0) % 16;
    return (place === 'x' ? digit : 8 + (digit % 4)).toString(16);
  });
}
