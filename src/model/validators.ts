import type { FieldContext } from './field-config.js';
import type { ProblemCode } from './values/problem.js';

/** What the built-in validators need from the layers that have words and data. */
export interface ValidatorServices {
  word(code: ProblemCode): string;
  unique(value: unknown): Promise<true | string>;
  foreignKey(collectionName: string, value: unknown): Promise<true | string>;
}

export const SERVICES = Symbol.for('acp.validatorServices');

/** Marks a `foreignKey` validator with the collection that it names, for the config check. */
export const TARGET = Symbol.for('acp.validatorTarget');

type Context = FieldContext<object> & { [SERVICES]?: ValidatorServices };

function servicesOf(context: Context | undefined): ValidatorServices {
  const services = context?.[SERVICES];
  if (!services)
    throw new Error('This validator reads records: pass on the context that `validate` was given.');
  return services;
}

const ATOM = "[\\p{L}\\p{M}\\d!#$%&'*+/=?^_`{|}~-]+";
const LABEL = '(?!-)[\\p{L}\\p{M}\\d-]+(?<!-)';
const EMAIL = new RegExp(`^${ATOM}(\\.${ATOM})*@${LABEL}(\\.${LABEL})+$`, 'u');

export const isEmail = (value: unknown): boolean =>
  typeof value === 'string' && value.length < 255 && EMAIL.test(value);

export const isUrl = (value: unknown): boolean =>
  typeof value === 'string' &&
  // The browser's parser repairs all of these, but whatever reads the stored text may not.
  !/[\s"<>\\^`{|}]|%(?![\da-f]{2})|^https?:(?!\/\/)|^[^?#]*\[[^\]]*@|^(javascript|vbscript|data):/i.test(
    value,
  ) &&
  /^[a-z]\P{Cc}*$/iu.test(value) &&
  URL.canParse(value);

const formatCheck =
  (test: (value: unknown) => boolean, code: ProblemCode) =>
  (value: unknown, context?: Context): boolean | string =>
    test(value) || (context?.[SERVICES]?.word(code) ?? false);

/** Ready-made validators. */
export const Validate = {
  email: formatCheck(isEmail, 'email'),

  /** An absolute URL that runs no script. */
  url: formatCheck(isUrl, 'url'),

  /** No other record of the collection has this value. */
  unique: (value: unknown, context: Context): Promise<true | string> => servicesOf(context).unique(value),

  /** The named collection has a record with this key. */
  foreignKey: (collectionName: string): ((value: unknown, context: Context) => Promise<true | string>) =>
    Object.assign(
      (value: unknown, context: Context) => servicesOf(context).foreignKey(collectionName, value),
      {
        [TARGET]: collectionName,
      },
    ),
};
