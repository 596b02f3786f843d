import type {
  Awaitable,
  Callback,
  CollectionConfig,
  Flat,
  Key,
  KeyPart,
  ReadContext,
  ReadReply,
  Row,
} from './config.js';
import type { FieldConfig } from './field-config.js';
import type { Query, Sort } from './query.js';
import type { PathOf, RecordOf, ValueAt } from './record-type.js';

/** Whether `T` has names of its own, unlike `never`, `unknown` and `Row`. */
type IsKnown<T> = string extends keyof T ? false : [keyof T] extends [never] ? false : true;

/** What is known of the record comes first; `fields` supply the rest. */
type Resolved<R, Fields> =
  IsKnown<R> extends true
    ? Flat<IsKnown<Fields> extends true ? R & Omit<RecordOf<Fields>, keyof R> : R>
    : IsKnown<Fields> extends true
      ? RecordOf<Fields>
      : Row;

type NameOf<R> = IsKnown<R> extends true ? PathOf<R> : string;

type PartOf<R, Name> = [Extract<ValueAt<R, Name>, KeyPart>] extends [never]
  ? KeyPart
  : Extract<ValueAt<R, Name>, KeyPart>;

type KeyFrom<R, Names, Each = Names> = Each extends unknown
  ? [Names] extends [Each]
    ? PartOf<R, Names>
    : { [Name in Names & string]: PartOf<R, Name> }
  : never;

type Marked<Fields> = {
  [Name in keyof Fields]: Fields[Name] extends { primary: true } ? Name : never;
}[keyof Fields];

type KeyOf<R, Primary, Fields> = [Primary] extends [never]
  ? [Marked<Fields>] extends [never]
    ? R extends { id?: unknown }
      ? IsKnown<R> extends true
        ? PartOf<R, 'id'>
        : Key
      : Key
    : KeyFrom<R, Marked<Fields>>
  : KeyFrom<R, Primary>;

/** Inference runs backwards through this mapping, so it works although the fields' functions need its result. */
type Declared<Fields> = { [Name in keyof Fields]: { [Option in keyof Fields[Name]]: Fields[Name][Option] } };

/** An inferred option is never in excess, so a misspelt one has to be refused by name. */
type KnownOptions<Fields> = {
  [Name in keyof Fields]: Record<Exclude<keyof Fields[Name], keyof FieldConfig>, never>;
};

type TypedFields<R> = { [Name in NameOf<R>]?: FieldConfig<ValueAt<R, Name>, R> };

type Retyped = 'fields' | 'primaryKey' | 'recordLabel' | 'sort' | 'read' | 'readOne' | 'readMany';

interface Typed<R, K, Name> extends Omit<CollectionConfig<R, K>, Retyped> {
  fields?: TypedFields<R>;
  primaryKey?: Name | readonly Name[];
  recordLabel?: Name | Callback<[R], string>;
  sort?: readonly (Sort & { field: Name })[];
  readOne?(key: K, context: ReadContext): Awaitable<object | null | undefined>;
  readMany?(keys: K[], context: ReadContext): Awaitable<readonly object[]>;
}

/** The places that types are inferred from. */
interface Evidence<R, Primary, Fields, Read> {
  read: Read &
    ((query: Query, context: ReadContext) => Awaitable<ReadReply<[R] extends [never] ? object : R>>);
  primaryKey?: [Primary] extends [never] ? unknown : Primary | readonly Primary[];
  fields?: Declared<Fields> & NoInfer<KnownOptions<Fields>>;
}

/** TypeScript first checks a call without its unannotated functions. Until it has seen `read`, any name may be right. */
type Allowed<R, Fields, Read> = [R, unknown] extends [never, Read] ? string : NameOf<Resolved<R, Fields>>;

/**
 * Returns its argument, with the record's type inferred from `read` and `fields`, or given:
 * `defineCollection<Track, 'TrackId'>(…)`. TypeScript infers from top to bottom, so a `read` whose
 * parameters have no annotations counts only if it stands above the functions that take a record.
 */
export function defineCollection<
  R extends object = never,
  Primary extends string = never,
  const Fields = unknown,
  Read = unknown,
>(
  config: Evidence<R, Primary, Fields, Read> &
    Typed<
      NoInfer<Resolved<R, Fields>>,
      NoInfer<KeyOf<Resolved<R, Fields>, Primary, Fields>>,
      NoInfer<Allowed<R, Fields, Read>>
    >,
): NoInfer<CollectionConfig<Resolved<R, Fields>, KeyOf<Resolved<R, Fields>, Primary, Fields>>>;
export function defineCollection(config: object): object {
  return config;
}
