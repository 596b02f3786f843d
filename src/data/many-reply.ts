// What a call for many records says of each one.
import type { Key, Row } from '../model/config.js';
import { looseId } from '../model/key.js';
import type { PartFailure } from '../model/list-config.js';
import { isObject, toArray, toText } from '../model/plain.js';
import { explain } from './explain.js';
import { causes, labelledErrorsOf } from './field-errors.js';
import type { Source } from './source.js';

/** What `createMany` says of each record that it was sent. A list of another length does not tell which is which. */
export const repliesIn = (reply: unknown, sent: readonly Row[]): unknown[] =>
  Array.isArray(reply) && reply.length === sent.length ? reply : [];

/** The errors that a reply reports, by the position of their key. One that names no record counts for all. */
export function failuresIn(source: Source, keys: readonly Key[], reply: unknown): Map<number, Error> {
  const { collection } = source;
  const positions = new Map(keys.map((key, at) => [looseId(collection, key), at]));
  const errors =
    reply === false ? [{}] : toArray(isObject(reply) ? (reply as PartFailure).errors : undefined);
  return new Map(
    errors.flatMap((error: unknown) => {
      const { key, index, message }: NonNullable<PartFailure['errors']>[number] = isObject(error)
        ? error
        : { message: toText(error) };
      const at = key === undefined ? index : positions.get(looseId(collection, key));
      const cause = causes.get(error as object);
      const said = cause
        ? labelledErrorsOf(cause, source).join(' ') || explain(cause, source.wording)
        : message;
      return (at !== undefined && at in keys ? [at] : [...keys.keys()]).map(
        (one) => [one, new Error(said)] as const,
      );
    }),
  );
}
