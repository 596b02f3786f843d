import type { Source } from '../../data/source.js';
import { planText } from '../../i18n/plan-messages.js';
import { withChanges } from '../../model/changes.js';
import { fieldOf, labelOf } from '../../model/collection.js';
import type { Key, Row } from '../../model/config.js';
import type { Field } from '../../model/field.js';
import { keyOf, keyText } from '../../model/key.js';
import { valueAt } from '../../model/path.js';
import { isEmpty, isObject, own, toText } from '../../model/plain.js';
import { itemsOf } from '../../model/relation.js';
import { typeOf } from '../../model/values/types.js';
import { eachPaced, type Entry } from './entry.js';
import type { Finder } from './finder.js';
import { addTo, folded, keyFieldsOf, plainId, type Id } from './meaning.js';

/** A record that a cell may mean. With `entry`, it is still to be created by that row. */
interface Match {
  record: Row;
  entry?: Entry;
}

interface Matches {
  keyed?: Match;
  named: Match[];
}

/** The pages that are worth reading to see whether cells that are all keys are names as well. */
const CALLS_FOR_DOUBT = 5;

/** What a relation holds for a record, in the form that its stored values have. */
export function itemFor(source: Source, field: Field, target: Source, record: Row): unknown {
  if (field.embedded) return record;
  const key = keyOf(target.collection, record);
  const [like] = itemsOf(source.examples.get(field.name));
  return typeof like === 'string' && typeof key === 'number' ? `${key}` : key;
}

/** Turns the keys and names in one column into what its relation holds. */
export class RelationColumn {
  /** By each distinct cell. */
  readonly #matches = new Map<Id, Matches>();
  /** What the cells that can be read in only one way are. */
  #kind: 'keys' | 'names' | undefined;

  constructor(
    readonly source: Source,
    readonly field: Field,
    readonly target: Source,
  ) {}

