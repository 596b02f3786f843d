import { isInScope } from '../../data/records.js';
import type { Source } from '../../data/source.js';
import { formText } from '../../i18n/form-messages.js';
import { sayProblem } from '../../i18n/problem-messages.js';
import { constraintProblem, isBlank } from '../../model/constraints.js';
import { subFieldsOf, type Field } from '../../model/field.js';
import { scopeOf } from '../../model/full-filter.js';
import { compilePattern } from '../../model/pattern.js';
import { isEmpty, toArray, toText } from '../../model/plain.js';
import { isEmail, isUrl, TARGET, Validate } from '../../model/validators.js';
import { isTemporal } from '../../model/values/moment-text.js';
import { typeOf } from '../../model/values/types.js';
import type { Entry } from './entry.js';

/** Gives the message that refuses a value. What takes a read is noted among the row's claims. */
export type Check = (value: unknown, entry: Entry) => string | undefined;

const MOST_REMEMBERED = 10_000;

/** Columns repeat their values, so a slow verdict is worth keeping. */
function remembered(check: (value: unknown) => string | undefined): Check {
  const verdicts = new Map<unknown, string>();
  return (value) => {
    const verdict = verdicts.get(value) ?? check(value) ?? '';
    if (verdicts.size < MOST_REMEMBERED) verdicts.set(value, verdict);
    return verdict || undefined;
  };
}

/** Tells the values that plainly meet a field's constraints. The pipeline's own function judges the rest. */
function plainlyFits(field: Field): (value: unknown) => boolean {
  const { type, min, max, pattern, input } = field;
  const format = input === 'email' ? isEmail : input === 'url' ? isUrl : undefined;
  if (min === undefined && max === undefined && !pattern && !format) {
    if (isTemporal(field)) return (value) => !toText(value).startsWith('00');
    return () => true;
  }
  const [least, most] = [min ?? -Infinity, max ?? Infinity];
  if (typeof least !== 'number' || typeof most !== 'number') return () => false;
  if (typeOf(field).numeric && !pattern && !format) {
    // A decimal that rounds to a bound may lie on either side of it.
    return (value) =>
      typeof value === 'number'
        ? value >= least && value <= most
        : typeof value === 'string' && /^-?\d+(\.\d+)?$/.test(value) && +value > least && +value < most;
  }
  if (type !== 'string' && type !== 'text') return () => false;
  const regex = typeof pattern === 'string' ? compilePattern(pattern) : pattern;
  return (value) =>
    typeof value === 'string' &&
    value.length <= most &&
    // A character may take two units.
    (value.length >= least * 2 || (value.length >= least && !/[\ud800-\udfff]/.test(value))) &&
    (!regex || value.search(regex) >= 0) &&
    (!format || format(value));
}

function builtInCheck(
  { wording, store, collection }: Source,
  field: Field,
  validator: object,
): Check | undefined {
  if (validator === Validate.email || validator === Validate.url) {
    const [test, code] = validator === Validate.email ? [isEmail, 'email' as const] : [isUrl, 'url' as const];
    return (value) => (test(value) ? undefined : sayProblem(wording, { code }));
  }
  if (validator === Validate.unique && collection.read)
    return (value, entry) => void (entry.claims ??= []).push({ field, value });
  const target = TARGET in validator && store.sources.get(validator[TARGET] as string);
  if (!target) return undefined;
  return (keys, entry) =>
    void (entry.claims ??= []).push(...toArray(keys).map((value) => ({ field, value, target })));
}

/** What the save pipeline checks of a field, with no waiting. There is none for a field with users' own functions. */
export function quickCheck(source: Source, field: Field): Check | undefined {
  const { wording, collection, store } = source;
  const validators = toArray(field.validate).map((validator) => builtInCheck(source, field, validator));
  const checksItems = field.of && !subFieldsOf(field);
  if (toArray(field.filter).length || checksItems || validators.includes(undefined)) return undefined;
  const { required, name } = field;
  const fits = plainlyFits(field);
  const missing = sayProblem(wording, { code: 'required' });
  const constrain = remembered((value) => {
    const problem = constraintProblem(field, value, wording);
    return problem && sayProblem(wording, problem);
  });
  const check: Check = (value, entry) => {
    if (required && isBlank(value)) return missing;
    if (isEmpty(value)) return undefined;
    let message = fits(value) ? undefined : constrain(value, entry);
    for (let at = 0; at < validators.length; at++) message ??= validators[at]?.(value, entry);
    return message;
  };
  if (!Object.hasOwn(scopeOf(collection, store.user), name)) return check;
  const confine = remembered((value) =>
    isInScope(source, { [name]: value }) ? undefined : wording.say(formText.outsideScope),
  );
  return (value, entry) => check(value, entry) ?? (entry.stored ? undefined : confine(value, entry));
}
