const significant = (number: string): string => number.replace(/e.*|\D/gi, '').replace(/^0+|(?<!0)0+$/g, '');

/** Whether the float nearest to a number, as JSON writes it, is another number. */
export const losesDigits = (number: string): boolean =>
  !isFinite(Number(number)) || significant(number) !== significant(`${Number(number)}`);