  #idOf(item: unknown): Id {
    const { collection } = this.target;
    return plainId(isObject(item) ? keyText(collection, keyOf(collection, item)) || item : item);
  }

  #itemsIn({ from }: Entry): readonly unknown[] {
    return itemsOf(own(from.values, this.field.name));
  }

  async #read(finder: Finder, ids: Id[], signal: AbortSignal): Promise<Row[]> {
    const { collection, examples } = this.target;
    const [keyField, ...others] = keyFieldsOf(collection) as [Field, ...Field[]];
    const like = examples.get(keyField.name);
    const numeric = typeOf(keyField).numeric ?? typeof like === 'number';
    const textual = !numeric && (typeof like === 'string' || keyField.type !== 'auto');
    const keys: Key[] = textual ? ids.map(String) : ids.filter((id) => !numeric || !isNaN(Number(id)));
    if (others.length) await finder.scanWithin(Infinity, signal);
    else await finder.findKeys(keys.length, () => keys, signal);
    const { recordLabel } = collection;
    const label = typeof recordLabel === 'string' ? fieldOf(collection, recordLabel) : undefined;
    const unkeyed = ids.filter((id) => !finder.byId.has(id));
    if (label && !finder.all) await finder.findValues(label, ids.map(String), signal);
    const holdersOf = (id: Id): readonly Row[] => (label ? finder.holdersOf(label, `${id}`) : []);
    // No filter finds many names whatever their case, or a name that a function makes.
    if (recordLabel && unkeyed.some((id) => !holdersOf(id).length)) await finder.scanWithin(Infinity, signal);
    else if (recordLabel && !label) await finder.scanWithin(CALLS_FOR_DOUBT, signal);
    return finder.all ?? [...finder.byId.values(), ...ids.flatMap(holdersOf)];
  }

  /** Finds what the cells of `entries` may mean. `peers` are the rows of the file, if they are of the target. */
  async learn(
    finder: Finder,
    entries: readonly Entry[],
    peers: readonly Entry[],
    signal: AbortSignal,
  ): Promise<void> {
    const { collection } = this.target;
    const wanted = new Set<Id>();
    await eachPaced(entries, signal, (entry) => {
      for (const item of this.#itemsIn(entry)) wanted.add(this.#idOf(item));
    });
    if (!wanted.size) return;
    const ids = [...wanted];
    const byKey = new Map<Id, Match>();
    const byName = new Map<string, [name: string, Match][]>();
    const add = (record: Row, entry?: Entry): void => {
      const key = keyOf(collection, record);
      const id = plainId(keyText(collection, key));
      const match = (key !== undefined && byKey.get(id)) || { record, entry };
      if (key !== undefined) byKey.set(id, match);
      const name = labelOf(collection, record);
      addTo(byName, folded(name), [name, match]);
    };
    await eachPaced(await this.#read(finder, ids, signal), signal, (record) => add(record));
    await eachPaced(peers, signal, (peer) => {
      if (peer.saved) add(peer.saved.record);
      else add(withChanges(peer.stored, peer.from.values), peer.stored ? undefined : peer);
    });
    await eachPaced(ids, signal, (id) => {
      const alike = byName.get(folded(`${id}`)) ?? [];
      const exact = alike.filter(([name]) => name === `${id}`);
      const named = [...new Set((exact.length ? exact : alike).map(([, match]) => match))];
      this.#matches.set(id, { keyed: byKey.get(id), named });
    });
    let [keys, names] = [false, false];
    await eachPaced([...this.#matches.values()], signal, ({ keyed, named }) => {
      keys ||= Boolean(keyed) && !named.length;
      names ||= !keyed && named.length > 0;
    });
    this.#kind = keys === names ? undefined : keys ? 'keys' : 'names';
  }

  #candidates(item: unknown): Match[] {
    const { keyed, named = [] } = this.#matches.get(this.#idOf(item)) ?? {};
    if (isObject(item) || (keyed && (this.#kind === 'keys' || !named.length))) return keyed ? [keyed] : [];
    return !keyed || this.#kind === 'names' ? named : [...new Set([keyed, ...named])];
  }

  #sayWhyNot(item: unknown, [first, second, ...rest]: Match[]): string {
    const { wording } = this.source;
    const { collection } = this.target;
    const text = toText(this.#idOf(item));
    if (!first || !second)
      return wording.say(planText.planNoMatch, { text, name: wording.noun(collection.singular) });
    if (first !== this.#matches.get(this.#idOf(item))?.keyed)
      return wording.say(planText.planManyNamed, { text, count: rest.length + 2 });
    const key = keyText(collection, keyOf(collection, second.record));
    return wording.say(planText.planKeyOrName, { text, key, keyed: labelOf(collection, first.record) });
  }

  resolve(entry: Entry): void {
    const { field, source } = this;
    const value = own(entry.from.values, field.name);
    if (isEmpty(value)) return;
    const held = entry.stored ? itemsOf(valueAt(entry.stored, field.name)) : [];
    const heldAs = (item: unknown): unknown => held.find((one) => this.#idOf(one) === this.#idOf(item));
    const items = itemsOf(value).map((item, at) => {
      const matches = this.#candidates(item);
      // What the record holds already stays, even if it is gone or shares its name.
      const kept = matches.length
        ? held.length
          ? matches.map(({ record }) => heldAs(record)).find((one) => one !== undefined)
          : undefined
        : heldAs(item);
      if (kept !== undefined) return kept;
      const [match] = matches;
      if (!match || matches.length > 1) {
        // A read-only column is only compared with what is stored.
        if (!field.editable && !field.primary) return item;
        entry.unsettled ||= matches.length > 1 || this.target === source;
        entry.refuse(field.name, this.#sayWhyNot(item, matches));
        return item;
      }
      if (match.entry && field.editable) (entry.needs ??= []).push({ field, entry: match.entry, at });
      return itemFor(source, field, this.target, match.record) ?? item;
    });
    entry.resolve(field.name, field.multiple ? items : items[0]);
  }
}
