import type { Callback } from './config.js';
import type { Operator } from './query.js';
import { builtInTypes, valueTypes } from './values/types.js';

export interface TypeDefinition<V = unknown> {
  /** Turns typed text into a value. To refuse the text, throw. */
  parse?: Callback<[string, { locale: string }], V>;
  format?: Callback<[V, { locale: string }], string>;
  /** Orders two values, as for `Array.prototype.sort`. */
  compare?: Callback<[V, V], number>;
  /** The filter operators that are offered. */
  operators?: readonly Operator[];
  /** The default `input` of its fields. */
  input?: string;
}

/** Adds a value type for lists, forms and filters. Call it before a config names the type. */
export function registerType<V>(name: string, definition: TypeDefinition<V>): void {
  if (builtInTypes.includes(name))
    throw new Error(`registerType: "${name}" is built in. Choose another name.`);
  const { parse, format, compare, operators, input } = definition as TypeDefinition;
  valueTypes.set(name, {
    operators: operators ?? valueTypes.get(compare ? 'number' : 'bool')?.operators ?? [],
    customOrder: compare,
    formatter: (_, reader) => (value) => format?.(value, reader),
    parse,
    input,
  });
}
