import * as z from 'zod/mini';
import type { Field } from './field.js';
import { compilePattern } from './pattern.js';
import { isEmpty, toText } from './plain.js';
import { isEmail, isUrl } from './validators.js';
import { orderOf } from './values/order.js';
import type { Problem, ProblemCode } from './values/problem.js';
import { addDays, isDay } from './values/moment.js';
import { isTemporal, startOfDay } from './values/moment-text.js';
import { builtInTypes, formatterFor, typeOf, type Reader } from './values/types.js';

/** Spaces alone do not fill in a required field. */
export const isBlank = (value: unknown): boolean =>
  isEmpty(value) || (typeof value === 'string' && !value.trim());

function firstProblem(schema: z.ZodMiniType, value: unknown, { min, max }: Field): Problem | undefined {
  const code = z.safeParse(schema, value).error?.issues[0]?.message as ProblemCode | undefined;
  return code && { code, params: { count: Number(code === 'tooShort' || code === 'tooFew' ? min : max) } };
}

function lengthChecks(
  { min, max }: Field,
  under: ProblemCode,
  over: ProblemCode,
): z.core.$ZodCheck<{ length: number }>[] {
  return [z.minLength(Number(min ?? 0), under), z.maxLength(Number(max ?? Infinity), over)];
}

function textChecks({ pattern, input }: Field): z.core.$ZodCheck<string>[] {
  const regex = typeof pattern === 'string' ? compilePattern(pattern) : pattern;
  return [
    ...(regex ? [z.regex(regex, 'pattern')] : []),
    ...(input === 'email' ? [z.refine<string>(isEmail, 'email')] : []),
    ...(input === 'url' ? [z.refine<string>(isUrl, 'url')] : []),
  ];
}

// The type's own comparison is used, since zod's would put decimal strings through a float.
function boundProblem(field: Field, value: unknown, reader: Reader): Problem | undefined {
  const { compare } = orderOf(field);
  const numeric = !field.type.startsWith('date');
  const order = (bound: unknown, side: number): number => {
    if (field.type !== 'datetime' || !isDay(bound)) return compare(value, bound, field);
    // A day as a bound takes in all of that day.
    const edge = startOfDay(addDays(bound, side), {
      stored: field.stored,
      timeZone: reader.timeZone,
      like: value,
    });
    return compare(value, edge, field) || side;
  };
  const show = (bound: unknown): Problem['params'] => ({
    bound: formatterFor(isDay(bound) ? { ...field, type: 'date', format: undefined } : field, reader)(bound),
  });
  const { min, max } = field;
  // A date input takes "24" as the year 24. A `min` says that such years are meant.
  if (!numeric && min === undefined && toText(value).startsWith('00')) return { code: 'shortYear' };
  if (min !== undefined && order(min, 0) < 0)
    return { code: numeric ? 'tooSmall' : 'tooEarly', params: show(min) };
  if (max !== undefined && order(max, 1) > 0)
    return { code: numeric ? 'tooLarge' : 'tooLate', params: show(max) };
  return undefined;
}

/** The first of `min`, `max`, `pattern` and the input's own format that a non-empty value breaks. */
export function constraintProblem(field: Field, value: unknown, reader: Reader): Problem | undefined {
  // A file's `max` is its size, which is checked when it is chosen.
  if (field.type === 'file' || (field.type === 'relation' && !field.multiple)) return undefined;
  if (Array.isArray(value)) {
    return firstProblem(
      z.array(z.unknown()).check(...lengthChecks(field, 'tooFew', 'tooMany')),
      value,
      field,
    );
  }
  const ordered = typeOf(field).numeric || isTemporal(field) || !builtInTypes.includes(field.type);
  const lengths = ordered ? [] : lengthChecks(field, 'tooShort', 'tooLong');
  return (
    (ordered ? boundProblem(field, value, reader) : undefined) ??
    firstProblem(z.string().check(...lengths, ...textChecks(field)), toText(value), field)
  );
}
