import { httpText } from '../../../i18n/http-messages.js';
import { saidError } from '../../../i18n/said-error.js';
import { fieldOf } from '../../../model/collection.js';
import type { CallContext, Row } from '../../../model/config.js';
import { holdsFile } from '../../../model/holds-file.js';
import { isPlain, own, toText } from '../../../model/plain.js';
import { exactNumber, RawNumber, stringifyExact } from '../../http/exact-json.js';
import { collectionOf } from '../checked.js';
import type { Api } from './dialect.js';

type Entry = [name: string, value: string | Blob];

const isFile = (value: unknown): value is Blob => value instanceof Blob;

/** `value`, with the numbers that `raw` has in the same places written as they came. */
export function withNumbersOf(raw: unknown, value: unknown): unknown {
  if (raw instanceof RawNumber) {
    const read = exactNumber(raw.text);
    // Only what would be written differently is replaced, as a dialect's `body` sees these values.
    const isSame = value === read || (raw.text.length < 16 && value === Number(raw.text));
    if (isSame) return stringifyExact(value) === raw.text ? value : raw;
    if (typeof value !== 'string' || !/^-?(0|[1-9]\d*)(\.\d+)?$/.test(value)) return value;
    // If either is too long for a float, it is text only to keep its digits.
    return typeof read === 'number' && typeof exactNumber(value) === 'number' ? value : new RawNumber(value);
  }
  if (Array.isArray(value) && Array.isArray(raw))
    return value.map((item, at) => withNumbersOf(raw[at], item));
  if (!isPlain(value) || !isPlain(raw)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([name, part]) => [name, withNumbersOf(own(raw, name), part)]),
  );
}

function partOf(name: string, value: unknown): string | Blob {
  if (isFile(value)) return value;
  if (holdsFile(value)) throw saidError(httpText.restNestedFile, { field: name });
  return Array.isArray(value) || isPlain(value) || value instanceof RawNumber
    ? stringifyExact(value)
    : toText(value);
}

/** A list repeats its name, an object is JSON, and `null` is empty. */
function entriesOf(values: Row, context: CallContext, mustClear: boolean): Entry[] {
  return Object.entries(values).flatMap(([name, value]): Entry[] => {
    if (value === undefined) return [];
    if (fieldOf(collectionOf(context), name)?.type === 'json' && !holdsFile(value))
      return [[name, stringifyExact(value)]];
    if (!Array.isArray(value)) return [[name, partOf(name, value)]];
    // A form has no way to say "an empty list", and a PATCH would leave the old one.
    if (mustClear && !value.length) {
      throw saidError(
        httpText.httpInvalid,
        {},
        { fields: { [name]: saidError(httpText.restEmptyWithFile) } },
      );
    }
    return value.map((item) => [name, partOf(name, item)]);
  });
}

/** `FormData` turns each line break into CRLF, so text that has one is put together by hand. */
function multipart(entries: Entry[]): FormData | Blob {
  if (!entries.some(([, value]) => !isFile(value) && /[\r\n]/.test(value))) {
    const form = new FormData();
    for (const [name, value] of entries) form.append(name, value);
    return form;
  }
  const boundary = `acp${crypto.getRandomValues(new Uint32Array(4)).join('')}`;
  const quote = (name: string): string => `"${name.replace(/["\r\n]/g, encodeURIComponent)}"`;
  const parts = entries.flatMap(([name, value]) => {
    const file = isFile(value)
      ? `; filename=${quote((value as File).name ?? 'blob')}\r\nContent-Type: ${value.type || 'application/octet-stream'}`
      : '';
    return [
      `--${boundary}\r\nContent-Disposition: form-data; name=${quote(name)}${file}\r\n\r\n`,
      value,
      '\r\n',
    ];
  });
  return new Blob([...parts, `--${boundary}--\r\n`], { type: `multipart/form-data; boundary=${boundary}` });
}

/** PocketBase takes JSON beside the files, so the other values keep their types. */
function pocketBaseEntries(values: Row, context: CallContext): Entry[] {
  const json: [string, unknown][] = [];
  const files: [string, unknown][] = [];
  for (const [name, value] of Object.entries(values)) {
    if (!holdsFile(value)) json.push([name, value]);
    else files.push([name, Array.isArray(value) ? value.filter(holdsFile) : value]);
    // The names of the files that stay.
    if (holdsFile(value) && Array.isArray(value)) json.push([name, value.filter((item) => !holdsFile(item))]);
  }
  return [
    ['@jsonPayload', stringifyExact(Object.fromEntries(json))],
    ...entriesOf(Object.fromEntries(files), context, false),
  ];
}

export function encodeBody(
  { dialect, name }: Api,
  values: Row,
  operation: 'create' | 'update',
  context: CallContext,
): unknown {
  const body = dialect.body ? dialect.body(values, { ...context, operation }) : values;
  const encoding = holdsFile(body) ? 'multipart' : (dialect.encoding ?? 'json');
  if (encoding === 'json' || !isPlain(body)) return body;
  if (name === 'pocketbase') return multipart(pocketBaseEntries(body, context));
  const entries = entriesOf(
    body,
    context,
    operation === 'update' && dialect.routes?.update?.toString().startsWith('PATCH') === true,
  );
  return encoding === 'form' ? new URLSearchParams(entries as string[][]) : multipart(entries);
}
