import { cellWords } from '../../i18n/cell-messages.js';
import { numberFormat } from '../../model/values/intl.js';
import { numberToText } from '../../model/values/number-text.js';
import { refuse } from '../../model/values/problem.js';
import { NumberCell, type Cell } from '../table.js';
import {
  answerTo,
  cached,
  doubt,
  Refusal,
  refusal,
  valueOrRefusal,
  type CellReader,
  type Column,
} from './cell.js';
import { chooseReading, stylesIn, type Style } from './convention.js';
import { shifted, spellNumber } from './number-spelling.js';

const PLAIN_WHOLE = /^(?:0|-?[1-9]\d*)$/;
const PLAIN = /^-?(?:0|[1-9]\d*)\.\d+$/;
const PLAIN_COMMA = /^-?(?:0|[1-9]\d*),\d+$/;
const NONE: Style[] = [];
const POINT: Style[] = ['point'];
const COMMA: Style[] = ['comma'];

/** The decimal marks with which a cell is a number; none, if it says nothing of them. */
export function decimalStyles(): (text: string) => readonly Style[] {
  const spelled = cached((text: string) => stylesIn(spellNumber(text)?.readings ?? {}));
  return (text) => {
    if (PLAIN_WHOLE.test(text)) return NONE;
    const mark = text[text.length - 4];
    if (mark !== '.' && PLAIN.test(text)) return POINT;
    return mark !== ',' && PLAIN_COMMA.test(text) ? COMMA : spelled(text);
  };
}

/** A spreadsheet's or JSON's number as plain digits. */
export function digitsOf(cell: Cell): string | undefined {
  if (typeof cell === 'bigint') return `${cell}`;
  if (typeof cell !== 'number' && !(cell instanceof NumberCell)) return undefined;
  const text = typeof cell === 'number' ? `${cell}` : cell.digits;
  if (PLAIN_WHOLE.test(text) || PLAIN.test(text)) return text;
  return spellNumber(text)?.readings.point;
}

const trimmed = (digits: string): string => (digits.includes('.') ? digits.replace(/\.?0*$/, '') : digits);

/** Puts plain digits in the form of the field's stored values, by the rules of typed numbers. */
function storerFor(column: Column): (digits: string, cell: Cell) => unknown {
  const { like, field } = column;
  const whole = field.type === 'integer' || field.type === 'auto';
  const asText = (typeof like === 'string' && like) || (field.type === 'decimal' && typeof like !== 'number');
  return (given, cell) => {
    const digits = whole ? trimmed(given) : given;
    if (whole && digits.includes('.')) return refusal(column, cellWords.cellNotInteger, cell);
    if (typeof like === 'bigint' && !digits.includes('.')) return BigInt(digits);
    if (asText) return digits;
    const number = Number(digits);
    if (digits.length < 16) return number;
    if (whole ? Number.isSafeInteger(number) : digitsOf(number) === trimmed(digits)) return number;
    return field.type === 'number' ? valueOrRefusal(column, refuse('tooPrecise')) : digits;
  };
}

function signsOf({ currency }: Intl.NumberFormatOptions, locale: string): string[] {
  if (!currency) return [];
  return (['code', 'symbol', 'narrowSymbol'] as const).flatMap((currencyDisplay) =>
    [locale, 'en'].flatMap((one) =>
      numberFormat(one, { style: 'currency', currency, currencyDisplay })
        .formatToParts(1)
        .flatMap(({ type, value }) => (type === 'currency' ? value : [])),
    ),
  );
}

export function numberReader(column: Column): CellReader {
  const { field, file, convention, source, like, width } = column;
  const { locale } = source.wording;
  const format = (typeof field.format === 'object' ? field.format : {}) as Intl.NumberFormatOptions;
  const store = storerFor(column);
  const show = (digits: string): string => numberToText(trimmed(digits), locale);
  const signs = signsOf(format, locale);
  const percentAs =
    format.style === 'percent'
      ? 'fraction'
      : format.unit === 'percent'
        ? 'whole'
        : answerTo(column, 'percent');
  // Where the comma parts the cells, the point is the decimal mark.
  const pointIsPlain = file.format === 'json' || (file.separator === ',' && width > 1);
  const [leader, rival] = convention.leaders ?? [];
  const sure = convention.mixed || rival || answerTo(column, 'decimal') ? undefined : leader;

  const readSpelled = cached((text: string): unknown => {
    const spelled = spellNumber(text);
    if (!spelled) return refusal(column, cellWords.cellNotNumber, text);
    const { readings, currency, percent, cutShort } = spelled;
    // No code is as long as the numbers of science.
    if (cutShort && (field.type !== 'number' || (readings.point ?? readings.comma ?? '').length <= 20))
      return refusal(column, cellWords.cellCutShort, text);
    if (currency && !signs.length) signs.push(currency);
    if (currency && !signs.includes(currency))
      return refusal(column, cellWords.cellCurrency, text, { currency: signs[0] ?? '' });
    const wholes = stylesIn(readings).filter((style) => !trimmed(readings[style] ?? '').includes('.'));
    const hints: (Style | undefined)[] = [
      convention.ofFile,
      // Nobody writes the whole number 1 as 1.000.
      pointIsPlain && !text.includes(',') && !(field.type === 'integer' && wholes.length > 1)
        ? 'point'
        : undefined,
      convention.ofLocale,
      field.type === 'integer' && wholes.length === 1 ? wholes[0] : undefined,
    ];
    const alike = readings.point === readings.comma ? readings.point : undefined;
    const digits = alike ?? chooseReading(column, 'decimal', text, readings, hints, show);
    if (digits instanceof Refusal) return digits;
    if (!percent || percentAs === 'whole') return store(digits, text);
    const fraction = shifted(digits, -2);
    if (percentAs === 'fraction') return store(fraction, text);
    return doubt(column, 'percent', text, [
      { value: 'fraction', label: show(fraction) },
      { value: 'whole', label: show(digits) },
    ]);
  });

  return (cell) => {
    if (typeof cell === 'string') {
      if (PLAIN_WHOLE.test(cell) || (sure === 'point' && PLAIN.test(cell))) return store(cell, cell);
      if (sure === 'comma' && PLAIN_COMMA.test(cell)) return store(cell.replace(',', '.'), cell);
      return readSpelled(cell);
    }
    if (typeof cell === 'bigint' && typeof like !== 'string') return cell;
    const digits = digitsOf(cell);
    if (!digits) return refusal(column, cellWords.cellNotNumber, cell);
    // The cell's format keeps the zero of 1.50.
    const [whole, fraction = ''] = digits.split('.');
    const scale = cell instanceof NumberCell && field.type === 'decimal' && cell.scale;
    return store(scale ? `${whole}.${fraction.padEnd(scale, '0')}` : digits, cell);
  };
}
