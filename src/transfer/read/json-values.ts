import { exactNumber } from '../../data/http/exact-json.js';
import { fileText } from '../../i18n/file-messages.js';
import type { Message, Params } from '../../i18n/wording.js';
import { pace } from '../../data/pace.js';
import type { Reading } from './reading.js';

const TOKEN =
  /[{}[\]:,]|"[^"\\\n]*(?:\\.[^"\\\n]*)*"|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?(?![\w.-])|true|false|null/y;
const SLICE_CHARS = 2 ** 15;

type Container = unknown[] | Record<string, unknown>;

const scalar = (token: string): unknown =>
  /^[-\d]/.test(token) && (token.length > 15 || /e/i.test(token)) ? exactNumber(token) : JSON.parse(token);

/**
 * Every value at the top of the text: one for JSON, several for JSON Lines. `JSON.parse` reads only the scalars,
 * as it cannot pause, drops a duplicate key in silence, rounds numbers and does not name the line in every browser.
 */
export async function parseValues(text: string, reading: Reading): Promise<unknown[]> {
  const { limits } = reading;
  const values: unknown[] = [];
  const parents: Container[] = [];
  let current: Container = values;
  let expected: 'value' | 'key' | ':' | ',' = 'value';
  let mayClose = false;
  let key = '';
  let line = 1;
  let at = 0;
  const refusal = (message: Message, params?: Params): Error => reading.refusal(message, { line, ...params });
  const invalid = (): Error =>
    refusal(fileText.fileJsonSyntax, { text: /.*/.exec(text.slice(at, at + 20))?.[0] ?? '' });
  const read = (token: string): unknown => {
    try {
      return scalar(token);
    } catch {
      throw invalid();
    }
  };

  for (let paced = 0; at < text.length;) {
    if (at - paced > SLICE_CHARS) {
      paced = at;
      reading.progress?.(at, text.length);
      await pace(reading.signal);
    }
    const code = text.charCodeAt(at);
    if (code === 32 || code === 9 || code === 10 || code === 13) {
      at++;
      if (code === 10 || (code === 13 && text[at] !== '\n')) line++;
      continue;
    }
    TOKEN.lastIndex = at;
    if (!TOKEN.test(text)) throw invalid();
    const token = text.slice(at, TOKEN.lastIndex);
    const inList = Array.isArray(current);

    if (token === ']' || token === '}') {
      const parent = parents.pop();
      if (!parent || !mayClose || inList !== (token === ']')) throw invalid();
      current = parent;
      expected = parents.length ? ',' : 'value';
    } else if (token === ',' || token === ':') {
      if (expected !== token) throw invalid();
      expected = token === ':' || inList ? 'value' : 'key';
      mayClose = false;
    } else if (expected === 'key' && token.startsWith('"')) {
      key = read(token) as string;
      if (Object.hasOwn(current, key)) throw refusal(fileText.fileJsonDuplicate, { name: key });
      expected = ':';
      mayClose = false;
    } else if (expected === 'value') {
      const opened: Container | undefined = token === '[' ? [] : token === '{' ? {} : undefined;
      const value = opened ?? read(token);
      if (Array.isArray(current)) {
        if (current.push(value) > limits.rows && holdsRecords(current, parents, values))
          throw reading.over('rows');
      } else if (key === '__proto__') {
        Object.defineProperty(current, key, { value, enumerable: true, writable: true, configurable: true });
      } else current[key] = value;
      if (opened) {
        if (parents.push(current) > limits.depth)
          throw refusal(fileText.fileOverDepth, { limit: limits.depth });
        current = opened;
      }
      expected = token === '{' ? 'key' : opened || !parents.length ? 'value' : ',';
      mayClose = true;
    } else throw invalid();
    at += token.length;
  }
  if (parents.length) throw refusal(fileText.fileJsonCutShort);
  reading.progress?.(at, text.length);
  return values;
}

/** Whether a list is the file's lines, its array, or an array of objects in its wrapper. */
const holdsRecords = (list: unknown[], parents: Container[], values: unknown[]): boolean =>
  parents.length < 2 || (values.length === 1 && parents.length === 2 && typeof list[0] === 'object');
