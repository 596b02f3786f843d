/** Digits with a point, where JavaScript would write an exponent. */
export function plainDigits(value: number): string {
  const [, sign, first, rest = '', power] = /^(-?)(\d)(?:\.(\d+))?e(.+)$/.exec(`${value}`) ?? [];
  if (!power) return `${value}`;
  return +power < 0
    ? `${sign}0.${'0'.repeat(-power - 1)}${first}${rest}`
    : `${sign}${first}${rest.padEnd(+power, '0')}`;
}
