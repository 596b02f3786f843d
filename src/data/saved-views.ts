import { fieldOf } from '../model/collection.js';
import { decodeQuery } from '../model/decode-query.js';
import type { Query } from '../model/query.js';
import { listStorageKey, namedIn, type ColumnChoice } from './column-choice.js';
import type { Source } from './source.js';
import { readStored, writeStored } from './storage.js';

export interface SavedView {
  name: string;
  /** The list's query, as in its link. */
  query: string;
  columns: ColumnChoice;
}

export const savedViewsOf = (source: Source): SavedView[] =>
  namedIn<SavedView>(readStored(listStorageKey(source, 'views'))).filter(
    (view) => typeof view.query === 'string',
  );

/** Changes the views as they are stored now, since another tab may have added one. Returns whether that worked. */
export function changeViews(source: Source, change: (views: SavedView[]) => SavedView[]): boolean {
  const views = change(savedViewsOf(source));
  const stored = writeStored(listStorageKey(source, 'views'), views.length ? views : undefined);
  source.store.notify();
  return stored;
}

/** Shows the columns so. With `keep`, they are also remembered, where storage allows. */
export function chooseColumns(source: Source, choice: ColumnChoice, keep = true): void {
  source.columnChoice = choice;
  if (keep) writeStored(listStorageKey(source, 'columns'), choice.length ? choice : undefined);
  source.redraw();
}

/** A saved view's query without what the collection no longer has, and the names of those fields. */
export function readView(
  { collection, store }: Source,
  view: SavedView,
): { query: Query; missing: string[] } {
  const missing = new Set<string>();
  const understood = (parameter: string): boolean =>
    !decodeQuery(collection, parameter, store.limits).ignored.length;
  const lose = (name: string): [] => {
    missing.add(new URLSearchParams(`name=${name}`).get('name') ?? name);
    return [];
  };
  const parameters = view.query.split('&').flatMap((parameter) => {
    if (understood(parameter)) return parameter;
    if (!parameter.startsWith('sort=')) return lose(parameter.replace(/^f\.(.*)\.\w+=.*/s, '$1'));
    // The other columns of the order still hold.
    const kept = parameter
      .slice(5)
      .split(',')
      .flatMap((entry) => (understood(`sort=${entry}`) ? entry : lose(entry.replace(/^-/, ''))));
    return kept.length ? `sort=${kept.join()}` : [];
  });
  for (const { name, hidden } of namedIn<ColumnChoice[number]>(view.columns))
    if (!hidden && !fieldOf(collection, name)) missing.add(name);
  return { query: decodeQuery(collection, parameters.join('&'), store.limits).query, missing: [...missing] };
}
