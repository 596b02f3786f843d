import { toArray } from '../../../model/plain.js';
import type { Schema } from '../fields/schema.js';
import type { Schemas } from '../fields/schemas.js';
import { squash, stemOf } from '../names.js';
import { listIn, recordIn, type ListShape, type Wrapped } from './envelopes.js';
import { obstacleToListing } from './list-parameters.js';
import type { Operation } from './operations.js';

/** An operation on one record, and where its request and its reply hold that. */
export interface RecordOperation {
  operation: Operation;
  sent?: Wrapped;
  got?: Wrapped;
}

/** The operations on one kind of record. */
export interface Resource {
  /** The path up to the name, with `{}` for each parameter: `['articles', '{}', 'comments']`. */
  steps: string[];
  name: string;
  record: Schema;
  /** The names of the parameters that end a record's own path. */
  keyParameters: string[];
  list?: { operation: Operation; shape: ListShape };
  one?: RecordOperation;
  create?: RecordOperation;
  update?: RecordOperation;
  delete?: RecordOperation;
}

/** Is told why an operation is not used. */
export type Refuse = (operation: Operation, reason: string) => void;

interface Routed {
  operation: Operation;
  steps: string[];
  keyParameters: string[];
}

function route(operation: Operation): Routed {
  const all = operation.path
    .replace(/\.json$/, '')
    .split('/')
    .filter(Boolean);
  const keyParameters: string[] = [];
  while (/^\{[^{}]+\}$/.test(all.at(-1) ?? '')) keyParameters.unshift(all.pop()?.slice(1, -1) ?? '');
  return { operation, keyParameters, steps: all.map((step) => step.replace(/\{[^{}]*\}/g, '{}')) };
}

/** `/pets` and `/pet/{id}` are about the same records. */
export const idOf = (steps: readonly string[]): string =>
  steps.map((step) => (step.includes('{}') ? step : stemOf(step))).join('/');

export const isSameRecord = (a: Schema, b: Schema): boolean =>
  a.origin !== undefined &&
  (a.origin === b.origin || [...a.properties.keys()].join() === [...b.properties.keys()].join());

function resourceOf(
  schemas: Schemas,
  group: Routed[],
  beneath: Routed[],
  refuse: Refuse,
): Resource | undefined {
  const { steps = [] } = group.find(({ keyParameters }) => !keyParameters.length) ?? group[0] ?? {};
  const name = steps.at(-1) ?? 'records';
  const keyLength = Math.min(...group.map(({ keyParameters }) => keyParameters.length || Infinity));
  const whole = group.filter(({ keyParameters }) => !keyParameters.length);
  const items = group.filter(({ keyParameters }) => keyParameters.length === keyLength);

  function pick(from: Routed[], method: string, needs?: 'sent' | 'got'): RecordOperation | undefined {
    return from
      .filter(({ operation }) => operation.method === method)
      .map(({ operation }) => ({
        operation,
        sent: recordIn(schemas, operation.body?.schema, name),
        got: recordIn(schemas, operation.reply, name),
      }))
      .find((found) => {
        const needed = found.operation.query.find(({ required }) => required);
        if (needed)
          refuse(found.operation, `It needs the query parameter "${needed.name}", which no record holds.`);
        else if (needs && !found[needs] && (needs === 'got' || found.operation.body))
          refuse(
            found.operation,
            `Its ${needs === 'got' ? 'reply' : 'body'} is not described as a record with properties.`,
          );
        return !needed && (!needs || found[needs]);
      });
  }

  const one = pick(items, 'GET', 'got');
  const create = pick(whole, 'POST', 'sent');
  const known = one?.got?.schema ?? create?.got?.schema;
  const lists = [...whole, ...beneath].flatMap((routed) => {
    const { operation } = routed;
    const shape = operation.method === 'GET' ? listIn(schemas, operation.reply, name) : undefined;
    if (!shape) return [];
    const isOwn = whole.includes(routed);
    if (!isOwn && !(known && isSameRecord(known, shape.schema))) return [];
    const obstacle = obstacleToListing(
      operation,
      shape.schema,
      isOwn || /^(list|all|index)$/.test(routed.steps.at(-1) ?? ''),
    );
    if (obstacle && isOwn) refuse(operation, obstacle);
    return obstacle ? [] : { operation, shape };
  });
  const [list] = lists;
  const record = one?.got?.schema ?? list?.shape.schema;
  if (!record) return undefined;
  const keyParameters = items[0]?.keyParameters ?? [];
  // As in `PUT /pet`, where the key is in the body.
  const byBody = (): RecordOperation | undefined => {
    const found = items.length ? pick(whole, 'PUT', 'sent') : undefined;
    return found?.sent && isSameRecord(record, found.sent.schema) ? found : undefined;
  };
  const update = pick(items, 'PATCH', 'sent') ?? pick(items, 'PUT', 'sent') ?? byBody();
  return { steps, name, record, keyParameters, list, one, create, update, delete: pick(items, 'DELETE') };
}

/** The property that each parameter of a record's path stands for: `{petId}` is the pet's `id`. */
export function keyOf({ record, name, keyParameters }: Resource): string[] | undefined {
  const names = [...record.properties.keys()];
  const named = (...words: string[]): string | undefined =>
    words.flatMap((word) => names.filter((property) => squash(property) === word))[0];
  const stem = stemOf(name);
  if (!keyParameters.length) return [...toArray(named('id', `${stem}id`, 'uuid'))];
  const key = keyParameters.map((parameter) => {
    const word = squash(parameter);
    const isId = keyParameters.length === 1 && /(id|^pk)$/.test(word);
    const bare = word.startsWith(stem) ? word.slice(stem.length) : word;
    return names.includes(parameter)
      ? parameter
      : named(word, bare, ...(isId ? ['id', `${stem}id`, 'uuid'] : []));
  });
  return key.every((part) => part !== undefined) ? key : undefined;
}

/** Groups operations by the records that they are about. */
export function resourcesOf(schemas: Schemas, operations: readonly Operation[], refuse: Refuse): Resource[] {
  const groups = new Map<string, Routed[]>();
  const beneath = new Map<string, Routed[]>();
  const add = (map: Map<string, Routed[]>, steps: string[], routed: Routed): void => {
    if (!map.get(idOf(steps))?.push(routed)) map.set(idOf(steps), [routed]);
  };
  for (const routed of operations.map(route)) {
    add(groups, routed.steps, routed);
    if (!routed.keyParameters.length) add(beneath, routed.steps.slice(0, -1), routed);
  }
  return [...groups].flatMap(
    ([id, group]) => resourceOf(schemas, group, beneath.get(id) ?? [], refuse) ?? [],
  );
}
