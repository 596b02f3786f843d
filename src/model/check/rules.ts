import * as z from 'zod/mini';
import { isObject, isPlain, own } from '../plain.js';
import { advise, type Synonyms } from './suggest.js';

/** Gives the faults of a value, as sentences. `path` is what they call it. */
export type Check = (value: unknown, path: string) => string[];

/** A check for each option, so that an option added to a type does not compile until it has one. */
export type Checks<Config> = Record<keyof Config, Check>;

export function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 60));
  if (typeof value === 'function') return 'a function';
  if (Array.isArray(value)) return value.length ? 'an array' : 'an empty array';
  if (value instanceof Promise) return 'a promise';
  return isObject(value) ? 'an object' : String(value);
}

export const mustBe = (expected: string, value: unknown, path: string): string[] => [
  `${path ? `\`${path}\`` : 'the config'} must be ${expected}, but is ${describe(value)}.`,
];

/** A schema takes kilobytes, and a config uses few of the options, so each is made when it is first needed. */
export function kind(makeSchema: () => z.ZodMiniType, expected: string): Check {
  let schema: z.ZodMiniType | undefined;
  return (value, path) =>
    z.safeParse((schema ??= makeSchema()), value).success ? [] : mustBe(expected, value, path);
}

export const callable = z.custom((value) => typeof value === 'function');
export const word = z.string().check(z.regex(/\S/));

export const anything: Check = () => [];
export const flag = kind(() => z.boolean(), 'true or false');
export const string = kind(() => z.string(), 'a string');
export const name = kind(() => word, 'a name');
export const fieldName = kind(() => word, "a field's name");
export const gridColumns = kind(() => z.int().check(z.gte(1), z.lte(12)), 'a whole number from 1 to 12');
export const fn = kind(() => callable, 'a function');
export const rule = kind(() => z.union([z.boolean(), callable]), 'true, false or a function');
export const text = kind(
  () => z.union([z.string(), z.record(z.string(), z.string())]),
  'a string or { locale: string }',
);

/** One of some words. `otherwise` checks what is not a string. */
export const oneOf =
  (words: readonly string[], synonyms?: Synonyms, otherwise?: Check): Check =>
  (value, path) => {
    if (typeof value !== 'string')
      return otherwise?.(value, path) ?? mustBe(`one of ${words.join(', ')}`, value, path);
    return words.includes(value)
      ? []
      : [`\`${path}\` cannot be ${describe(value)}. ${advise(value, words, synonyms)}`];
  };

export const listOf =
  (check: Check, expected: string): Check =>
  (value, path) =>
    Array.isArray(value)
      ? [...(value as unknown[])].flatMap((item, at) => check(item, `${path}[${at}]`))
      : mustBe(expected, value, path);

export const oneOrSeveral =
  (check: Check): Check =>
  (value, path) =>
    (Array.isArray(value) ? listOf(check, '') : check)(value, path);

/** An object whose keys are the user's own. */
export const mapOf =
  (check: Check, expected: string): Check =>
  (value, path) =>
    isPlain(value)
      ? Object.entries(value).flatMap(([name, item]) =>
          item === undefined ? [] : check(item, `${path}.${name}`),
        )
      : mustBe(expected, value, path);

/** `check` for an object, `otherwise` for all else. */
export const ifObject =
  (check: Check, otherwise: Check): Check =>
  (value, path) =>
    (isObject(value) ? check : otherwise)(value, path);

export interface ShapeOptions {
  /** The options that must be there, each with advice for when it is not. */
  needed?: Record<string, string>;
  synonyms?: Synonyms;
}

/** An object with known options. One that is `undefined` counts as absent. */
export const shape =
  <Config>(checks: Checks<Config>, { needed = {}, synonyms }: ShapeOptions = {}): Check =>
  (value, path) => {
    if (!isObject(value) || value instanceof Promise) return mustBe('an object', value, path);
    const inside = (name: string): string => (path ? `${path}.${name}` : name);
    const faults = Object.entries(value).flatMap(([name, option]) => {
      if (option === undefined) return [];
      const check = own<Check>(checks, name);
      if (check) return check(option, inside(name));
      return `\`${inside(name)}\` is not an option. ${advise(name, Object.keys(checks), synonyms, '`')}`;
    });
    const missing = Object.entries(needed)
      .filter(([name]) => own(value, name) === undefined)
      // A misspelt option has been reported once already.
      .filter(([name]) => !faults.some((fault) => fault.endsWith(`Did you mean \`${name}\`?`)))
      .map(([name, advice]) => {
        const inherited = value[name] !== undefined;
        return `\`${inside(name)}\` ${inherited ? 'is inherited, so it is not seen. Use a plain object.' : `is missing. ${advice}`}`;
      });
    return [...faults, ...missing];
  };

/** Puts the place in front of each fault. */
export const placed = (place: string, faults: string[]): string[] =>
  faults.map((fault) => `${place}: ${fault}`);

export const named = (what: string, name: unknown): string =>
  typeof name === 'string' && name ? `${what} "${name}"` : what;
