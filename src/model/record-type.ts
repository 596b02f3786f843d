// Types only: what a config's `fields` say about its records.
import type { Flat, KeyPart, Row } from './config.js';
import type { CustomTypes } from './field-config.js';

type OptionValue<Option> = Option extends { value: infer Value } ? Value : Option;

/** The values that a field's `options` allow, or `Otherwise` if they are not known until run time. */
type Chosen<Field, Otherwise> = Field extends { options: infer Options }
  ? Options extends readonly (infer Option)[]
    ? OptionValue<Option>
    : Options extends (...args: never[]) => unknown
      ? Otherwise
      : Options extends object
        ? // A map's keys stand for values of the field's own type.
          string extends Otherwise
          ? `${keyof Options & (string | number)}`
          : [keyof Options] extends [Otherwise]
            ? keyof Options
            : Otherwise
        : Otherwise
  : Otherwise;

interface TypeForInput {
  number: 'number';
  range: 'number';
  date: 'date';
  'datetime-local': 'datetime';
  switch: 'bool';
  checkbox: 'bool';
  multiselect: 'list';
  tags: 'list';
  file: 'file';
}

type TypeOf<Field> = Field extends { type: infer Type }
  ? Type
  : Field extends { to: string }
    ? 'relation'
    : Field extends { upload: unknown }
      ? 'file'
      : Field extends { value: unknown }
        ? 'json'
        : Field extends { input: 'checkbox'; options: unknown } | { of: unknown }
          ? 'list'
          : Field extends { input: infer Input extends keyof TypeForInput }
            ? TypeForInput[Input]
            : 'string';

type Related<Field> = Field extends { embedded: true } ? Row : KeyPart;

interface Values<Field> extends CustomTypes {
  auto: number | string;
  string: Chosen<Field, string>;
  text: string;
  number: Chosen<Field, number>;
  integer: Chosen<Field, number>;
  decimal: number | string;
  bool: boolean;
  date: string;
  datetime: Field extends { stored: 'Date' }
    ? Date
    : Field extends { stored: 'ms' | 'seconds' }
      ? number
      : string;
  relation: Field extends { multiple: true } | { through: object } ? Related<Field>[] : Related<Field>;
  list: Field extends { of: infer Item }
    ? (Item extends { fields: infer Fields } ? RecordOf<Fields> : NonNullable<ValueOf<Item>>)[]
    : Chosen<Field, Field extends { input: 'tags' } ? string : unknown>[];
}

type Present = { required: true } | { primary: true } | { type: 'auto' };

/** A cleared input gives `null`, except for free text and a two-way `bool`. */
type Cleared<Field> = Field extends { nullable: true }
  ? null
  : Field extends Present
    ? never
    : Field extends { options: unknown }
      ? null
      : TypeOf<Field> extends 'string' | 'text' | 'bool'
        ? never
        : null;

type ValueOf<Field> =
  TypeOf<Field> extends keyof Values<Field> ? Values<Field>[TypeOf<Field>] | Cleared<Field> : unknown;

type Head<Name> = Name extends `${infer First}.${string}` ? First : never;
type Within<Fields, First extends string> = {
  [Name in keyof Fields as Name extends `${First}.${infer Rest}` ? Rest : never]: Fields[Name];
};
type Shallow<Fields> = Exclude<keyof Fields, `${string}.${string}`>;
type Always<Fields> = {
  [Name in Shallow<Fields>]: Fields[Name] extends Present ? Name : never;
}[Shallow<Fields>];

/** The record that `Fields` describe. */
export type RecordOf<Fields> = Flat<Parts<Fields>>;

type Parts<Fields> = { [Name in Always<Fields> & keyof Fields]: ValueOf<Fields[Name]> } & {
  [Name in Exclude<Shallow<Fields>, Always<Fields>>]?: ValueOf<Fields[Name]>;
} & { [First in Head<keyof Fields>]?: Parts<Within<Fields, First>> };

/** The names that reach into a record, three levels deep, as a record's type may refer to itself. */
export type PathOf<R, Depth extends unknown[] = []> = {
  [Name in keyof R & string]-?:
    | Name
    | (Depth['length'] extends 2
        ? never
        : NonNullable<R[Name]> extends Date | readonly unknown[] | string | number | bigint | boolean
          ? never
          : | `${Name}.${object extends R[Name] ? string : never}`
            | `${Name}.${PathOf<NonNullable<R[Name]>, [...Depth, 0]>}`);
}[keyof R & string];

export type ValueAt<R, Name> = R extends object
  ? Name extends keyof R
    ? R[Name]
    : Name extends `${infer First extends keyof R & string}.${infer Rest}`
      ? ValueAt<R[First], Rest>
      : unknown
  : unknown extends R
    ? unknown
    : undefined;
