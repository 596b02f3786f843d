import { losesDigits } from './precision.js';
import type { Parsed, ProblemCode } from './problem.js';

const TOKEN =
  // eslint-disable-next-line no-control-regex -- JSON forbids raw control characters in strings
  /"(?:[^"\\\0-\x1f]+(?=["\\])|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*"|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null|[^ \t\r\n]/g;

type Expecting = 'value' | 'valueOrEnd' | 'key' | 'keyOrEnd' | 'colon' | 'commaOrEnd';

/**
 * The first fault in JSON text. Engines word their errors differently and often give no place,
 * and they silently round long numbers and drop repeated keys.
 */
function findFault(text: string, maxDepth: number): { code: ProblemCode; position: number } | undefined {
  /** The keys seen in each open object; `null` stands for an array. */
  const open: (Set<string> | null)[] = [];
  let expecting = 'value' as Expecting;
  for (const { 0: token, index: position } of text.matchAll(TOKEN)) {
    const keys = open.at(-1);
    const isString = token.length > 1 && token.startsWith('"');
    if (expecting.endsWith('End') && open.length && token === (keys ? '}' : ']')) {
      open.pop();
      expecting = 'commaOrEnd';
    } else if (expecting === 'commaOrEnd' && open.length && token === ',') {
      expecting = keys ? 'key' : 'value';
    } else if (expecting === 'colon' && token === ':') {
      expecting = 'value';
    } else if (expecting.startsWith('key') && isString) {
      const key = JSON.parse(token) as string;
      if (keys?.has(key)) return { code: 'jsonDuplicate', position };
      keys?.add(key);
      expecting = 'colon';
    } else if (expecting.startsWith('value') && (token === '{' || token === '[')) {
      if (open.push(token === '{' ? new Set() : null) > maxDepth) return { code: 'jsonDepth', position };
      expecting = token === '{' ? 'keyOrEnd' : 'valueOrEnd';
    } else if (expecting.startsWith('value') && (token.length > 1 || /\d/.test(token))) {
      if (/^[-\d]/.test(token) && losesDigits(token)) return { code: 'jsonNumber', position };
      expecting = 'commaOrEnd';
    } else {
      return { code: 'notJson', position };
    }
  }
  return open.length || expecting !== 'commaOrEnd'
    ? { code: 'notJson', position: text.trimEnd().length }
    : undefined;
}

export function parseJson(text: string, maxDepth: number): Parsed {
  const fault = findFault(text, maxDepth);
  if (!fault) return { value: JSON.parse(text) };
  const lines = text.slice(0, fault.position).split('\n');
  const column = (lines.at(-1)?.length ?? 0) + 1;
  return { problem: { ...fault, params: { line: lines.length, column, limit: maxDepth } } };
}
