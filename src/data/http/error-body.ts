import type { Row } from '../../model/config.js';
import { isObject, isPlain } from '../../model/plain.js';

export interface Refusal {
  message?: string;
  fields?: Record<string, string>;
}

/** A message, and the path of the value that it is about. An empty path stands for the whole record. */
type Complaint = [path: unknown[], message: string];

const WHOLE_RECORD = ['non_field_errors', '__all__', '__root__', 'root.serverError'];

const firstText = (...values: unknown[]): string | undefined =>
  values.find((value): value is string => typeof value === 'string' && value !== '');

/** Messages in the shape of the record itself: `{ name: ['…'], address: { city: { message: '…' } } }`. */
function fromTree(value: unknown, path: unknown[] = []): Complaint[] {
  if (typeof value === 'string') return [[path, value]];
  if (Array.isArray(value)) {
    return value.flatMap((item, at) => fromTree(item, typeof item === 'string' ? path : [...path, at]));
  }
  if (!isObject(value)) return [];
  if (path.length && typeof value.message === 'string') return [[path, value.message]];
  return Object.entries(value).flatMap(([name, part]) => fromTree(part, [...path, name]));
}

/** A JSON Pointer, also as the fragment of a URL. */
function fromPointer(pointer: string): string[] {
  let plain = pointer;
  try {
    if (pointer.startsWith('#')) plain = decodeURIComponent(pointer.slice(1));
  } catch {
    plain = pointer.slice(1);
  }
  const parts = plain.replace(/^(\/data\/attributes)?\//, '').split('/');
  return parts.map((part) => part.replaceAll('~1', '/').replaceAll('~0', '~'));
}

/** One entry of a list of errors, as FastAPI, RFC 9457 and JSON:API write them. */
function fromEntry(entry: unknown): Complaint[] {
  if (!isObject(entry)) return fromTree(entry);
  const { loc, source } = entry;
  const message = firstText(entry.msg, entry.detail, entry.reason, entry.message, entry.title);
  if (!message) return [];
  if (Array.isArray(loc)) {
    const [part, ...path] = loc as unknown[];
    return [part === 'body' ? [path, message] : [[], `${path.join('.')}: ${message}`]];
  }
  const pointer = firstText(entry.pointer, isObject(source) && source.pointer);
  const name = firstText(entry.name, entry.field, entry.path) ?? entry.path;
  return [[pointer ? fromPointer(pointer) : name ? [name].flat() : [], message]];
}

function complaintsIn(body: Row, status: number): Complaint[] {
  const isEntries = (list: unknown): list is Row[] =>
    Array.isArray(list) && list.length > 0 && list.every((item) => isObject(item) && fromEntry(item).length);
  const entries = [body.detail, body.errors, body['invalid-params'], body.invalid_params].find(isEntries);
  if (entries) return entries.flatMap(fromEntry);
  const isInvalid = status === 400 || status === 422;
  // Django REST framework has no envelope, so there a field may be named "message", "title" or "data".
  const bare = isInvalid && Object.values(body).every((part) => typeof part === 'object' && part);
  const tree = [body.fields, body.errors, isInvalid && !bare && body.data].find(isPlain);
  if (tree) return fromTree(tree);
  if (bare && !body.error && !body.errors) return fromTree(body);
  const lists = [body.errors, body.message].filter(Array.isArray).flatMap((list) => list.flatMap(fromEntry));
  if (lists.length || !isInvalid || headlineOf(body)) return lists;
  // A serializer that raises `{ "name": "…" }` by hand.
  return fromTree(body).filter(([[name]]) => name !== 'code' && name !== 'status' && name !== 'type');
}

const headlineOf = ({ detail, message, error, title }: Row): string | undefined =>
  firstText(detail, message, isObject(error) ? error.message : error, title);

/** What an error's JSON body says, in the forms that backends commonly use. A nested field is `address.city`. */
export function readErrorBody(body: unknown, status: number): Refusal {
  const complaints = isObject(body) ? complaintsIn(body, status) : [body].flat().flatMap(fromEntry);
  const byName = new Map<string, string>();
  for (const [path, message] of complaints) {
    const name = WHOLE_RECORD.includes(path.join('.'))
      ? ''
      : path.filter((part) => !WHOLE_RECORD.includes(part as string)).join('.');
    byName.set(name, byName.has(name) ? `${byName.get(name)} ${message}` : message);
  }
  const message = byName.get('') ?? (isObject(body) ? headlineOf(body) : undefined);
  byName.delete('');
  return { ...(message && { message }), ...(byName.size && { fields: Object.fromEntries(byName) }) };
}
