import type { Row } from '../../../model/config.js';
import { isObject, own } from '../../../model/plain.js';
import { boundsFor, checkDepth } from '../limits.js';
import { sampleFields } from './samples.js';
import { schemaFields } from './schema-fields.js';
import { Schemas } from './schemas.js';
import type { Fields, Report } from './shape.js';

const warn: Report = (name, reason) => console.warn(`fieldsFrom, "${name}": ${reason}`);

const isSchema = ({ $schema, $ref, type, properties, items, allOf, oneOf, anyOf }: Row): boolean =>
  typeof ($schema ?? $ref) === 'string' ||
  [allOf, oneOf, anyOf].some(Array.isArray) ||
  (type === 'array' && isObject(items)) ||
  (isObject(properties) && ([type].flat().includes('object') || Object.values(properties).every(isObject)));

function fromSchema(document: object, depth: number): Fields {
  const schemas = new Schemas(document, depth);
  const whole = schemas.read(document);
  const record = whole.type === 'array' ? schemas.read(whole.keywords.items) : whole;
  const fields = schemaFields({ schemas, report: warn }, record);
  for (const [ref, reason] of schemas.broken) warn(ref, reason);
  if (!record.properties.size)
    throw new TypeError(
      '`fieldsFrom` needs the schema of an object with properties, or of an array of those.',
    );
  const id = own(fields, 'id');
  return id?.editable === false ? { ...fields, id: { type: 'auto' } } : fields;
}

export async function fieldsFrom(source: object): Promise<Fields> {
  const bounds = boundsFor('The source of `fieldsFrom`');
  if (isObject(source) && '_zod' in source)
    return fromSchema((await import('./zod.js')).zodToJson(source), bounds.depth);
  if (isObject(source) && '~standard' in source)
    throw new TypeError('`fieldsFrom` reads the schemas of zod 4. Turn any other into a JSON Schema first.');
  checkDepth(source, bounds);
  if (isObject(source) && isSchema(source)) return fromSchema(source, bounds.depth);
  const records: unknown[] = [source].flat();
  if (!records.length || !records.every(isObject))
    throw new TypeError(
      '`fieldsFrom` takes a zod schema, a JSON Schema, or at least one sample record (an object).',
    );
  const fields = sampleFields(records, warn);
  return own(fields, 'id') ? { ...fields, id: { type: 'auto' } } : fields;
}
