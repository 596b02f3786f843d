import type { Source } from '../../data/source.js';
import { cellWords } from '../../i18n/cell-messages.js';
import { saidError } from '../../i18n/said-error.js';
import { Ambiguity, type Answers, type Cell, type OpenedFile, type Sheet, type Table } from '../table.js';
import { caseless, isBlankCell, loosely, textOf } from './cell.js';
import { countOf, importableFields, matchColumns } from './match-columns.js';
import { spellingsOf, unwrapped } from './readers.js';
import { withNested } from './spread.js';

/** How many rows with something in them may stand above the header. */
const MOST_ABOVE = 50;

interface Candidate extends Table {
  /** How many headers match a field. */
  score: number;
  filled: number;
}

export const headerOf = (cell: Cell, { format }: OpenedFile): string =>
  (format === 'csv' ? unwrapped(textOf(cell)) : textOf(cell)).trim();

function candidatesIn(source: Source, file: OpenedFile, sheet: Sheet): Candidate[] {
  const known = new Set(
    importableFields(source)
      .flatMap(({ name, label, column = name }) => [name, column, ...spellingsOf(label)])
      .map(loosely),
  );
  const found: Candidate[] = [];
  for (let at = 0; at < sheet.rows.length && found.length <= MOST_ABOVE; at++) {
    const cells = sheet.rows[at] ?? [];
    if (cells.every(isBlankCell)) continue;
    const headers = Array.from(cells, (cell) => headerOf(cell, file));
    while (headers.at(-1) === '') headers.pop();
    const promising = headers.some((header) => header && known.has(loosely(header)));
    const score = promising ? countOf(matchColumns(source, headers)) : 0;
    found.push({ file, sheet, headers, start: at + 1, score, filled: headers.filter(Boolean).length });
  }
  return found;
}

/** The row that names the most fields. Among equals, the first that is not as narrow as a title. */
function headerIn(source: Source, file: OpenedFile, sheet: Sheet): Candidate | undefined {
  if (file.format === 'json') {
    const headers = (sheet.rows[0] ?? []).map(textOf);
    return {
      file,
      sheet,
      headers,
      start: 1,
      score: countOf(matchColumns(source, headers)),
      filled: headers.length,
    };
  }
  const rows = candidatesIn(source, file, sheet);
  const most = Math.max(...rows.map(({ score }) => score));
  const best = rows.filter(({ score }) => score === most);
  const widest = Math.max(...best.map(({ filled }) => filled));
  const wide = best.find(({ filled }) => filled * 2 > widest);
  const holdsValues = wide?.headers.some((header) => /^[\d\s.,/:-]+$/.test(header));
  return holdsValues ? best[0] : wide;
}

function chooseSheet(source: Source, file: OpenedFile, answer: string | undefined): Candidate {
  const tables = file.sheets.flatMap((sheet) => headerIn(source, file, sheet) ?? []);
  const namesOf = (some: Candidate[]): string[] => some.map(({ sheet }) => sheet.name);
  if (!tables.length) throw saidError(cellWords.cellNoTable);
  if (answer !== undefined && file.format !== 'csv') {
    const chosen = tables.find(({ sheet }) => sheet.name === answer);
    if (chosen) return chosen;
    throw saidError(cellWords.cellNoSheet, { text: answer, names: namesOf(tables).join(', ') });
  }
  const merits: ((table: Candidate) => boolean | number)[] = [
    ({ score }) => score > 0,
    ({ sheet }) => !sheet.hidden,
    ({ sheet, start }) => sheet.rows.length > start,
    ({ score }) => score,
  ];
  let best = tables;
  for (const merit of merits) {
    const most = Math.max(...best.map((table) => Number(merit(table))));
    best = best.filter((table) => Number(merit(table)) === most);
  }
  const [first, rival] = best as [Candidate, ...Candidate[]];
  if (!rival || (!first.score && importableFields(source).length)) return first;
  throw new Ambiguity({
    id: 'sheet',
    text: source.wording.say(cellWords.cellWhichSheet, { names: namesOf(best).join(', ') }),
    choices: namesOf(best).map((name) => ({ value: name, label: name })),
  });
}

function refuseDuplicates(source: Source, { headers, start }: Table): void {
  const mapping = matchColumns(source, headers);
  const seen = new Map<string, number>();
  headers.forEach((text, at) => {
    const other = seen.get(caseless(text));
    seen.set(caseless(text), at);
    if (!text || other === undefined) return;
    // "Name" and "name" are two columns, unless there is just one field for both.
    if (headers.indexOf(text) < at || (mapping[at] === undefined) !== (mapping[other] === undefined))
      throw saidError(cellWords.cellTwoHeaders, { text, row: `${start}` });
  });
}

/** Chooses the sheet and its header row. If no header matches a field, it is a best guess. */
export function findTable(source: Source, file: OpenedFile, answers: Answers = {}): Table {
  const { sheet, headers, start } = chooseSheet(source, file, answers.sheet);
  const table = { file, sheet, headers, start };
  if (file.format === 'json') return withNested(table, importableFields(source));
  refuseDuplicates(source, table);
  return table;
}
