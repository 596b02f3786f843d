import { tableText } from '../i18n/table-messages.js';
import { fieldOf } from '../model/collection.js';
import type { Key, Row } from '../model/config.js';
import { statusError } from '../model/errors.js';
import { keyOf, looseId } from '../model/key.js';
import { withChanges } from '../model/changes.js';
import { valueAt } from '../model/path.js';
import { clone, isNil, toJson, toText } from '../model/plain.js';
import { isTextOrder, paddedNumbers, renumber } from '../model/positions.js';
import { isNumeric } from '../model/values/numeric.js';
import { typeOf } from '../model/values/types.js';
import { explainAll } from './field-errors.js';
import { scan } from './records.js';
import { commitEdit } from './save.js';
import type { Source } from './source.js';
import type { Emit } from './store.js';
import { requirePermission, write } from './write.js';

/** The keys of the records between which one is put. At an end of the list, one of them is `null`. */
export interface Neighbours {
  before: Key | null;
  after: Key | null;
}

const PAGE = 500;

/** The writes that a move takes. It reads the whole order, unfiltered, but only as far as it must. */
async function planMove(
  source: Source,
  key: Key,
  { before, after }: Neighbours,
  signal: AbortSignal,
): Promise<[Row, number | string][]> {
  const { collection, wording } = source;
  const { orderedBy = '' } = collection;
  const field = fieldOf(collection, orderedBy);
  const records: Row[] = [];
  const indexOf = (list: Row[], wanted: Key | null): number =>
    list.findIndex(
      (record) => looseId(collection, keyOf(collection, record)) === looseId(collection, wanted ?? undefined),
    );

  function numberOf(record: Row): number | null {
    const value = valueAt(record, orderedBy);
    if (isNil(value) || isNumeric(value)) return isNil(value) ? null : Number(value);
    throw new Error(wording.say(tableText.notNumbered, { name: orderedBy, value: toJson(value) }));
  }

  const textOf = (record: Row): string | null =>
    isNil(valueAt(record, orderedBy)) ? null : toText(valueAt(record, orderedBy));

  function plan(complete: boolean): [Row, number | string][] | undefined {
    const list = [...records];
    const from = indexOf(list, key);
    const [moved] = from < 0 ? [] : list.splice(from, 1);
    const anchor = indexOf(list, before ?? after);
    if (!moved || anchor < 0) return undefined;
    const to = anchor + Number(before !== null);
    list.splice(to, 0, moved);
    const values = list.map(numberOf);
    const lowest = values.reduce<number>((least, value) => Math.min(least, value ?? 0), 0);
    const numbering = {
      min: Number(field?.min ?? (lowest < 0 ? -Infinity : 0)),
      // Whole numbers may stand in a column that takes no others.
      fractions:
        field?.type === 'decimal' || values.some((value) => value !== null && !Number.isInteger(value)),
    };
    const numbers = renumber(values, to, numbering, complete);
    // Digits in a field that is not declared a number may be sorted as text, unless their order shows otherwise.
    const mayBeText =
      !(field && typeOf(field).numeric) &&
      records.some((record) => typeof valueAt(record, orderedBy) === 'string') &&
      isTextOrder(records.map(textOf));
    if (!numbers || (mayBeText && !complete)) return undefined;
    const written = mayBeText ? paddedNumbers(list.map(textOf), numbers) : numbers;
    return [...written].map(([at, value]) => [list[at] as Row, value]);
  }

  let enough = PAGE;
  for await (const record of scan(source, {}, signal, {
    size: PAGE,
    sort: [{ field: orderedBy, direction: 'asc' }],
  })) {
    if (records.push(clone(record)) < enough) continue;
    const writes = plan(false);
    if (writes) return writes;
    // Each plan goes through all the records so far.
    enough += PAGE * Math.ceil(enough / PAGE / 4);
  }
  const writes = plan(true);
  if (!writes) throw statusError(404);
  return writes;
}

/** Writes the numbers, and gives the stored records. If one write fails, those before it are taken back. */
async function renumberAll(
  source: Source,
  writes: Awaited<ReturnType<typeof planMove>>,
  emit: Emit,
): Promise<Row[]> {
  const { orderedBy = '' } = source.collection;
  const { signal } = new AbortController();
  const stored: Row[] = [];
  async function store(base: Row, value: unknown): Promise<Row> {
    const changes = { [orderedBy]: value };
    // The number is ours, not the user's, so the field need not be editable and its own checks do not apply.
    const checked = {
      filtered: changes,
      changes,
      record: withChanges(base, changes),
      errors: new Map<string, string>(),
    };
    return (await commitEdit(source, { base, values: changes, signal }, checked, { emit })).stored;
  }
  try {
    for (const [base, number] of writes) {
      const asText = typeof (valueAt(base, orderedBy) ?? source.examples.get(orderedBy)) === 'string';
      stored.push(await store(base, asText ? `${number}` : number));
    }
    return stored;
  } catch (cause) {
    let whole = true;
    for (const [at, record] of stored.entries()) {
      await store(record, valueAt(writes[at]?.[0], orderedBy) ?? null).catch(() => (whole = false));
    }
    throw whole
      ? cause
      : new Error(`${explainAll(cause, source)} ${source.wording.say(tableText.partlyMoved)}`, { cause });
  }
}

/** Stores a move, through `reorder` or else by renumbering as few records as their stored numbers allow. */
export async function moveRecord(
  source: Source,
  record: Row,
  neighbours: Neighbours,
  emit: Emit,
): Promise<void> {
  const { collection } = source;
  const { name } = collection;
  const key = keyOf(collection, record) as Key;
  const { signal } = new AbortController();
  let moved = record;
  requirePermission(source, 'update', record);
  // Whatever happens in here, the list then reads what is stored.
  await source.together(async () => {
    if (collection.reorder)
      return void (await write(source, () =>
        source.collection.reorder?.(key, { ...source.context, ...neighbours }),
      ));
    const writes = await planMove(source, key, neighbours, signal);
    for (const [base] of writes) requirePermission(source, 'update', base);
    const stored = await renumberAll(source, writes, emit);
    moved =
      stored.find((one) => looseId(collection, keyOf(collection, one)) === looseId(collection, key)) ??
      record;
  });
  emit('acp-reorder', { collection: name, key, record: moved });
}
