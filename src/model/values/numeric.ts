import { numberFormat } from './intl.js';

const DECIMAL = /^[+-]?\d+(?:\.(\d+))?$/;

export const isNumeric = (value: unknown): value is number | bigint | `${number}` =>
  (typeof value === 'number' && !isNaN(value)) ||
  typeof value === 'bigint' ||
  (typeof value === 'string' && DECIMAL.test(value));

export const fractionOf = (value: unknown): string => DECIMAL.exec(String(value))?.[1] ?? '';

/** Shows every digit that a value has. Intl reads numeric strings exactly, so none passes through a float. */
export function exactFormatter(
  locale: string,
  useGrouping: boolean,
): (value: number | bigint | `${number}`) => string {
  const plain = numberFormat(locale, { useGrouping, maximumSignificantDigits: 21 });
  const byPlaces: Intl.NumberFormat[] = [];
  return (value) => {
    if (typeof value === 'number') return plain.format(value);
    const fraction = fractionOf(value);
    // Older engines stop at 20 places; the rest is added digit by digit.
    const places = Math.min(fraction.length, 20);
    const rest = fraction.slice(places);
    const format = (byPlaces[places] ??= numberFormat(locale, {
      useGrouping,
      minimumFractionDigits: places,
    }));
    const head = (rest ? `${value}`.slice(0, -rest.length) : value) as `${number}`;
    return format.format(head) + rest.replace(/\d/g, (digit) => plain.format(Number(digit)));
  };
}
