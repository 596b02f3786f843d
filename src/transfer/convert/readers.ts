import { targetOf } from '../../data/related.js';
import { typingFor } from '../../data/value-context.js';
import { cellWords } from '../../i18n/cell-messages.js';
import { listText } from '../../i18n/list-messages.js';
import { fieldOf } from '../../model/collection.js';
import type { OptionList } from '../../model/field-config.js';
import { unguard } from '../../model/formula.js';
import { findChoice, toChoices } from '../../model/options.js';
import { isNil, isPlain, own, toText } from '../../model/plain.js';
import type { Text } from '../../model/text.js';
import { booleanLike, hasOwnParser, textToValue } from '../../model/values/codecs.js';
import { isTemporal } from '../../model/values/moment-text.js';
import { typeOf } from '../../model/values/types.js';
import { ErrorCell, NumberCell } from '../table.js';
import {
  cached,
  caseless,
  Refusal,
  refusal,
  textOf,
  valueOrRefusal,
  type CellReader,
  type Column,
} from './cell.js';
import { dateReader } from './date-reader.js';
import { asItCame, jsonReader, listReader, readJson } from './nested-reader.js';
import { digitsOf, numberReader } from './number-reader.js';
import { truthOf } from './words.js';

/** The type of a column that has no field to go by. */
export const UNTYPED = 'untyped';

export const spellingsOf = (text: Text): string[] =>
  typeof text === 'object' ? Object.values(text) : [`${text}`];

/** Takes off what keeps a spreadsheet from running or converting a text: an apostrophe, or `="…"`. */
export function unwrapped(text: string): string {
  const first = text.charCodeAt(0);
  if (first === 39) return unguard(text);
  return first === 61 && /^="[^"]*"$/.test(text) ? text.slice(2, -1) : text;
}

