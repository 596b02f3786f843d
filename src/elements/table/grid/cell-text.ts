import Papa from 'papaparse';
import { readRecord } from '../../../data/records.js';
import { targetOf } from '../../../data/related.js';
import type { Source } from '../../../data/source.js';
import { typingFor } from '../../../data/value-context.js';
import { listText } from '../../../i18n/list-messages.js';
import { sayProblem } from '../../../i18n/problem-messages.js';
import { tableText } from '../../../i18n/table-messages.js';
import { choicesOf, displayFor } from '../../../inputs/display.js';
import { readMatches } from '../../../inputs/relation/search.js';
import { richDisplay } from '../../../inputs/rich-display.js';
import { labelOf } from '../../../model/collection.js';
import type { Row } from '../../../model/config.js';
import { itemFieldOf, type Field } from '../../../model/field.js';
import { guard, unguard } from '../../../model/formula.js';
import { decodeKey, keyOf } from '../../../model/key.js';
import { toArray, toText } from '../../../model/plain.js';
import { textToValue, valueToText } from '../../../model/values/codecs.js';
import { isTemporal } from '../../../model/values/moment-text.js';
import { readNumber } from '../../../model/values/number-text.js';
import { typeOf } from '../../../model/values/types.js';

const same = (a: string, b: string): boolean => a.trim().toLowerCase() === b.trim().toLowerCase();

/** A value as it is copied: choices and relations by name, all else in full, as it would be typed. */
export function cellText(source: Source, field: Field, value: unknown): string {
  const item = field.type === 'list' && !field.options && itemFieldOf(field);
  if (item && (typeOf(item).numeric || isTemporal(item)))
    return toArray(value)
      .map((one) => cellText(source, item, one))
      .join(', ');
  const named = field.options ?? ['relation', 'bool', 'list', 'file'].includes(field.type);
  if (named)
    return displayFor(
      source,
      { ...field, format: undefined },
      { changed: source.redraw, most: Infinity, richDisplay },
    ).text(value);
  const text = valueToText(value, typingFor(source, field, value));
  return field.type === 'datetime' ? text.replace('T', ' ') : text;
}

async function relatedBy(source: Source, field: Field, text: string): Promise<unknown> {
  const target = targetOf(source, field) as Source;
  const { collection } = target;
  const { signal } = new AbortController();
  const params = { name: source.wording.noun(collection.singular), text };
  const named = (await readMatches(target, text, signal)).records.filter((record) =>
    same(labelOf(collection, record), text),
  );
  if (named.length > 1) throw new Error(source.wording.say(tableText.severalNamed, params));
  const key = named.length ? undefined : decodeKey(collection, encodeURIComponent(text));
  const record: Row | null | undefined =
    key === undefined ? named[0] : await readRecord(target, key, signal).catch(() => null);
  if (!record) throw new Error(source.wording.say(tableText.noSuchName, params));
  return field.embedded ? record : keyOf(collection, record);
}

async function oneValue(
  source: Source,
  field: Field,
  text: string,
  original: unknown,
  locale: string,
): Promise<unknown> {
  const { wording } = source;
  if (field.type === 'relation') return relatedBy(source, field, text.trim());
  const choices = choicesOf(source, field);
  const choice =
    choices?.find((one) => same(wording.text(one.label), text)) ??
    choices?.find((one) => same(toText(one.value), text));
  if (choice && !choice.disabled) return choice.value;
  if (choices) throw new Error(wording.say(tableText.notAnOption, { text }));
  const word =
    field.type === 'bool'
      ? [listText.no, listText.yes].findIndex((message) => same(wording.say(message), text))
      : -1;
  const typing = typingFor(source, field, original);
  const given = word < 0 ? text : `${word}`;
  const { value, problem } = textToValue(given, { ...typing, locale });
  if (problem)
    throw new Error(sayProblem(wording, textToValue(given, typing).problem ?? { code: 'typeAgain' }));
  return value;
}

/** The value that pasted text stands for, in the `locale` that it was entered in. It throws, with a message for the user, if there is none. */
export async function cellValue(
  source: Source,
  field: Field,
  text: string,
  original: unknown,
  locale = source.wording.locale,
): Promise<unknown> {
  if (locale === source.wording.locale && text === cellText(source, field, original)) return original;
  const several = field.multiple ?? field.type === 'list';
  if (!text.trim() && (several || field.options || field.type === 'relation')) return several ? [] : null;
  if (!several || field.parse) return oneValue(source, field, text, original, locale);
  const item = field.type === 'list' ? { ...itemFieldOf(field), options: field.options } : field;
  // The comma within "1,5" belongs to the number.
  const fractions = /^(number|decimal)$/.test(item.type) && readNumber('1,5', locale);
  const parts = text
    .split(fractions ? /(?<!\d),|,(?!\d)/ : ',')
    .map((part) => part.trim())
    .filter(Boolean);
  return Promise.all(parts.map((part) => oneValue(source, item, part, toArray(original)[0], locale)));
}

export function blockToText(block: readonly (readonly [Field, string])[][]): string {
  const guarded = ([field, text]: readonly [Field, string]): string =>
    typeOf(field).numeric ? text : guard(text);
  return Papa.unparse(
    block.map((row) => row.map(guarded)),
    { delimiter: '\t', newline: '\n' },
  );
}

export function textToBlock(text: string): string[][] {
  const trimmed = text.replace(/\r?\n$/, '');
  const { data, errors } = Papa.parse<string[]>(trimmed, { delimiter: '\t' });
  // Spreadsheets quote only cells with line breaks, so a stray quote is just a character.
  const rows = errors.length || !data.length ? trimmed.split(/\r?\n/).map((line) => line.split('\t')) : data;
  return rows.map((row) => row.map(unguard));
}
