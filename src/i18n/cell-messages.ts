import { defineMessages } from './wording.js';

/** What is said of a file's headers and cells. */
export const cellWords = defineMessages({
  cellNoTable: 'The file has no rows.',
  cellTwoHeaders: 'Row {row} has the header “{text}” twice. Rename or remove one of the two columns.',
  cellNoMatch: 'No column matches a field. The file has: {found}. Expected: {expected}.',
  cellUnnamed: 'Column {number}',
  cellWhichSheet: 'Several sheets could hold the records: {names}. Which one should be read?',
  cellNoSheet: 'The workbook has no sheet “{text}” with rows. It has: {names}.',
  cellExtra: 'This row has more cells than there are headers: “{text}” is in column {number}.',
  cellError: 'The spreadsheet has the error {text} in place of a value.',
  cellNoResult: 'The formula {text} has no saved result. Open the file in a spreadsheet, and save it again.',
  cellNotText: '{text} is not text.',
  cellNotNumber: '“{text}” is not a number.',
  cellNotInteger: '“{text}” is not a whole number.',
  cellCutShort: '“{text}” has lost digits in a spreadsheet. Format the column as text and enter it again.',
  cellCurrency: '“{text}” is not in this column’s currency, {currency}.',
  cellNotBoolean: '“{text}” is neither yes nor no.',
  cellNotDate: '“{text}” is not a complete, real date.',
  cellHasTime: '“{text}” has a time, but this field holds only a day.',
  cellNotChoice: '“{text}” is not one of the choices.',
  cellNotRecords: '“{text}” is not a list of records in JSON.',
  cellWithin: '{name}: {message}',
  cellMixedDecimal: '“{text}” has another decimal mark than the rest of this column.',
  cellMixedDates: '“{text}” has its day and month in another order than the rest of this column.',
  cellDoubt: '“{text}” is ambiguous: it could be {readings}.',
  cellQuestion: 'What does “{text}” mean in row {row}, under {name}?',
});
