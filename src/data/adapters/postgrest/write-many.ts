import { Wording } from '../../../i18n/wording.js';
import { withChanges } from '../../../model/changes.js';
import { fieldOf } from '../../../model/collection.js';
import type { Key, Row } from '../../../model/config.js';
import { statusOf } from '../../../model/errors.js';
import { keyOf, looseId } from '../../../model/key.js';
import type { PartFailure } from '../../../model/list-config.js';
import { inBatches } from '../../batches.js';
import { explain } from '../../explain.js';
import { fieldErrorsOf, withCause } from '../../field-errors.js';
import { keysFilter, partsOf, readMany, readOne } from './by-key.js';
import { isPath } from './matching.js';
import { codeOf, quote, rowsOf, type Params, type Scope } from './table.js';
import { forbidden, gone, requireJson, update } from './write.js';

type Failure = [index: number, error: unknown];

/** The database refused what some row holds, so the others may still be written. */
const isAboutRows = (error: unknown): boolean =>
  /^(2[23]|44|P0)/.test(String(codeOf(error))) || (codeOf(error) === '42501' && statusOf(error) === 403);

function messageOf({ collection }: Scope, error: unknown): string {
  const wording = new Wording('en', undefined, [collection.messages]);
  const fields = [...fieldErrorsOf(error, wording)].map(
    ([name, message]) => `${wording.text(fieldOf(collection, name)?.label ?? name)}: ${message}`,
  );
  return fields.join(' ') || explain(error, wording);
}

/**
 * Writes each batch. A request is one transaction, so one bad row takes back the rest: the batch is then
 * halved until that row stands alone. `write` gives the failures that raised no error.
 */
async function inHalves<T>(
  batches: readonly (readonly T[])[],
  write: (items: readonly T[]) => Promise<Failure[]>,
): Promise<Failure[]> {
  const failures: Failure[] = [];
  const waiting = [...batches];
  const total = batches.flat().length;
  let done = 0;
  for (let items = waiting.shift(); items; items = waiting.shift()) {
    try {
      for (const [at, error] of await write(items)) failures.push([done + at, error]);
    } catch (error) {
      if (!isAboutRows(error)) {
        // Thrown, it would pass for the failure of what has been written too.
        if (done === failures.length) throw error;
        while (done < total) failures.push([done++, error]);
        break;
      }
      if (items.length > 1) {
        const half = items.length >> 1;
        waiting.unshift(items.slice(0, half), items.slice(half));
        continue;
      }
      failures.push([done, error]);
    }
    done += items.length;
  }
  return failures;
}

const returning = { prefer: 'return=representation' };

export async function createMany(scope: Scope, records: readonly Row[]): Promise<Row[] | PartFailure> {
  const namesOf = (record: Row): string[] => Object.keys(record).filter((name) => record[name] !== undefined);
  let stored: Row[] = [];
  const failures = await inHalves(records.length ? [records.map(requireJson)] : [], async (body) => {
    const columns = [...new Set(body.flatMap(namesOf))];
    // Left to itself, PostgREST gives null, not the default, to a column that only other records have.
    const uneven = body.some((record) => namesOf(record).length < columns.length);
    const headers = uneven ? { prefer: `${returning.prefer},missing=default` } : returning;
    const params: Params = uneven ? [['columns', columns.map(quote).join()]] : [];
    stored = stored.concat(await rowsOf(scope, params, { method: 'POST', headers, body, signal: undefined }));
    return [];
  });
  if (!failures.length) return stored;
  return {
    errors: failures.map(([index, error]) => withCause({ index, message: messageOf(scope, error) }, error)),
  };
}

async function report(
  scope: Scope,
  keys: readonly Key[],
  batches: Key[][],
  write: (keys: readonly Key[]) => Promise<Failure[]>,
): Promise<PartFailure> {
  const failures = await inHalves(batches, write);
  return {
    errors: failures.map(([at, error]) =>
      withCause({ key: keys[at], message: messageOf(scope, error) }, error),
    ),
  };
}

/** One request for many keys. Of those that it did not reach, it finds out which are gone. */
function writeByKeys(scope: Scope, keys: readonly Key[], method: string, body?: Row): Promise<PartFailure> {
  const { collection } = scope;
  const select: Params[number] = ['select', collection.primaryKey.map(quote).join()];
  const idsOf = (rows: Row[]): Set<string> =>
    new Set(rows.map((row) => looseId(collection, keyOf(collection, row))));
  return report(scope, keys, inBatches(keys, collection.primaryKey), async (batch) => {
    const init = { method, headers: returning, body, signal: undefined };
    const reached = idsOf(await rowsOf(scope, [...keysFilter(scope, batch), select], init));
    const missed = batch.filter((key) => !reached.has(looseId(collection, key)));
    // The write has happened, so a failure here must not stand for all of it.
    const there = await readMany(scope, missed).then(idsOf, () => undefined);
    return missed.flatMap((key): Failure[] => {
      const at = batch.indexOf(key);
      if (!there || there.has(looseId(collection, key))) return [[at, forbidden()]];
      return method === 'DELETE' ? [] : [[at, gone()]];
    });
  });
}

export async function deleteMany(scope: Scope, keys: readonly Key[]): Promise<PartFailure> {
  for (const key of keys) partsOf(scope, key);
  return writeByKeys(scope, keys, 'DELETE');
}

export async function updateMany(scope: Scope, keys: readonly Key[], changes: Row): Promise<PartFailure> {
  for (const key of keys) partsOf(scope, key);
  const names = Object.keys(requireJson(changes));
  if (!names.length) return { errors: [] };
  const paths = await Promise.all(names.map((name) => isPath(scope, name)));
  const movesKeys = names.some((name) => scope.collection.primaryKey.includes(name));
  if (!paths.includes(true) && !movesKeys) return writeByKeys(scope, keys, 'PATCH', changes);

  // Each record keeps the rest of its JSON, and a new key would not tell which record it came from.
  const singles = keys.map((key) => [key]);
  return report(scope, keys, singles, async ([key]) => {
    const previous = await readOne(scope, key as Key);
    if (!previous) return [[0, gone()]];
    try {
      await update(scope, key as Key, withChanges(previous, changes), { changes, previous });
      return [];
    } catch (error) {
      if (![403, 404, 412].includes(statusOf(error) ?? 0)) throw error;
      return [[0, error]];
    }
  });
}
