import type { Row } from '../../../model/config.js';
import { isPlain, own } from '../../../model/plain.js';
import type { Dialect } from '../../adapters/rest/index.js';
import type { Schema } from '../fields/schema.js';
import type { Schemas } from '../fields/schemas.js';
import { dig, wrap } from './envelopes.js';
import type { RecordOperation } from './resources.js';

/** A related record, where the request takes only its key. */
function asTaken(schemas: Schemas, value: unknown, { type, keywords }: Schema): unknown {
  if (Array.isArray(value) && type === 'array')
    return value.map((item) => asTaken(schemas, item, schemas.read(keywords.items)));
  return isPlain(value) && (type === 'integer' || type === 'string') ? (own(value, 'id') ?? value) : value;
}

/**
 * The properties of a write. Those that the description gives only to replies are left out. Those that it does not
 * know at all go back as they came, since a PUT might otherwise erase them.
 */
function sendable(schemas: Schemas, values: Row, sent: Schema, record: Schema, key: readonly string[]): Row {
  const entries = Object.entries(values).flatMap(([name, value]): [string, unknown][] => {
    if (!sent.properties.has(name))
      return record.properties.has(name) || sent.keywords.additionalProperties === false
        ? []
        : [[name, value]];
    const schema = schemas.read(sent.properties.get(name));
    // A stored file is read as its URL, which is no upload.
    const isOldFile =
      (schema.keywords.format === 'binary' || schema.type === 'file') && typeof value === 'string';
    return isOldFile || (schema.keywords.readOnly && !key.includes(name))
      ? []
      : [[name, asTaken(schemas, value, schema)]];
  });
  return Object.fromEntries(entries);
}

/** How one operation's request and reply hold a record. */
export function recordDialect(
  schemas: Schemas,
  { operation, sent, got }: RecordOperation,
  record: Schema,
  key: readonly string[],
): Dialect {
  const mediaType = operation.body?.mediaType ?? '';
  return {
    ...(got && { record: (body) => dig(body, got.at) }),
    ...(sent && {
      encoding: mediaType.includes('multipart') ? 'multipart' : mediaType.includes('form') ? 'form' : 'json',
      body(values, context) {
        // Even a PATCH may demand some properties.
        const { previous = {} } = context as { previous?: Row };
        const demanded = Object.fromEntries(
          Object.entries(previous).filter(([name]) => sent.schema.required.has(name)),
        );
        return wrap(sendable(schemas, { ...demanded, ...values }, sent.schema, record, key), sent.at);
      },
    }),
  };
}
