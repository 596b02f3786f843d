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
