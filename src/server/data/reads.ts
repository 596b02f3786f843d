import { isInScope } from '../../data/records.js';
import type { Row } from '../../model/config.js';
import { statusError } from '../../model/errors.js';
import { queryIn } from './query.js';
import { batchIn, keyIn, keysIn } from './request.js';
import { requireInScope, targetsInScope } from './scope.js';
import { shower } from './shown.js';
import type { VisitSource } from './visit.js';

export async function read(source: VisitSource, body: Row): Promise<unknown> {
  const query = queryIn(source, body.query);
  const { pages, visit, collection } = source;
  const page = await (query.cursor === undefined
    ? pages.read(query, visit.signal)
    : pages.fetch(query, visit.signal));
  // A `read` that overlooks a condition must not widen the scope.
  const records = collection.scope
    ? page.records.filter((record) => isInScope(source, record))
    : page.records;
  const total = records.length === page.records.length ? page.total : undefined;
  return { records: records.map(shower(source)), total, next: page.next };
}

export async function count(source: VisitSource, body: Row): Promise<number> {
  const { collection, visit } = source;
  if (!collection.count) throw statusError(403);
  return source.pages.count(queryIn(source, body.query), visit.signal);
}

export const readOne = async (source: VisitSource, { key }: Row): Promise<Row> =>
  shower(source)(await requireInScope(source, keyIn(source, key), source.visit.signal));

export async function readMany(source: VisitSource, body: Row): Promise<Row[]> {
  const keys = keysIn(source, batchIn(source, body.keys, 'keys'));
  const targets = await targetsInScope(source, keys, source.visit.signal);
  return targets.flatMap(({ record }) => (record ? [record] : [])).map(shower(source));
}
