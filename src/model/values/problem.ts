export type ProblemCode =
  | 'required'
  | 'invalid'
  | 'custom'
  | 'notNumber'
  | 'notInteger'
  | 'tooPrecise'
  | 'notBoolean'
  | 'notDate'
  | 'notDatetime'
  | 'notDateLike'
  | 'notDatetimeLike'
  | 'notTimeLike'
  | 'shortYearLike'
  | 'typeAgain'
  | 'skippedTime'
  | 'notJson'
  | 'jsonNumber'
  | 'jsonDepth'
  | 'jsonDuplicate'
  | 'tooShort'
  | 'tooLong'
  | 'tooFew'
  | 'tooMany'
  | 'tooSmall'
  | 'tooLarge'
  | 'tooEarly'
  | 'tooLate'
  | 'pattern'
  | 'email'
  | 'url'
  | 'shortYear'
  | 'notChosen'
  | 'taken'
  | 'noSuchRecord';

/** What is wrong with a value, in a form that the message catalogue puts into words. */
export interface Problem {
  code: ProblemCode;
  params?: Record<string, string | number>;
  /** Where in the typed text. */
  position?: number;
}

export type Parsed = { value: unknown; problem?: undefined } | { value?: undefined; problem: Problem };

export const refuse = (code: ProblemCode, params?: Problem['params']): Parsed => ({
  problem: { code, params },
});
