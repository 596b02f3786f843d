import { postgrestText } from '../../../i18n/postgrest-messages.js';
import { saidError } from '../../../i18n/said-error.js';
import type { Key, Row } from '../../../model/config.js';
import { holdsFile } from '../../../model/holds-file.js';
import { sameStored } from '../../../model/merge.js';
import { isObject, own } from '../../../model/plain.js';
import { isBadValue, keyFilter, readOne } from './by-key.js';
import { byValue, byVersion, isUnfit } from './precondition.js';
import { notRows } from './refusal.js';
import { codeOf, request, type Params, type Scope } from './table.js';

/** A row whose other columns change this often during one save is reported as a conflict. */
const MOST_TRIES = 8;

export const gone = (): Error => saidError(postgrestText.pgGone, {}, { status: 404 });

/** Row-level security, or a trigger, makes a write match nothing without a word. */
export const forbidden = (): Error => saidError(postgrestText.pgForbidden, {}, { status: 403 });

const conflict = (): Error => saidError(postgrestText.pgChanged, {}, { status: 412 });

/** As JSON, a file would be stored as `{}`. */
export function requireJson(values: Row): Row {
  const [name] = Object.entries(values).find(([, value]) => holdsFile(value)) ?? [];
  if (name === undefined) return values;
  throw new TypeError(`Field "${name}": PostgREST takes no files. Give the field an \`upload\` function.`);
}

/**
 * Writes one row, and gives it, or `null` if none matched. Asked for a single object, PostgREST takes back
 * a write that reached several rows, so a `primaryKey` that is not unique does no harm.
 */
async function writeOne(scope: Scope, method: string, params: Params, body?: Row): Promise<Row | null> {
  const headers = { prefer: 'return=representation', accept: 'application/vnd.pgrst.object+json' };
  try {
    const reply = await request(scope, params, { method, headers, body, signal: undefined });
    if (!isObject(reply.body)) throw notRows(scope);
    return reply.body;
  } catch (error) {
    if (codeOf(error) !== 'PGRST116') throw error;
    const rows = Number(/\d+/.exec(String((error as { body: Row }).body.details)));
    if (rows) throw saidError(postgrestText.pgKeyShared, { count: rows }, { status: 400 });
    return null;
  }
}

export async function create(scope: Scope, record: Row): Promise<Row> {
  const stored = await writeOne(scope, 'POST', [], requireJson(record));
  if (!stored) throw forbidden();
  return stored;
}

export async function remove(scope: Scope, key: Key): Promise<true> {
  const removed = await writeOne(scope, 'DELETE', keyFilter(scope, key)).catch((error: unknown) => {
    if (!isBadValue(error)) throw error;
  });
  if (removed) return true;
  throw (await readOne(scope, key)) ? forbidden() : gone();
}

/** The columns to write. A change to `address.city` writes all of `address`. */
function changedColumns(record: Row, { changes, previous }: Edit): Row {
  const names = changes
    ? Object.keys(changes).map((name) => (Object.hasOwn(record, name) ? name : name.replace(/\..*/s, '')))
    : Object.keys(record).filter((name) => !previous || !sameStored(own(record, name), own(previous, name)));
  return Object.fromEntries(names.map((name) => [name, own(record, name) ?? own(changes, name) ?? null]));
}

interface Edit {
  changes?: Row;
  previous?: Row;
}

/** Writes the changed columns, and only if they still hold their previous values. Otherwise it throws a 412. */
export async function update(scope: Scope, key: Key, record: Row, edit: Edit = {}): Promise<Row> {
  const target = keyFilter(scope, key);
  const body = requireJson(changedColumns(record, edit));
  const names = Object.keys(body);
  const previous = scope.collection.conflicts === 'overwrite' ? {} : (edit.previous ?? {});
  const expected = Object.entries(previous).filter(([name]) => names.includes(name));
  const patch = (conditions: Params): Promise<Row | null> =>
    writeOne(scope, 'PATCH', [...target, ...conditions], body);

  if (!names.length || !expected.length) {
    const stored = await (names.length ? patch([]) : readOne(scope, key));
    if (stored) return stored;
    throw (await readOne(scope, key)) ? forbidden() : gone();
  }

  const direct = byValue(scope, expected);
  try {
    const stored = direct && (await patch(direct));
    if (stored) return stored;
  } catch (error) {
    if (!isUnfit(error)) throw error;
  }

  // The values cannot stand in a filter, or matched no row. A look at the row tells which, and why.
  for (let tries = 0, refused = ''; tries < MOST_TRIES; tries++) {
    const current = await byVersion(scope, key, expected);
    if (!current) throw gone();
    if (current.changed) throw conflict();
    if (String(current.conditions) === refused) throw forbidden();
    const stored = await current.attempt(patch);
    if (stored) return stored;
    refused = String(current.conditions);
  }
  throw conflict();
}
