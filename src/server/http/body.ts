import { BODY_TYPE } from '../../data/wire/protocol.js';
import { fromWire } from '../../data/wire/values.js';
import type { Row } from '../../model/config.js';
import { statusError } from '../../model/errors.js';
import { isPlain } from '../../model/plain.js';
import { badRequest } from '../errors.js';
import type { Site } from '../site.js';
import { tooLarge, type Exchange } from './exchange.js';

/** The levels that our own protocol puts round a value, and that a tagged value adds. */
const ENVELOPE_DEPTH = 4;
const FORM_BYTES = 16_000;

function inspect(value: unknown, limit: number, depth = 1): void {
  if (typeof value !== 'object' || !value) return;
  if (depth > limit + ENVELOPE_DEPTH)
    throw badRequest(`The body is nested deeper than the limit of ${limit} levels (limits.depth).`);
  if (Object.hasOwn(value, '__proto__')) throw badRequest('"__proto__" cannot be a name.');
  for (const part of Object.values(value)) inspect(part, limit, depth + 1);
}

function decode(text: string, depth: number, files: unknown[]): Row {
  let body: unknown;
  try {
    const json: unknown = JSON.parse(text);
    inspect(json, depth);
    body = fromWire(json, files);
  } catch (error) {
    throw error instanceof SyntaxError ? badRequest(`The body is not valid JSON. ${error.message}`) : error;
  }
  if (!isPlain(body)) throw badRequest('The body must be a JSON object.');
  return body;
}

async function formParts(bytes: Buffer, type: string): Promise<[json: string, files: unknown[]]> {
  const response = new Response(bytes as BodyInit, { headers: { 'content-type': type } });
  const form = await response.formData().catch(() => undefined);
  const json = form?.get('json');
  if (!form || typeof json !== 'string') throw badRequest('The body is not a form with a part named "json".');
  return [json, form.getAll('file')];
}

export async function readBody({ limits }: Site, exchange: Exchange, takesFiles: boolean): Promise<Row> {
  const type = exchange.header('content-type') ?? '';
  const essence = type.split(';')[0]?.trim().toLowerCase();
  const isForm = takesFiles && essence === 'multipart/form-data';
  if (!isForm && essence !== BODY_TYPE && essence !== 'application/json')
    throw statusError(415, 'The body must be JSON.');
  const { bodyBytes, uploadBytes } = limits;
  const forJson = { name: 'bodyBytes', stated: bodyBytes, bytes: bodyBytes };
  // Files of just the limit's size must fit, with the JSON and the form's own lines beside them.
  const forFiles = { name: 'uploadBytes', stated: uploadBytes, bytes: uploadBytes + bodyBytes + FORM_BYTES };
  const limit = isForm ? forFiles : forJson;
  if (Number(exchange.header('content-length')) > limit.bytes) throw tooLarge(limit);
  const bytes = await exchange.read(limit);
  if (!isForm) return decode(bytes.toString(), limits.depth, []);
  const [json, files] = await formParts(bytes, type);
  if (Buffer.byteLength(json) > forJson.bytes) throw tooLarge(forJson);
  if (files.reduce<number>((sum, file) => sum + (file as Blob).size, 0) > uploadBytes)
    throw tooLarge(forFiles);
  return decode(json, limits.depth, files);
}
