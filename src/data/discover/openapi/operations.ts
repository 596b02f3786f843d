import type { Row } from '../../../model/config.js';
import { isObject, toArray } from '../../../model/plain.js';
import type { Schema } from '../fields/schema.js';
import type { Schemas } from '../fields/schemas.js';

export interface Parameter {
  name: string;
  required: boolean;
  description: string;
  schema: Schema;
  /** The schema of an array's items. */
  items?: Schema;
  /** What joins the items of an array. With none, the parameter is repeated. */
  separator?: string;
}

/** An operation of OpenAPI 2 or 3, in one form. */
export interface Operation {
  method: string;
  path: string;
  query: Parameter[];
  body?: { schema: Schema; mediaType: string };
  /** The JSON of a success, and the names of its headers. */
  reply?: Schema;
  replyHeaders: string[];
  /** Why it cannot be called, whatever it does. */
  obstacle?: string;
}

const METHODS = ['get', 'post', 'put', 'patch', 'delete'];
const SEPARATORS = new Map(
  Object.entries({ csv: ',', ssv: ' ', tsv: '\t', pipes: '|', spaceDelimited: ' ', pipeDelimited: '|' }),
);

export const entriesOf = (value: unknown): [string, unknown][] =>
  Object.entries(isObject(value) ? value : {});

export const nameOf = ({ method, path }: Operation): string => `${method} ${path}`;

/** A JSON Patch is a list of steps, not a record. */
const jsonAmong = (types: readonly string[]): string | undefined =>
  types.find((type) => /^application\/json\b/.test(type)) ??
  types.find((type) => /[/+]json\b|^\*\/\*$/.test(type) && !type.includes('json-patch'));

function parameterOf(schemas: Schemas, node: Row): Parameter {
  // OpenAPI 2 puts the schema's keywords on the parameter itself.
  const isOld = !node.schema;
  const schema = schemas.read(node.schema ?? node);
  const style = String(isOld ? (node.collectionFormat ?? 'csv') : node.style);
  const description = node.description ?? schema.keywords.description;
  return {
    name: String(node.name),
    required: node.required === true,
    description: typeof description === 'string' ? description : '',
    schema,
    items: schema.type === 'array' ? schemas.read(schema.keywords.items) : undefined,
    separator:
      node.explode === true
        ? undefined
        : (SEPARATORS.get(style) ?? (node.explode === false ? ',' : undefined)),
  };
}

/** The schema of each media type. In OpenAPI 2 they share one, and are listed elsewhere. */
function contentOf(holder: Row, listed: unknown): Map<string, unknown> {
  if (!holder.schema)
    return new Map(entriesOf(holder.content).map(([type, media]) => [type, isObject(media) && media.schema]));
  return new Map(toArray(listed ?? 'application/json').map((type) => [String(type), holder.schema]));
}

/** OpenAPI 2 describes a form as parameters. */
function formOf(parameters: readonly Row[]): Row | undefined {
  const inputs = parameters.filter((one) => one.in === 'formData');
  const schema = {
    properties: Object.fromEntries(inputs.map((one) => [String(one.name), one])),
    required: inputs.filter((one) => one.required).map((one) => one.name),
  };
  const type = inputs.some((one) => one.type === 'file')
    ? 'multipart/form-data'
    : 'application/x-www-form-urlencoded';
  return inputs.length ? { content: { [type]: { schema } } } : undefined;
}

function operationOf(schemas: Schemas, document: Row, path: string, item: Row, method: string): Operation {
  const node = schemas.follow(item[method]);
  const declared = [...toArray(item.parameters), ...toArray(node.parameters)].map((one) =>
    schemas.follow(one),
  );
  // An operation's own parameter takes the place of its path's.
  const parameters = [
    ...new Map(declared.map((one) => [`${String(one.in)} ${String(one.name)}`, one])).values(),
  ];
  const sent = contentOf(
    parameters.find((one) => one.in === 'body') ?? formOf(parameters) ?? schemas.follow(node.requestBody),
    node.consumes ?? document.consumes,
  );
  const mediaType = jsonAmong([...sent.keys()]) ?? [...sent.keys()].find((type) => type.includes('form'));
  const responses = entriesOf(node.responses);
  const successes = responses.filter(([status]) => status.startsWith('2'));
  const replies = (successes.length ? successes : responses.filter(([status]) => status === 'default')).map(
    ([, one]) => schemas.follow(one),
  );
  const [reply] = replies.flatMap((one) => {
    const content = contentOf(one, node.produces ?? document.produces);
    return content.get(jsonAmong([...content.keys()]) ?? '') || [];
  });
  const obstacles = [
    !/^\/[^?#\\]*$/.test(path) && 'Its path is not a plain one that starts with "/".',
    toArray(node.servers ?? item.servers).length > 0 && 'It is on a server of its own.',
    sent.size > 0 && !mediaType && 'Its body is neither a JSON record nor a form.',
  ];
  return {
    method: method.toUpperCase(),
    path,
    query: parameters.filter((one) => one.in === 'query').map((one) => parameterOf(schemas, one)),
    body: mediaType
      ? {
          schema: schemas.read(sent.get(mediaType)),
          mediaType: mediaType.includes('*') ? 'application/json' : mediaType,
        }
      : undefined,
    reply: reply === undefined ? undefined : schemas.read(reply),
    replyHeaders: replies.flatMap((one) => entriesOf(one.headers).map(([name]) => name)),
    obstacle: obstacles.find(Boolean) || undefined,
  };
}

export const operationsOf = (schemas: Schemas, document: Row): Operation[] =>
  entriesOf(document.paths).flatMap(([path, node]) => {
    const item = schemas.follow(node);
    const methods = path.startsWith('x-') ? [] : METHODS.filter((method) => isObject(item[method]));
    return methods.map((method) => operationOf(schemas, document, path, item, method));
  });
