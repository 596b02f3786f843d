/** What a spreadsheet would run as a formula, and text that only looks as if it had been guarded. */
const FORMULA = /^'*[=+\-@\t\r]/;

/** Text that a spreadsheet will not run. */
export const guard = (text: string): string => (FORMULA.test(text) ? `'${text}` : text);

export const unguard = (text: string): string =>
  text.startsWith("'") && FORMULA.test(text) ? text.slice(1) : text;
