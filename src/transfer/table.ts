import type { Wording } from '../i18n/wording.js';
import type { Row } from '../model/config.js';
import type { Limits } from '../model/limits.js';

export type FileInput = Blob | ArrayBuffer | ArrayBufferView;

/** Long work that can be watched and stopped. */
export interface Work {
  signal?: AbortSignal;
  /** `total` is left out while it is not known. */
  progress?(done: number, total?: number): void;
}

/** A spreadsheet's number. Its digits are kept, as a float might change them. */
export class NumberCell {
  /**
   * @param shown Its text, where its format pads it with zeros, as for a postal code.
   * @param scale The decimals that its format always shows.
   */
  constructor(
    readonly digits: string,
    readonly shown?: string,
    readonly scale?: number,
  ) {}
}

/** A spreadsheet's date or time, as zoneless ISO text: a day, a day with a time, or a time alone. */
export class DateCell {
  constructor(readonly iso: string) {}
}

/** A spreadsheet's error, such as `#REF!`, or a formula that was saved with no result. */
export class ErrorCell {
  constructor(readonly text: string) {}
}

/**
 * `null` is an empty cell, and `''` one that is known to hold empty text. A JSON file gives its values as they are,
 * and `undefined` for a property that a record lacks.
 */
export type Cell = unknown;

export interface Sheet {
  name: string;
  /** Every row as it stands, so that `rows[0]` is row 1. Rows may differ in length. From JSON, the first holds the names. */
  rows: Cell[][];
  hidden?: boolean;
}

export interface OpenedFile {
  format: 'csv' | 'xlsx' | 'json';
  sheets: Sheet[];
  /** What separates a text file's cells. */
  separator?: string;
  /** A workbook counts its days from 1904. */
  date1904?: boolean;
}

/** The user's choices where a file is ambiguous, by the id of the question. */
export type Answers = Record<string, string>;

export interface Question {
  /** `encoding`, `separator`, `sheet`, `dates:<field>`, `decimal:<field>` and the like. */
  id: string;
  /** In the user's language. It names the row and the value. */
  text: string;
  /** Each label shows what the value would become. */
  choices: { value: string; label: string }[];
}

/** A file cannot be read until a question is answered. */
export class Ambiguity extends Error {
  constructor(readonly question: Question) {
    super(question.text);
  }
}

export interface OpenOptions extends Work {
  wording: Wording;
  limits?: Partial<Limits>;
  answers?: Answers;
}

/** The part of a sheet that holds records. */
export interface Table {
  file: OpenedFile;
  sheet: Sheet;
  headers: string[];
  /** The index in `sheet.rows` of the first row after the header. */
  start: number;
}

export interface ConvertedRow {
  /** Its row in the file, from 1, as a spreadsheet would show it. In JSON, the record's number. */
  row: number;
  cells: Cell[];
  /** By field name. A cell that could not be read, or that a JSON record lacks, has none. */
  values: Row;
  /** Messages by field name; under `''`, for the row as a whole. */
  problems?: Map<string, string>;
}

export interface Converted {
  /** Without the empty rows. */
  rows: ConvertedRow[];
  /** Until these are answered, the cells that they are about have problems that say so. */
  questions: Question[];
  /** Reads text that the user has typed in a cell's place. */
  convertCell(field: string, text: string): { value?: unknown; problem?: string };
}
