import { saidError } from '../../i18n/said-error.js';
import { inputText } from '../../i18n/input-messages.js';
import { problemText } from '../../i18n/problem-messages.js';
import type { Message, Params } from '../../i18n/wording.js';
import { accepts } from '../../model/accepts.js';
import type { Field } from '../../model/field.js';
import { holdsFile } from '../../model/holds-file.js';
import { isObject, toText } from '../../model/plain.js';
import { readDay, readMoment } from '../../model/values/moment.js';
import { isNumeric } from '../../model/values/numeric.js';
import { builtInTypes, readBoolean } from '../../model/values/types.js';
import { isSimple } from './request.js';

export const refusal = (message: Message, params?: Params): Error =>
  saidError(message, params, { status: 422 });

export function requireFitFile(field: Pick<Field, 'accept' | 'max'>, file: File): void {
  const { accept = '', max } = field;
  const { name, size } = file;
  if (!accepts(field.accept, file)) throw refusal(inputText.wrongFileType, { name, accept });
  if (size > Number(max ?? Infinity))
    throw refusal(inputText.fileTooLarge, { name, size: `${size} B`, limit: `${Number(max)} B` });
}

/** Why a single value is not of its type, which in the browser its input sees to. */
function faultIn({ type, stored }: Field, value: unknown): Message | false {
  if (!isSimple(value)) return problemText.invalid;
  const isNumber = isNumeric(value);
  if (type === 'integer')
    return !(isNumber && /^[+-]?\d+(\.0*)?$/.test(toText(value))) && problemText.notInteger;
  if (type === 'number' || type === 'decimal') return !isNumber && problemText.notNumber;
  if (type === 'bool') return readBoolean(value) === undefined && problemText.notBoolean;
  if (type === 'date') return !readDay(value) && problemText.notDate;
  return type === 'datetime' && !readMoment(value, stored) && problemText.notDatetime;
}

/** @param stored What the field holds now. An object in a field that was given no type may stay an object. */
export function requireKind(field: Field, value: unknown, stored: unknown): void {
  const { type } = field;
  if (type === 'file' && !field.upload && value instanceof File) return requireFitFile(field, value);
  const wasObject = Array.isArray(stored) || (isObject(stored) && !(stored instanceof Date));
  const free =
    type === 'json' || type === 'file' || !builtInTypes.includes(type) || (type === 'string' && wasObject);
  const fault = free ? holdsFile(value) && problemText.invalid : faultIn(field, value);
  if (fault) throw refusal(fault, { example: 12 });
}
