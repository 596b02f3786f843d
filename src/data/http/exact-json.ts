import { losesDigits } from '../../model/values/precision.js';

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;

/** A number that `stringifyExact` writes with these very characters. */
export class RawNumber {
  constructor(readonly text: string) {}

  /** A dialect may calculate with it. */
  toString(): string {
    return this.text;
  }

  valueOf(): number {
    return Number(this.text);
  }
}

/** Stands before a number while that passes through `JSON` as a string. No data can know it beforehand. */
const newMark = (): string =>
  `#${Math.random().toString(36).slice(2)}${Math.random().toString(36).slice(2)}#`;

export function exactNumber(text: string): number | bigint | string {
  const number = Number(text);
  if (/^-?\d+$/.test(text)) return Number.isSafeInteger(number) ? number : BigInt(text);
  return losesDigits(text) ? text : number;
}

/** Parses JSON, and lets `convert` say what each number becomes that is longer than `shortest` characters. */
export function parseNumbers(text: string, convert: (number: string) => unknown, shortest = 0): unknown {
  // The marks must not make broken JSON valid.
  const plain: unknown = JSON.parse(text);
  const mark = newMark();
  const marked = text.replace(STRING_OR_NUMBER, (token) =>
    token.length <= shortest || token.startsWith('"') ? token : `"${mark}${token}"`,
  );
  if (marked === text) return plain;
  return JSON.parse(marked, (_, value: unknown) =>
    typeof value === 'string' && value.startsWith(mark) ? convert(value.slice(mark.length)) : value,
  );
}

/** An integer that a float cannot hold comes as a `bigint`, and such a fraction as a string of its digits. */
export const parseExact = (text: string): unknown =>
  /[\d.]{16}/.test(text) ? parseNumbers(text, exactNumber, 15) : JSON.parse(text);

/** Writes a `bigint` as a bare number. */
export function stringifyExact(value: unknown): string {
  const mark = newMark();
  const marked = JSON.stringify(value ?? null, (_, part: unknown) =>
    typeof part === 'bigint' ? mark + part : part instanceof RawNumber ? mark + part.text : part,
  );
  return marked.replace(new RegExp(`"${mark}([^"]+)"`, 'g'), '$1');
}
