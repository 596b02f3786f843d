import type { Lookups } from '../../data/check-value.js';
import { explain } from '../../data/explain.js';
import { checkEdit, type Edit } from '../../data/save.js';
import type { Source } from '../../data/source.js';
import { planText } from '../../i18n/plan-messages.js';
import { withChanges } from '../../model/changes.js';
import { fieldOf, fieldsOf } from '../../model/collection.js';
import type { Row } from '../../model/config.js';
import { isEditable } from '../../model/editable.js';
import { isPassword, isVirtual, valueOf, type Field } from '../../model/field.js';
import { seedFor, startingValues } from '../../model/form-fields.js';
import { scopeOf } from '../../model/full-filter.js';
import { valueAt } from '../../model/path.js';
import { clone, isEmpty, isNil, own } from '../../model/plain.js';
import { defaultQuery } from '../../model/query.js';
import type { Entry } from './entry.js';
import { keyFieldsOf, sameness } from './meaning.js';
import { quickCheck, type Check } from './quick-check.js';

/** A field, with all that does not depend on the row worked out. */
interface Column {
  field: Field;
  name: string;
  /** Every object inherits something of this name. */
  inherited: boolean;
  check: Check | undefined;
  same(a: unknown, b: unknown): boolean;
  /** Whether a new record takes it, unless a rule must be asked. */
  creatable: boolean | undefined;
  /** A new record must have it. */
  asked: boolean;
  /** An empty cell may stand for `null`. */
  clearable: boolean;
}

/** Works out what each row would write, and what is wrong with it alone. */
export class Judge {
  readonly #columns: Column[];
  readonly #mayCreate: boolean;
  /** A new record's defaults, if they are the same for all. */
  readonly #starting: Row | undefined;
  /** Some rule looks at the whole record, so only the pipeline can judge a row. */
  readonly #holistic: boolean;

