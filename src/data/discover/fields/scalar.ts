import { discoverText } from '../../../i18n/discover-messages.js';
import { saidError } from '../../../i18n/said-error.js';
import type { Row } from '../../../model/config.js';
import type { FieldConfig } from '../../../model/field-config.js';
import { compilePattern } from '../../../model/pattern.js';
import { own } from '../../../model/plain.js';
import { isSecret, wordsOf } from '../names.js';
import type { Schema } from './schema.js';

const BY_FORMAT: Record<string, FieldConfig> = {
  date: { type: 'date' },
  'date-time': { type: 'datetime' },
  decimal: { type: 'decimal' },
  int64: { type: 'integer' },
  binary: { type: 'file' },
  email: { type: 'string', input: 'email' },
  'idn-email': { type: 'string', input: 'email' },
  uri: { type: 'string', input: 'url' },
  url: { type: 'string', input: 'url' },
  password: { type: 'string', input: 'password' },
  textarea: { type: 'text' },
  markdown: { type: 'text' },
  html: { type: 'text' },
};

const LONG_TEXT = /^(body|content|description|bio|notes?|comment|message|text|summary)$/;

/** Libraries write the range of the machine's type as bounds. */
const usable = (bound: unknown): number | undefined =>
  typeof bound === 'number' && Math.abs(bound) < Number.MAX_SAFE_INTEGER ? bound : undefined;

const ordered = (min: number | undefined, max: number | undefined): FieldConfig =>
  (min ?? -Infinity) > (max ?? Infinity) ? {} : { min, max };

export function lengths(min: unknown, max: unknown): FieldConfig {
  const count = (bound: unknown): number | undefined =>
    Number.isSafeInteger(bound) && Number(bound) > 0 ? Number(bound) : undefined;
  return ordered(count(min), count(max));
}

function range(keywords: Row, whole: boolean): FieldConfig {
  const edges = [
    [keywords.minimum, keywords.exclusiveMinimum, 1],
    [keywords.maximum, keywords.exclusiveMaximum, -1],
  ] as const;
  const [low, high] = edges.map(([inclusive, exclusive, side]) => {
    // In OpenAPI 2 and 3.0 the second is a flag on the first.
    const open = usable(exclusive === true ? inclusive : exclusive);
    const closed = usable(inclusive);
    if (open === undefined || (closed !== undefined && (closed - open) * side > 0)) return { bound: closed };
    return whole ? { bound: Math.floor(open * side) * side + side } : { bound: open, open };
  });
  const refused = [low?.open, high?.open].filter((bound) => bound !== undefined);
  const validate = (value: unknown): true | string => {
    if (!refused.includes(Number(value))) return true;
    const message = Number(value) === low?.open ? discoverText.discoverAbove : discoverText.discoverBelow;
    throw saidError(message, { bound: Number(value) });
  };
  return { ...ordered(low?.bound, high?.bound), ...(refused.length && { validate }) };
}

/** A schema's pattern may match anywhere in the value, and a field's must match all of it. */
function wholePattern(pattern: unknown, report: (reason: string) => void): string | undefined {
  if (typeof pattern !== 'string') return undefined;
  try {
    compilePattern(pattern);
  } catch {
    report('Its `pattern` is not a JavaScript regular expression, so only the server checks it.');
    return undefined;
  }
  return /^\^[^|]*(?<!\\)\$$/.test(pattern) ? pattern : `[\\s\\S]*?(?:${pattern})[\\s\\S]*`;
}

function textField(
  name: string,
  { keywords, options }: Schema,
  report: (reason: string) => void,
): FieldConfig {
  const { format, minLength, maxLength, pattern } = keywords;
  const isFile = keywords.contentMediaType === 'application/octet-stream' && !keywords.contentEncoding;
  const known = own(BY_FORMAT, isFile ? 'binary' : String(format));
  if (known?.type === 'datetime' && keywords['x-stored'])
    return { ...known, stored: keywords['x-stored'] === 'Date' ? 'Date' : 'local' };
  if (known && known.type !== 'string' && known.type !== 'text')
    return {
      ...known,
      ...(/^(decimal|integer)$/.test(known.type ?? '') && range(keywords, known.type === 'integer')),
    };
  const isLong =
    maxLength === undefined ? LONG_TEXT.test(wordsOf(name).at(-1) ?? '') : Number(maxLength) > 500;
  return {
    ...(known ?? { type: isLong && !options && !format ? 'text' : 'string' }),
    ...(isSecret(name) && BY_FORMAT.password),
    ...lengths(minLength, maxLength),
    // These inputs check their own format, with a better message.
    pattern: known?.input === 'email' || known?.input === 'url' ? undefined : wholePattern(pattern, report),
  };
}

/** The type and rules of a value that is no object or array; or nothing, if it is not one. */
export function scalarField(
  name: string,
  schema: Schema,
  report: (reason: string) => void,
): FieldConfig | undefined {
  const { type, keywords } = schema;
  if (type === 'boolean') return { type: 'bool' };
  if (type === 'file') return { type };
  const isNumber = type === 'integer' || type === 'number' || type === 'decimal';
  if (!isNumber && type !== 'string') return undefined;
  const options = schema.options?.map((option) =>
    option.label || typeof option.value === 'bigint' ? option : (option.value as string | number),
  );
  const field = isNumber
    ? ({ type, ...range(keywords, type === 'integer') } as FieldConfig)
    : textField(name, schema, report);
  return options?.length && !schema.options?.some(({ value }) => typeof value === 'object')
    ? { ...field, options }
    : field;
}
