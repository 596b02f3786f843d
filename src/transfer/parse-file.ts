import type { Source } from '../data/source.js';
import { cellWords } from '../i18n/cell-messages.js';
import { sayProblem } from '../i18n/problem-messages.js';
import { saidError } from '../i18n/said-error.js';
import { withChanges } from '../model/changes.js';
import type { Row, ViewConfig } from '../model/config.js';
import { constraintProblem, isBlank } from '../model/constraints.js';
import { isPassword, normalizeField, type Field } from '../model/field.js';
import { isEmpty, own } from '../model/plain.js';
import { defaultQuery } from '../model/query.js';
import type { Problem } from '../model/values/problem.js';
import { isBlankCell } from './convert/cell.js';
import { convertTable } from './convert/convert-table.js';
import { findTable } from './convert/find-header.js';
import { countOf, importableFields, matchColumns } from './convert/match-columns.js';
import { UNTYPED } from './convert/readers.js';
import type { SpreadTable } from './convert/spread.js';
import { loneSource, type LoneOptions } from './lone-source.js';
import { isDue, pace } from '../data/pace.js';
import { openFile } from './read/open-file.js';
import type { Answers, ConvertedRow, FileInput, Question, Work } from './table.js';

export interface ParseOptions extends LoneOptions, Work {
  /** What an ambiguous file means, by the id of the question: `{ 'dates:born': 'dmy' }`. */
  answers?: Answers;
}

export interface ParsedFile {
  /** Without the rows that have a problem. */
  records: Row[];
  /** `field` is empty for a problem with the row as a whole. */
  problems: { row: number; field: string; message: string }[];
  /** The columns that match no field. */
  ignored: string[];
  /** What `answers` could settle. Until it does, the cells in doubt are among the problems. */
  questions: Question[];
}

const isConstrained = ({ min, max, pattern, input }: Field): boolean =>
  (min ?? max ?? pattern) !== undefined || input === 'email' || input === 'url';

function problemWith({ wording, store }: Source, field: Field, values: Row): Problem | undefined {
  const value = own(values, field.name);
  if (field.when && !field.when({ record: withChanges(undefined, values), user: store.user }))
    return undefined;
  const filledElsewhere =
    value === undefined && (field.default !== undefined || !field.editable || isPassword(field));
  if (field.required && isBlank(value) && !filledElsewhere) return { code: 'required' };
  return isConstrained(field) && !isEmpty(value) ? constraintProblem(field, value, wording) : undefined;
}

function ignoredIn(
  { wording }: Source,
  { headers, spread }: SpreadTable,
  mapping: (string | undefined)[],
  rows: ConvertedRow[],
): string[] {
  return headers.flatMap((header, at) => {
    if (mapping[at] !== undefined || spread?.some(({ from }) => from === at)) return [];
    if (header) return header;
    const empty = rows.every(({ cells }) => isBlankCell(cells[at]));
    return empty ? [] : wording.say(cellWords.cellUnnamed, { number: at + 1 });
  });
}

/** Values take the form of stored ones, such as numbers or their text, so a few records are read where that can be done. */
async function learnStoredForms(source: Source, signal = new AbortController().signal): Promise<void> {
  const { config, collection, pages } = source;
  if (!config.fields || !config.read) return;
  // Without them, each type has its default form.
  await pages.fetch(defaultQuery(collection), signal).catch(() => signal.throwIfAborted());
}

export async function parseFile(
  input: FileInput,
  config: ViewConfig,
  options: ParseOptions = {},
): Promise<ParsedFile> {
  const source = loneSource(config, options);
  const { wording, store } = source;
  const { signal, answers, locale, progress } = options;
  const file = await openFile(input, { wording, limits: store.limits, answers, signal });
  await learnStoredForms(source, signal);
  const table = findTable(source, file, answers);
  const { headers } = table;
  // With no fields to go by, each column is one. It is known by its place, as a header may be any text.
  const fields = config.fields
    ? importableFields(source)
    : headers.map((_, at) => ({ ...normalizeField(`${at}`, {}), type: UNTYPED }));
  const mapping = config.fields
    ? matchColumns(source, headers)
    : headers.map((header, at) => (header ? `${at}` : undefined));
  if (headers.length && !countOf(mapping)) {
    const expected = fields.map(({ column, label }) => column ?? wording.text(label)).join(', ');
    throw saidError(cellWords.cellNoMatch, { found: headers.filter(Boolean).join(', '), expected });
  }
  const work = { signal, progress, answers, locale, fields, keysOnly: true };
  const { rows, questions } = await convertTable(source, table, mapping, work);

  const nameOf = (name: string): string => (config.fields || !name ? name : (headers[+name] ?? ''));
  const dotted = fields.some(({ name }) => name.includes('.'));
  const recordOf = (values: Row): Row => {
    if (config.fields) return dotted ? withChanges(undefined, values) : values;
    return Object.fromEntries(Object.entries(values).map(([at, value]) => [nameOf(at), value]));
  };
  const checked = fields.filter((field) => field.required || isConstrained(field));
  const records: Row[] = [];
  const problems: ParsedFile['problems'] = [];
  for (const { row, values, problems: unread } of rows) {
    if (row % 32 === 0 && isDue()) await pace(signal);
    const before = problems.length;
    for (const [field, message] of unread ?? []) problems.push({ row, field: nameOf(field), message });
    for (const field of checked) {
      const problem = unread?.has(field.name) ? undefined : problemWith(source, field, values);
      if (problem) problems.push({ row, field: field.name, message: sayProblem(wording, problem) });
    }
    if (problems.length === before) records.push(recordOf(values));
  }
  return { records, problems, ignored: ignoredIn(source, table, mapping, rows), questions };
}
