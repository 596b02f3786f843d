import { fileText } from '../../i18n/file-messages.js';
import { pace } from '../../data/pace.js';
import { Ambiguity } from '../table.js';
import { EMPTY_TEXT, sliceParser } from './csv-slice.js';
import type { Reading } from './reading.js';

/** Parses a file of one column. No decoder gives half a surrogate pair, so no text has it. */
export const NO_SEPARATOR = '\udfff';
const SEPARATORS = ['\t', ';', ',', '|'];
const SAMPLE_ROWS = 200;

interface Split {
  separator: string;
  /** The first row of the most usual width. */
  header: string[];
  /** How many rows have that width. */
  regular: number;
  /** It may as well be punctuation in a single column. */
  doubtful: boolean;
}

function splitBy(separator: string, sample: string): Split | undefined {
  if (!sample.includes(separator)) return undefined;
  const { rows: all, badRow } = sliceParser(separator)(`${sample}\n`, false);
  const rows = all
    .slice(0, Math.min(badRow ?? SAMPLE_ROWS, SAMPLE_ROWS))
    .filter((row) => row.length > 1 || row[0]?.trim());
  const wide = rows.filter((row) => row.length > 1);
  const counts = new Map<number, number>();
  for (const { length } of wide) counts.set(length, (counts.get(length) ?? 0) + 1);
  const [width, regular = 0] = [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0] ?? [];
  const header = wide.find((row) => row.length === width);
  const [first] = wide;
  if (!header || !first) return undefined;

  const above = rows.indexOf(first);
  if (!above) return { separator, header, regular, doubtful: wide.length === 1 && rows.length > 2 };
  // What stands above is either a title, or the header of one column whose values have this character.
  const isNumber = (row: string[]): boolean =>
    /^\D{0,4}\d[\d.\s]*(,\d+)+[\d.]*\D{0,4}$/.test(row.join(separator));
  if (wide.every(isNumber) || wide.length * 2 <= rows.length - above) return undefined;
  const isProse = wide.every((row) => row.slice(1).every((cell) => cell.startsWith(' ')));
  const isRagged = header.length < Math.max(...counts.keys());
  return { separator, header, regular, doubtful: isProse || isRagged || wide.length === 1 };
}

/** Finds the separator that gives the most rows of one width. Throws a question where two do as well. */
export async function findSeparator(sample: string, { answers, wording, signal }: Reading): Promise<string> {
  const answer = answers?.separator;
  if (answer === 'none') return NO_SEPARATOR;
  if (answer && SEPARATORS.includes(answer)) return answer;

  const splits: Split[] = [];
  for (const separator of SEPARATORS) {
    const split = splitBy(separator, sample);
    if (split) splits.push(split);
    await pace(signal);
  }
  const compare = (a: Split, b: Split): number =>
    b.regular - a.regular ||
    +(b.separator === '\t') - +(a.separator === '\t') ||
    b.header.length - a.header.length;
  const [best] = splits.sort(compare);
  if (!best) return NO_SEPARATOR;
  const tied = splits.filter((split) => !compare(best, split));
  if (tied.length === 1 && (!best.doubtful || best.separator === '\t')) return best.separator;

  const show = (cells: string[], between: string): string =>
    cells.join(between).replaceAll(EMPTY_TEXT, '').slice(0, 80);
  const text = show(best.header, best.separator);
  const choice = (value: string, cells: string[]): { value: string; label: string } => ({
    value,
    label: wording.say(fileText.fileSeparatorChoice, { count: cells.length, sample: show(cells, ' │ ') }),
  });
  throw new Ambiguity({
    id: 'separator',
    text: wording.say(fileText.fileAskSeparator, { text }),
    choices: [...splits.map(({ separator, header }) => choice(separator, header)), choice('none', [text])],
  });
}
