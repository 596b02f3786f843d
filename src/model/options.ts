import type { Option, OptionList } from './field-config.js';
import type { Field } from './field.js';
import { equal, isNil, isObject, toText } from './plain.js';
import type { Text } from './text.js';
import { typeOf } from './values/types.js';

export interface Choice extends Option {
  label: Text;
}

/** Every form of `options` as one. `example` is a stored value: a map's keys are strings, but it may not be. */
export function toChoices(options: OptionList, field: Field, example?: unknown): Choice[] {
  if (Array.isArray(options)) {
    return options.map((option: unknown) => {
      const full = (isObject(option) && 'value' in option ? option : { value: option }) as unknown as Option;
      return { ...full, label: full.label ?? toText(full.value) };
    });
  }
  const like: unknown = Array.isArray(example) ? example[0] : example;
  const numeric = isNil(like) ? typeOf(field).numeric : typeof like === 'number';
  const logical = isNil(like) ? field.type === 'bool' : typeof like === 'boolean';
  return Object.entries(options as Record<string, Text>).map(([key, label]) => {
    if (logical && /^(true|false)$/.test(key)) return { value: key === 'true', label };
    return { value: numeric && `${Number(key)}` === key ? Number(key) : key, label };
  });
}

export const findChoice = (choices: readonly Choice[], value: unknown): Choice | undefined =>
  choices.find((choice) => equal(choice.value, value)) ??
  (isNil(value)
    ? undefined
    : choices.find((choice) => !isNil(choice.value) && toText(choice.value) === toText(value)));
