import type { Sort } from '../../../model/query.js';
import { squash } from '../names.js';
import type { Parameter } from './operations.js';

export interface Sorting {
  /** The fields that the API sorts by. */
  fields: string[];
  several: boolean;
  parameters(sort: readonly Sort[]): [name: string, value: string][];
}

type Writer = (sort: Sort) => string;

const WITH_MINUS: Writer = ({ field, direction }) => (direction === 'desc' ? `-${field}` : field);
const joinedBy =
  (sign: string, upper = false): Writer =>
  ({ field, direction }) =>
    field + sign + (upper ? direction.toUpperCase() : direction);
const WRITERS = [
  WITH_MINUS,
  ...[':', ',', '_', '.', ' '].flatMap((sign) => [joinedBy(sign), joinedBy(sign, true)]),
];

/** How a description or a well-known name says that a direction is written. */
function describedWriter({ name, description, schema }: Parameter): Writer | undefined {
  const text = `${description} ${String(schema.keywords.default ?? '')}`;
  const [, sign, word = ''] = /\w([:,.])\(?(asc|desc)\b/i.exec(text) ?? [];
  if (sign) return joinedBy(sign, word === word.toUpperCase());
  if (name === '$orderby') return joinedBy(' ');
  return squash(name) === 'ordering' || /(^|[\s`'"(])-([a-z]|[`'")])|\bminus\b/i.test(text)
    ? WITH_MINUS
    : undefined;
}

/** How to ask for an order, or nothing if the description does not say how both directions are written. */
export function sortingOf(
  sort: Parameter,
  direction: Parameter | undefined,
  names: readonly string[],
): Sorting | undefined {
  const allowed = (sort.items ?? sort.schema).options?.map(({ value }) => String(value));
  if (direction) {
    const words = direction.schema.options?.map(({ value }) => String(value)) ?? ['asc', 'desc'];
    const wordFor = (wanted: string): string | undefined =>
      words.find((word) => word.toLowerCase().startsWith(wanted));
    const fields = names.filter((name) => allowed?.includes(name) ?? true);
    if (!wordFor('asc') || !wordFor('desc') || !fields.length) return undefined;
    return {
      fields,
      several: false,
      parameters: (order) =>
        order.flatMap((one): [string, string][] => [
          [sort.name, one.field],
          [direction.name, wordFor(one.direction) ?? ''],
        ]),
    };
  }
  const fieldsFor = (write: Writer): string[] =>
    names.filter((field) =>
      (['asc', 'desc'] as const).every((way) => allowed?.includes(write({ field, direction: way })) ?? true),
    );
  const write = allowed ? WRITERS.find((one) => fieldsFor(one).length) : describedWriter(sort);
  if (!write) return undefined;
  const separator = sort.items ? sort.separator : ',';
  return {
    fields: fieldsFor(write),
    several:
      Boolean(sort.items) ||
      (!allowed &&
        write === WITH_MINUS &&
        (squash(sort.name) === 'ordering' || /comma/i.test(sort.description))),
    parameters: (order) => {
      const terms = order.map(write);
      return (separator && terms.length ? [terms.join(separator)] : terms).map((term) => [sort.name, term]);
    },
  };
}
