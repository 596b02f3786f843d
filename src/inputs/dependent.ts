import type { Row } from '../model/config.js';
import { observed } from '../model/observed.js';
import { equal, own } from '../model/plain.js';
import type { EditorOwner } from './editor.js';

/** The form's record, for a user's function. It notes what the function reads, and so knows when to call it again. */
export class Dependent {
  readonly record: Row;
  readonly #given: Row;
  readonly #seen = new Set<string>();

  /** @param ownName A field that the function does not depend on, even if it reads it. */
  constructor(
    readonly owner: EditorOwner,
    readonly ownName?: string,
  ) {
    // A field that is still empty must be there to be read.
    const names = Object.keys(owner.source.collection.fields).map((name) => name.split('.')[0] ?? name);
    this.#given = { ...Object.fromEntries(names.map((name) => [name, undefined])), ...owner.record() };
    this.record = observed(this.#given, this.#seen);
  }

  changed(): boolean {
    if (!this.#seen.size) return false;
    const now = this.owner.record();
    return [...this.#seen].some(
      (name) => name !== this.ownName && !equal(own(now, name), own(this.#given, name)),
    );
  }
}
