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
  User,
} from './config.js';
import type { FieldConfig } from './field-config.js';
import type { Children, Layout, LayoutContext, Section, Tab } from './form-config.js';
import type { Preset, Supports } from './list-config.js';
import type { Condition, Operator, Query, Sort } from './query.js';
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

/** An array that is written in place, and so is a tuple, must hold `Checked`. One made elsewhere has lost its names. */
type InPlace<Checked, Wide> = readonly Checked[] | (readonly Wide[] & { 0?: never });

type By<Name, Value> = { [Field in Name & string]?: Value };

type NamedLayout<R, Name> = InPlace<
  | Name
  | Exclude<Layout[number], string | object>
  | (Omit<Section<R>, 'fields'> & { fields: NamedLayout<R, Name> })
  | (Omit<Tab<R>, 'fields'> & { fields?: NamedLayout<R, Name> }),
  Layout<R>[number]
>;

type LayoutOption<R, Name> = NamedLayout<R, Name> | Callback<[LayoutContext<R>], NamedLayout<R, Name>>;

/** A layout may also name children. Beside a given record type, theirs are not inferred, so any name may be one. */
type LaidOut<R, Name, Child extends string> =
  | { children?: undefined; layout?: LayoutOption<R, Name> }
  | {
      children: readonly Children[];
      layout?: LayoutOption<R, [Child] extends [never] ? string : Name | Child | `${Child}.${string}`>;
    };

interface NamedPreset<Name> extends Pick<Preset, 'label'> {
  filter?: By<Name, Condition>;
  sort?: InPlace<Sort & { field: Name }, Sort>;
}

/** The options that name fields. `scope` and `orderedBy` take a `Column`, which `fields` need not show. */
interface Named<R, K, Name, Column> {
  fields?: TypedFields<R>;
  primaryKey?: Name | readonly Name[];
  recordLabel?: Name | Callback<[R], string>;
  sort?: readonly (Sort & { field: Name })[];
  presets?: InPlace<NamedPreset<Name>, Preset>;
  supports?: Omit<Supports, 'operators'> & {
    operators?: readonly Operator[] | By<Column, readonly Operator[]>;
  };
  orderedBy?: Column;
  scope?: By<Column, Condition> | Callback<[{ user: User | null }], By<Column, Condition>>;
  readOne?(key: K, context: ReadContext): Awaitable<object | null | undefined>;
  readMany?(keys: K[], context: ReadContext): Awaitable<readonly object[]>;
}

type Retyped = keyof Named<Row, Key, string, string> | 'read' | 'layout' | 'children';

interface Typed<R, K, Name, Column>
  extends Omit<CollectionConfig<R, K>, Retyped>, Named<R, K, Name, Column> {}

/** The places that types are inferred from. */
interface Evidence<R, Primary, Fields, Read, Child> {
  read: Read &
    ((query: Query, context: ReadContext) => Awaitable<ReadReply<[R] extends [never] ? object : R>>);
  primaryKey?: [Primary] extends [never] ? unknown : Primary | readonly Primary[];
  fields?: Declared<Fields> & NoInfer<KnownOptions<Fields>>;
  children?: readonly (Children & { collection: [Child] extends [never] ? string : Child })[];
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
  Child extends string = never,
>(
  config: Evidence<R, Primary, Fields, Read, Child> &
    Typed<
      NoInfer<Resolved<R, Fields>>,
      NoInfer<KeyOf<Resolved<R, Fields>, Primary, Fields>>,
      NoInfer<Allowed<R, Fields, Read>>,
      NoInfer<IsKnown<R> extends true ? Allowed<R, Fields, Read> : string>
    > &
    LaidOut<NoInfer<Resolved<R, Fields>>, NoInfer<Allowed<R, Fields, Read>>, NoInfer<Child>>,
): NoInfer<CollectionConfig<Resolved<R, Fields>, KeyOf<Resolved<R, Fields>, Primary, Fields>>>;
export function defineCollection(config: object): object {
  return config;
}
