import { mapValues } from '../model/entries.js';
import { isObject, isPlain } from '../model/plain.js';
import type { Source } from './source.js';
import { readStored, writeStored } from './storage.js';
import type { Store } from './store.js';

const PREFIX = 'acp:draft:';
const TAB = 'acp:tab';
const KEPT_MS = 7 * 86_400_000;

/** What was entered in one field. */
export interface FieldDraft {
  /** The stored value that the user saw, for the merge. */
  original?: unknown;
  value?: unknown;
  /** Text that was not yet a value. */
  text?: string;
  /** The language that the text was typed in. */
  locale?: string;
  /** What a control with rows of its own keeps. */
  rows?: unknown;
  /** The name of a chosen file, which cannot be kept. */
  file?: string;
}

/** By field name. */
export type FormDraft = Record<string, FieldDraft>;

export interface Draft {
  at: number;
  fields: FormDraft;
}

// JSON has no dates or big integers. They are tagged, and so is any object that could pass for a tag.
// Stored drafts depend on these tags, so they are not the server's, which may change.
function pack(value: unknown): unknown {
  if (typeof value === 'bigint') return { $: 'bigint', value: `${value}` };
  if (value instanceof Date) return { $: 'Date', value: +value };
  if (Array.isArray(value)) return value.map(pack);
  if (!isPlain(value)) return value;
  const packed = mapValues(value, pack);
  return '$' in value ? { $: 'object', value: packed } : packed;
}

function unpack(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(unpack);
  if (!isObject(value)) return value;
  if (value.$ === 'bigint') return BigInt(value.value as string);
  if (value.$ === 'Date') return new Date(value.value as number);
  return mapValues(value.$ === 'object' ? (value.value as typeof value) : value, unpack);
}

const ownerPrefix = ({ settings, user }: Store): string =>
  PREFIX + JSON.stringify([settings.storageKey, user?.id ?? null]);

/** Where a record's draft is kept. `id` is its encoded key. */
export const draftKey = (source: Source, id: string | null): string =>
  ownerPrefix(source.store) + JSON.stringify([source.collection.name, id]);

const randomId = (): string => Math.random().toString(36).slice(2, 10);

/** Names this tab, across reloads. */
function tabId(): string {
  try {
    if (!sessionStorage.getItem(TAB)) sessionStorage.setItem(TAB, randomId());
    return sessionStorage.getItem(TAB) ?? '';
  } catch {
    return '';
  }
}

/** A key of its own for a new record's draft: two new records must never be merged into one. */
export const newDraftKey = (source: Source): string => `${draftKey(source, null)}${tabId()}:${randomId()}`;

/** The key of the new record's draft to offer: the newest of this tab's, or else the newest of any. */
export function latestNewDraftKey(source: Source): string | undefined {
  const prefix = draftKey(source, null);
  const rank = (key: string): number =>
    (readDraft(key)?.at ?? NaN) + (key.startsWith(`${prefix}${tabId()}:`) ? 2 * KEPT_MS : 0);
  return draftKeys(prefix)
    .filter(readDraft)
    .sort((a, b) => rank(b) - rank(a))[0];
}

export function readDraft(key: string): Draft | undefined {
  try {
    const draft = unpack(readStored(key)) as Draft;
    const whole = Object.values(draft.fields).every(isObject) && Object.keys(draft.fields).length;
    return whole && Math.abs(Date.now() - draft.at) < KEPT_MS ? draft : undefined;
  } catch {
    return undefined;
  }
}

/** Stores a draft, or removes it if it holds nothing. */
export function writeDraft(key: string, draft: Draft): void {
  const empty = !Object.keys(draft.fields).length;
  // An older draft must not be offered in place of one that did not fit.
  if (empty || !writeStored(key, pack(draft))) writeStored(key, undefined);
}

function draftKeys(prefix: string): string[] {
  try {
    return Object.keys(localStorage).filter((key) => key.startsWith(prefix));
  } catch {
    return [];
  }
}

/** The keys of the drafts that a store's user has. */
export const draftsOf = (store: Store): string[] => draftKeys(ownerPrefix(store)).filter(readDraft);

export function removeDrafts(store: Store): void {
  for (const key of draftKeys(ownerPrefix(store))) writeStored(key, undefined);
}

/** Removes drafts past their time. One in a format that this version cannot read is left alone. */
export function removeExpiredDrafts(): void {
  for (const key of draftKeys(PREFIX)) {
    const draft = readStored(key);
    if (isObject(draft) && Date.now() - Number(draft.at) >= KEPT_MS) writeStored(key, undefined);
  }
}