  constructor(readonly source: Source) {
    const { collection, store } = source;
    const scope = scopeOf(collection, store.user);
    const fields = [...new Set([...fieldsOf(collection), ...keyFieldsOf(collection)])].map((field) =>
      isVirtual(field) ? { ...field, editable: false } : field,
    );
    this.#columns = fields.map((field) => {
      const { name, editable, primary, required } = field;
      const creatable = typeof editable === 'function' ? undefined : isEditable(field, undefined, {}, null);
      return {
        field,
        name,
        inherited: name in Object.prototype,
        check: quickCheck(source, field),
        same: sameness(field),
        // Other files may refer to a new record by the key that it has in this one.
        creatable: primary ? true : creatable,
        asked: Boolean(required) && creatable !== false && field.showIn.includes('create'),
        clearable: !primary && !required && field.nullable !== false && !Object.hasOwn(scope, name),
      };
    });
    this.#mayCreate = source.can('create');
    const starting = this.#startingNow();
    const varies = [collection.defaults, ...fields.map((field) => field.default)].some(
      (given) => typeof given === 'function',
    );
    this.#starting = varies ? undefined : starting;
    this.#holistic =
      Boolean(collection.validate ?? collection.schema) ||
      Object.keys(starting).some((name) => !fieldOf(collection, name)) ||
      fields.some(
        ({ name, required, when, editable }) =>
          (required && (when !== undefined || typeof editable === 'function')) ||
          fields.some((other) => other.name.startsWith(`${name}.`)),
      );
  }

  #startingNow(): Row {
    const { collection, store } = this.source;
    return startingValues(collection, seedFor(collection, defaultQuery(collection), store.user));
  }

  #isEditable(field: Field, { stored, values }: Entry): boolean {
    const { store, exampleRecord } = this.source;
    return isEditable(field, stored, stored ?? withChanges(undefined, values, exampleRecord), store.user);
  }

  /** Judges a row with no waiting, and tells whether `thoroughly` must follow. */
  quickly(entry: Entry): boolean {
    return entry.stored ? this.#update(entry, entry.stored) : this.#create(entry);
  }

  #create(entry: Entry): boolean {
    const { values } = entry;
    const starting = this.#starting ?? this.#startingNow();
    // Most rows write just what they hold, and need no copy.
    let changes = values;
    let unsure = this.#holistic;
    const columns = this.#columns;
    for (let at = 0; at < columns.length; at++) {
      const column = columns[at] as Column;
      const { name, field, check } = column;
      const cell = column.inherited ? own(values, name) : values[name];
      let value = cell;
      if (isNil(cell) || column.creatable !== true || (cell === '' && field.primary)) {
        const open = cell !== undefined && (column.creatable ?? this.#isEditable(field, entry));
        const fallback = own(starting, name);
        if (!open && !isEmpty(cell) && !column.same(cell, fallback)) (entry.passedOver ??= []).push(name);
        const isMeant = isEmpty(cell)
          ? !field.primary && (cell !== null || (column.clearable && (field.nullable ?? !isNil(fallback))))
          : true;
        if (!open || !isMeant) value = fallback;
        if (value !== cell && changes === values) changes = this.#before(at, values);
      }
      if (value !== undefined && changes !== values) changes[name] = value;
      if (value === undefined && !column.asked) continue;
      const message = this.#holistic ? undefined : check?.(value, entry);
      if (message) entry.refuse(name, message);
      unsure ||= !check;
    }
    entry.changes = this.#holistic ? { ...this.#besidesFields(starting), ...changes } : changes;
    if (!this.#mayCreate) entry.refuse('', this.source.wording.say(planText.planCannotCreate));
    return unsure && this.#mayCreate;
  }

  /** A copy of the values of the columns before one. */
  #before(end: number, values: Row): Row {
    const copy: Row = {};
    for (let at = 0; at < end; at++) {
      const { name, inherited } = this.#columns[at] as Column;
      const value = inherited ? own(values, name) : values[name];
      if (value !== undefined) copy[name] = value;
    }
    return copy;
  }

  #besidesFields(starting: Row): Row {
    const { collection } = this.source;
    return Object.fromEntries(Object.entries(starting).filter(([name]) => !fieldOf(collection, name)));
  }

  #update(entry: Entry, stored: Row): boolean {
    const { source } = this;
    let unsure = this.#holistic;
    for (const { field, name, check, same } of this.#columns) {
      const value = own(entry.values, name);
      if (value === undefined || field.primary || isVirtual(field)) continue;
      if (isPassword(field) ? isEmpty(value) : same(value, shownIn(stored, field))) continue;
      if (!this.#isEditable(field, entry)) {
        (entry.passedOver ??= []).push(name);
        continue;
      }
      const isText = (field.type === 'string' || field.type === 'text') && !field.options;
      const written = value === null && isText && field.nullable === false ? '' : value;
      (entry.changes ??= {})[name] = written;
      const message = this.#holistic ? undefined : check?.(written, entry);
      if (message) entry.refuse(name, message);
      unsure ||= !check;
    }
    if (!entry.changes) return false;
    // It may be the backend's own object, and the merge needs it as it was.
    entry.stored = clone(stored);
    if (source.can('update', stored)) return unsure;
    entry.refuse('', source.wording.say(planText.planCannotUpdate));
    return false;
  }

  /** Runs the pipeline's checks. What they would have to read is noted, to be read for all rows at once. */
  async thoroughly(entry: Entry, signal: AbortSignal): Promise<void> {
    const { source } = this;
    const { stored } = entry;
    entry.claims = undefined;
    const lookups: Lookups = {
      isTaken: (field, value) => !(entry.claims ??= []).push({ field, value }),
      exists: (field, target, value) => (entry.claims ??= []).push({ field, value, target }) > 0,
    };
    try {
      const edit = { ...editOf(source, entry, entry.changes ?? {}), lookups, signal };
      const { changes, errors } = await checkEdit(source, edit, !entry.faults);
      for (const [name, message] of errors) entry.refuse(name, message);
      // A filter may have turned a value into the stored one.
      const differing = Object.entries(changes).filter(([name, value]) => {
        const column = stored && this.#columns.find((one) => one.name === name);
        return !column || isPassword(column.field) || !column.same(value, valueAt(stored, name));
      });
      entry.changes = differing.length || !stored ? Object.fromEntries(differing) : undefined;
    } catch (error) {
      signal.throwIfAborted();
      entry.refuse('', explain(error, source.wording));
    }
  }
}

function shownIn(stored: Row, field: Field): unknown {
  try {
    return valueOf(field, stored);
  } catch {
    // A computed column is never written, so its fault is no reason to refuse a file.
    return undefined;
  }
}

/** A row's changes as the pipeline takes them. Its key, and what it did not give, may fill read-only fields. */
export function editOf(
  { collection, store }: Source,
  { stored, values: given, passedOver }: Entry,
  changes: Row,
): Pick<Edit, 'base' | 'values' | 'defaults'> {
  if (stored) return { base: stored, values: changes };
  const isEntered = ([name]: [string, unknown]): boolean => {
    const field = fieldOf(collection, name);
    if (!field || field.primary || isEmpty(own(given, name)) || passedOver?.includes(name)) return false;
    return isEditable(field, undefined, changes, store.user);
  };
  return { values: Object.fromEntries(Object.entries(changes).filter(isEntered)), defaults: changes };
}
