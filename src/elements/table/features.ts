import type { Collection } from '../../model/collection.js';
import type { Row } from '../../model/config.js';
import type { Field } from '../../model/field.js';
import { chunk, type Chunk } from '../../ui/chunk.js';
import type { View } from '../lazy-view.js';
import type { AcpTable } from './table.js';

/** Draws records as rows. `first` is the position of the first of them in the whole list. */
export type DrawRows = (records: readonly Row[], first?: number) => unknown[];

/** Something that a table does only for collections that ask for it. Its `render` goes under the table. */
export interface TableFeature extends View {
  /** Takes the rows so far, and gives those that the table holds. */
  arrange?(rows: readonly Row[]): readonly Row[];
  /** A column before all others: its heading, and each row's content. */
  readonly leadHeading?: string;
  lead?(record: Row): unknown;
  /** Stands in for a cell's content. */
  cell?(record: Row, field: Field): unknown;
  body?(rows: readonly Row[], draw: DrawRows): unknown;
  above?(): unknown;
  /** Takes a click on a row that is on none of its controls. */
  rowClick?(record: Row, event: MouseEvent): void;
  /** Says whether the table may be left, after a question if it holds unsaved text. */
  confirmLeave?(): true | Promise<boolean>;
  dispose?(): void;
}

export type FeatureChunk = Chunk<{ default: new (table: AcpTable) => TableFeature }>;

const log: FeatureChunk = chunk(() => import('./feed/log.js'));
const more: FeatureChunk = chunk(() => import('./feed/more.js'));
const scroll: FeatureChunk = chunk(() => import('./feed/scroll.js'));
const order: FeatureChunk = chunk(() => import('./order/order.js'));
const grid: FeatureChunk = chunk(() => import('./grid/grid.js'));

export const featuresFor = ({ view, paging, orderedBy, inlineEdit }: Collection): FeatureChunk[] =>
  view === 'log'
    ? [log]
    : [
        paging === 'more' && more,
        paging === 'scroll' && scroll,
        orderedBy && order,
        inlineEdit && grid,
      ].filter((one) => typeof one === 'object');