function textReader(column: Column): CellReader {
  const { source, field, like, file } = column;
  const declared = field.type !== 'string' || own(source.config.fields, field.name)?.type === 'string';
  const keepsTypes = file.format === 'json' && !(declared && field.type !== 'file' && !hasOwnParser(field));
  const typing = { ...typingFor(source, { ...field, parse: undefined, type: 'string' }), example: like };
  const followsLike = file.format !== 'json' && (typeof like === 'number' || typeof like === 'boolean');
  const mayBeJson = file.format !== 'json' && (field.type === 'file' || (typeof like === 'object' && like));
  return (cell) => {
    if (typeof cell !== 'string') {
      if (keepsTypes || (!isNil(like) && typeof like !== 'object' && typeof cell === typeof like))
        return asItCame(cell);
      if (isPlain(cell) || Array.isArray(cell)) return refusal(column, cellWords.cellNotText, cell);
    }
    const text = cell instanceof NumberCell ? (cell.shown ?? digitsOf(cell) ?? cell.digits) : textOf(cell);
    if (followsLike) return textToValue(text, typing).value;
    const json = mayBeJson && /^[[{]/.test(text) ? readJson(column, text) : text;
    return json instanceof Refusal ? text : json;
  };
}

function booleanReader(column: Column): CellReader {
  const { wording } = column.source;
  const words = [listText.no, listText.yes].map((message) => caseless(wording.say(message)));
  return (cell) => {
    const text = textOf(cell);
    const truth = truthOf(text) ?? [false, true][words.indexOf(caseless(text))];
    return truth === undefined
      ? refusal(column, cellWords.cellNotBoolean, cell)
      : booleanLike(truth, column.like);
  };
}

/** A key that the backend makes is a number or text, and only its stored values can say which. */
function autoReader(column: Column): CellReader {
  const { like, file } = column;
  if (typeof like === 'number' || typeof like === 'bigint') return numberReader(column);
  if (typeof like === 'string') return textOf;
  return (cell) =>
    typeof cell === 'string' && file.format !== 'json' && /^\s*(0|-?[1-9]\d{0,14})\s*$/.test(cell)
      ? Number(cell)
      : asItCame(cell);
}

function relationReader(column: Column): CellReader {
  const { source, field, keysOnly } = column;
  if (!keysOnly) return asItCame;
  const target = targetOf(source, field)?.collection;
  const [name = '', second] = target?.primaryKey ?? [];
  const key = target && !second ? fieldOf(target, name) : undefined;
  const type = key?.type === 'relation' ? 'auto' : (key?.type ?? 'auto');
  // The items of a list come as text, whatever the file.
  const file = field.multiple === false ? { format: 'csv' as const } : column.file;
  const read = typeReader({ ...column, file, field: { ...field, type } });
  return (cell) => (isPlain(cell) ? cell : read(cell));
}

function choiceReader(column: Column, options: OptionList, readTyped: CellReader): CellReader {
  const choices = toChoices(options, column.field, column.like);
  const values = choices.map(({ value }) => [toText(value), value] as const);
  const labels = choices.flatMap(({ value, label }) =>
    spellingsOf(label).map((one) => [one, value] as const),
  );
  const byText = cached((text: string): unknown[] => {
    const loose = caseless(text);
    for (const same of [(name: string) => name === text, (name: string) => caseless(name) === loose])
      for (const names of [values, labels]) {
        const found = new Set(names.filter(([name]) => same(name)).map(([, value]) => value));
        if (found.size) return [...found];
      }
    return [];
  });
  return (cell) => {
    const found = byText(textOf(cell));
    if (found.length === 1) return found[0];
    const typed = readTyped(cell);
    if (typed instanceof Refusal && typed.doubt) return typed;
    const choice = typed instanceof Refusal ? undefined : findChoice(choices, typed);
    return choice ? choice.value : refusal(column, cellWords.cellNotChoice, cell);
  };
}

function typeReader(column: Column): CellReader {
  const { field, source, file } = column;
  if (hasOwnParser(field) && file.format !== 'json') {
    const typing = typingFor(source, field);
    return (cell) => valueOrRefusal(column, textToValue(textOf(cell), typing));
  }
  if (field.multiple || field.type === 'list') return listReader(column, readerFor);
  if (typeOf(field).numeric) return numberReader(column);
  if (isTemporal(field)) return dateReader(column);
  if (field.type === UNTYPED) return asItCame;
  const readers = { bool: booleanReader, auto: autoReader, json: jsonReader, relation: relationReader };
  return (own(readers, field.type) ?? textReader)(column);
}

const NOTHING = /^\s*(?:NULL|null|\\N)?\s*$/;

/** Builds the function that reads each cell of a column. */
export function readerFor(column: Column): CellReader {
  const { field, file, like } = column;
  const { type, options } = field;
  const several = field.multiple || type === 'list';
  const listed = !several && typeof options === 'object' && type !== 'relation' ? options : undefined;
  const read = listed ? choiceReader(column, listed, typeReader(column)) : typeReader(column);
  const json = file.format === 'json';
  const free =
    (json && type === 'json') ||
    (['string', 'text', UNTYPED].includes(type) && !several && !listed && (json || !hasOwnParser(field)));
  const plainText = free && (isNil(like) || typeof like === 'string');
  // What database tools write for no value cannot be a number, a date or a boolean.
  const knowsNull = !listed && (typeOf(field).numeric || isTemporal(field) || type === 'bool');
  const blank = listed && toChoices(listed, field).some(({ value }) => value === '') ? '' : null;
  const csv = file.format === 'csv';
  return (cell) => {
    if (typeof cell !== 'string') {
      if (isNil(cell)) return null;
      if (!(cell instanceof ErrorCell)) return read(cell);
      return refusal(column, cell.text.startsWith('=') ? cellWords.cellNoResult : cellWords.cellError, cell);
    }
    const text = csv ? unwrapped(cell) : cell;
    if (plainText) return text;
    const first = text.charCodeAt(0);
    if (free || (first > 32 && first < 65)) return read(text);
    return (knowsNull ? NOTHING.test(text) : !text.trim()) ? blank : read(text);
  };
}
