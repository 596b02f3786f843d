import { isObject } from '../model/plain.js';
import type { Source } from './source.js';
import { readStored } from './storage.js';

/** How the user has arranged a list's columns: an entry for each, in their order. */
export type ColumnChoice = { name: string; hidden?: boolean; width?: number }[];

export const listStorageKey = ({ store, collection }: Source, what: 'columns' | 'views'): string =>
  `acp:${what}:${JSON.stringify([store.settings.storageKey, store.user?.id ?? null, collection.name])}`;

/** The entries of a stored list that have a name. Anything else that is there counts as nothing. */
export const namedIn = <T extends { name: string }>(stored: unknown): T[] =>
  Array.isArray(stored)
    ? stored.filter((entry): entry is T => isObject(entry) && typeof entry.name === 'string')
    : [];

export const columnChoiceOf = (source: Source): ColumnChoice =>
  (source.columnChoice ??= namedIn(readStored(listStorageKey(source, 'columns'))));
