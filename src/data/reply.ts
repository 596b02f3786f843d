import type { Row } from '../model/config.js';
import { encodeKey, keyOf, keyText } from '../model/key.js';
import { valueAt } from '../model/path.js';
import { isNil, isObject } from '../model/plain.js';
import type { WrongReply } from './wrong-reply.js';
import type { Source } from './source.js';

export interface Reply {
  records: readonly Row[];
  total?: number;
  /** `null` when a backend that pages by cursor has no more. */
  next?: string | null;
}

/** Throws an error that says what came and what was expected. Its words load only when they are needed. */
export async function refuseReply(source: Source, wrong: WrongReply): Promise<never> {
  const { describeWrongReply } = await import('./wrong-reply.js');
  throw new Error(describeWrongReply(source.wording, wrong));
}

/** Totals often come from a header, as text. */
export async function checkTotal(source: Source, operation: string, got: unknown): Promise<number> {
  const countable = ['number', 'string', 'bigint'].includes(typeof got) && /^\d+$/.test(String(got));
  return countable ? Number(got) : refuseReply(source, { message: 'wrongTotal', operation, got });
}

async function findWrongRow(
  source: Source,
  records: readonly Row[],
): Promise<Omit<WrongReply, 'operation'> | undefined> {
  const { collection, config, keyless } = source;
  const keyDeclared =
    config.primaryKey ?? collection.primaryKey.some((name) => config.fields?.[name]?.primary);
  if (keyless && !keyDeclared) return undefined;
  const seen = new Set<string>();
  for (const [index, record] of records.entries()) {
    // A `local` collection may have a million records, and the page must not freeze.
    if ((index + 1) % 3e4 === 0) await new Promise((resume) => setTimeout(resume));
    const key = keyOf(collection, record);
    if (key === undefined) {
      const field = collection.primaryKey.find((name) => isNil(valueAt(record, name))) ?? '';
      return { message: 'missingKey', params: { row: index + 1, field } };
    }
    if (seen.size === seen.add(encodeKey(collection, key)).size) {
      return { message: 'duplicateKey', params: { key: keyText(collection, key) } };
    }
  }
  return undefined;
}

export async function checkReply(source: Source, operation: string, got: unknown): Promise<Reply> {
  const { records, total, next } = isObject(got) ? got : { records: got, total: undefined, next: undefined };
  if (!Array.isArray(records)) return refuseReply(source, { message: 'wrongList', operation, got });
  const index = records.findIndex((record) => !isObject(record));
  if (index >= 0) {
    return refuseReply(source, {
      message: 'wrongRow',
      operation,
      got: records[index],
      params: { row: index + 1 },
    });
  }
  // The array may be the backend's own, which its next write changes.
  const rows = [...(records as Row[])];
  source.learn(rows);
  const wrong = await findWrongRow(source, rows);
  if (wrong) return refuseReply(source, { ...wrong, operation });
  return {
    records: rows,
    total: isNil(total) ? undefined : await checkTotal(source, operation, total),
    next:
      next === '' || (next === undefined && isObject(got) && 'next' in got && isNil(total))
        ? null
        : (next as Reply['next']),
  };
}
