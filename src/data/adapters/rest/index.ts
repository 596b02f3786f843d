import type { Supports } from '../../../model/list-config.js';
import { allOperators } from '../../../model/values/types.js';
import { lazily } from '../lazy.js';
import type { RestFunctions, RestOptions } from './dialect.js';

export type { Dialect, RestOptions } from './dialect.js';

const without = (lacking: RegExp): Supports => ({
  operators: allOperators.filter((operator) => !lacking.test(operator)),
});

/** Data functions for a REST API, of which `url` is the list. */
export function rest(url: string | URL, options: RestOptions = {}): RestFunctions {
  const { dialect = 'plain' } = options;
  const custom = typeof dialect === 'object' ? dialect : undefined;
  const local = custom ? !custom.query : dialect === 'plain';
  const supports =
    dialect === 'json-server' ? without(/^n|Null/) : dialect === 'drf' ? without(/^n/) : custom?.supports;
  // A local collection's relations are named from the records that it already has.
  const names = (['read', 'readOne', 'create', 'update', 'delete', 'readMany'] as const).filter((name) =>
    name === 'readMany' ? !local : custom?.routes?.[name as 'create'] !== false,
  );
  return {
    ...(local ? { local } : supports && { supports }),
    ...lazily(url, names, async () => (await import('./open.js')).open(url, options, supports)),
  };
}
