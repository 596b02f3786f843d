import type { Problem, ProblemCode } from '../model/values/problem.js';
import { defineMessages, type Wording } from './wording.js';

/** What is said of a value that is refused. */
export const problemText = defineMessages<ProblemCode>({
  required: 'This field is required.',
  taken: 'This value is already in use.',
  invalid: 'This value is not valid.',
  custom: '{message}',
  notNumber: 'Enter a number, such as {example}.',
  notInteger: 'Enter a whole number.',
  tooPrecise: 'This number has more digits than can be stored.',
  notBoolean: 'Enter true or false.',
  notDate: 'Enter a complete, real date.',
  notDatetime: 'Enter a complete, real date and time.',
  notDateLike: 'Enter a real date, such as {example}.',
  notDatetimeLike: 'Enter a real date and time, such as {example}.',
  notTimeLike: 'Enter a time, such as {example}.',
  shortYearLike: 'Enter the year with all four digits, as in {example}.',
  typeAgain: 'This may have been typed in another language. Enter it again.',
  skippedTime: 'This time does not exist: the clocks go forward then.',
  notJson: 'This is not valid JSON: see line {line}, column {column}.',
  jsonNumber: 'The number at line {line}, column {column} would lose digits. Put it in quotes.',
  jsonDepth: 'JSON may be nested {limit} levels deep at most: see line {line}, column {column}.',
  jsonDuplicate: 'The name at line {line}, column {column} is used twice.',
  tooShort: { one: 'Use at least {count} character.', other: 'Use at least {count} characters.' },
  tooLong: { one: 'Use at most {count} character.', other: 'Use at most {count} characters.' },
  tooFew: 'Give at least {count}.',
  tooMany: 'Give at most {count}.',
  tooSmall: 'Enter {bound} or more.',
  tooLarge: 'Enter {bound} or less.',
  tooEarly: 'Enter {bound} or later.',
  tooLate: 'Enter {bound} or earlier.',
  pattern: 'This does not have the required format.',
  email: 'Enter an email address, such as name@example.com.',
  url: 'Enter a full address, such as https://example.com.',
  shortYear: 'Enter the year with all four digits.',
  notChosen: 'Choose one from the list, or clear the text.',
  noSuchRecord: 'There is no {name} with this key.',
});

export const sayProblem = (wording: Wording, { code, params }: Problem): string =>
  wording.say(problemText[code], params);
