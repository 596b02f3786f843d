import type { DataFunctions, Row } from '../../../model/config.js';
import type { Supports } from '../../../model/list-config.js';
import type { Operator, Sort } from '../../../model/query.js';

/** Any provider's own parameter types fit this. */
type Method = (...args: never[]) => unknown;

export interface Provider {
  getList: Method;
  getOne?: Method;
  getMany?: Method;
  create?: Method;
  update?: Method;
}

export interface ReactAdminProvider extends Provider {
  delete?: Method;
  supportAbortSignal?: boolean;
}

export interface RefineProvider extends Provider {
  deleteOne?: Method;
}

/** For a provider that can do more, or less, than is usual. */
export interface BridgeOptions {
  /** Replaces the defaults one by one. */
  supports?: Supports;
  /** Passed to every call. */
  meta?: Row;
  /** One condition in the provider's terms: a part of react-admin's `filter`, or one of Refine's `filters`. */
  filter?(field: string, operator: Operator, value: unknown): Row | undefined;
  /** The search text, in the same terms. */
  search?(text: string): Row;
}

export interface ReactAdminOptions extends BridgeOptions {
  /** Several sort fields as react-admin's one. The last is the key, which breaks ties. */
  sort?(sort: Sort[]): { field: string; order: string };
}

export type BridgeFunctions = Required<
  Pick<DataFunctions, 'read' | 'readOne' | 'readMany' | 'create' | 'update' | 'delete'>
> & { supports: Supports };
