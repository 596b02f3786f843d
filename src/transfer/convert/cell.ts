import type { Source } from '../../data/source.js';
import { cellWords } from '../../i18n/cell-messages.js';
import { sayProblem } from '../../i18n/problem-messages.js';
import type { Message, Params } from '../../i18n/wording.js';
import type { Field } from '../../model/field.js';
import { isNil, toText } from '../../model/plain.js';
import type { Parsed } from '../../model/values/problem.js';
import {
  DateCell,
  ErrorCell,
  NumberCell,
  type Answers,
  type Cell,
  type OpenedFile,
  type Question,
} from '../table.js';
import type { Convention } from './convention.js';

/** Stands in place of a value. With `doubt`, an answer would settle it. */
export class Refusal {
  constructor(
    readonly message: string,
    readonly doubt?: Omit<Question, 'text'>,
  ) {}
}

/** Gives a cell's value, or a `Refusal`. */
export type CellReader = (cell: Cell) => unknown;

/** All that bears on what the cells of one column mean. */
export interface Column {
  source: Source;
  field: Field;
  /** A stored value, whose form new ones take. */
  like: unknown;
  file: Omit<OpenedFile, 'sheets'>;
  /** How many columns the table has. */
  width: number;
  answers: Answers;
  convention: Convention;
  /** Relations are read as keys, since nothing will look up their names. */
  keysOnly?: boolean;
}

export function textOf(cell: Cell): string {
  if (typeof cell === 'string') return cell;
  if (cell instanceof NumberCell) return cell.shown ?? cell.digits;
  if (cell instanceof DateCell) return cell.iso;
  return cell instanceof ErrorCell ? cell.text : toText(cell);
}

export const isBlankCell = (cell: Cell): boolean => isNil(cell) || (typeof cell === 'string' && !cell.trim());

/** A cell as a message quotes it. */
export function quoted(cell: Cell): string {
  const text = textOf(cell).trim();
  return text.length > 60 ? `${text.slice(0, 60)}…` : text;
}

export const refusal = ({ source }: Column, message: Message, cell: Cell, params?: Params): Refusal =>
  new Refusal(source.wording.say(message, { text: quoted(cell), ...params }));

export const valueOrRefusal = ({ source }: Column, { value, problem }: Parsed): unknown =>
  problem ? new Refusal(sayProblem(source.wording, problem)) : value;

export const answerTo = ({ answers, field }: Column, topic: string): string | undefined =>
  answers[`${topic}:${field.name}`];

export function doubt(column: Column, topic: string, cell: Cell, choices: Question['choices']): Refusal {
  const readings = [...new Set(choices.map(({ label }) => label))].join(' / ');
  const { message } = refusal(column, cellWords.cellDoubt, cell, { readings });
  return new Refusal(message, { id: `${topic}:${column.field.name}`, choices });
}

/** Text without its case, accents, spaces and punctuation. */
export const loosely = (text: string): string =>
  text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f]|[^\p{L}\p{M}\p{N}]/gu, '');

export const caseless = (text: string): string => text.normalize().trim().replace(/\s+/g, ' ').toLowerCase();

const MOST_KEPT = 50_000;

/** Columns repeat their values, so slow work on one is worth keeping. */
export function cached<K, V>(work: (key: K) => V): (key: K) => V {
  const results = new Map<K, V>();
  return (key) => {
    let result = results.get(key);
    if (result === undefined) {
      result = work(key);
      if (results.size < MOST_KEPT) results.set(key, result);
    }
    return result;
  };
}
