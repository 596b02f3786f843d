import type { Layout, Section, Tab } from './form-config.js';
import { isObject, toArray } from './plain.js';

export type LayoutEntry = string | Section | Tab;

export const entriesOf = (layout: Layout | undefined): LayoutEntry[] =>
  toArray(layout).filter((entry): entry is LayoutEntry => Boolean(entry));

export const isTab = (entry: unknown): entry is Tab => isObject(entry) && 'tab' in entry;

/** The names in a layout, at any depth. Those on a disabled tab count only if `evenDisabled`. */
export const namesIn = (layout: Layout | undefined, evenDisabled = false): string[] =>
  entriesOf(layout).flatMap((entry) => {
    if (typeof entry === 'string') return entry;
    return isTab(entry) && entry.disabled && !evenDisabled ? [] : namesIn(entry.fields, evenDisabled);
  });
