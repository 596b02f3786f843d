import type { Collection } from './collection.js';
import type { Key } from './config.js';
import type { Field } from './field.js';
import { keyOf } from './key.js';
import { isEmpty, isObject, toArray } from './plain.js';

/** The key that one item of a relation's value stands for. */
export const keyOfItem = (field: Field, target: Collection, item: unknown): Key | undefined =>
  field.embedded && isObject(item) ? keyOf(target, item) : (item as Key);

export const itemsOf = (value: unknown): readonly unknown[] =>
  toArray(value).filter((item) => !isEmpty(item));
