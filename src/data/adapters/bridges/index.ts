import type { Supports } from '../../../model/list-config.js';
import { lazily } from '../lazy.js';
import type {
  BridgeFunctions,
  BridgeOptions,
  Provider,
  ReactAdminOptions,
  ReactAdminProvider,
  RefineProvider,
} from './providers.js';

function bridge(
  kind: 'reactAdmin' | 'refine',
  provider: Provider & Pick<ReactAdminProvider, 'delete'> & Pick<RefineProvider, 'deleteOne'>,
  resource: string,
  options: BridgeOptions,
  usual: Supports,
): BridgeFunctions {
  const supports = { ...usual, ...options.supports };
  const names = (['read', 'readOne', 'readMany', 'create', 'update', 'delete'] as const).filter(
    (name, at) => at < 3 || (provider[name as 'create'] ?? (at > 4 && provider.deleteOne)),
  );
  return {
    supports,
    ...lazily(resource, names, async () =>
      (await import('./open.js')).open(kind, { provider, resource, options, supports }),
    ),
  };
}

/** Data functions over one resource of a react-admin data provider. */
export const fromReactAdmin = (
  provider: ReactAdminProvider,
  resource: string,
  options: ReactAdminOptions = {},
): BridgeFunctions =>
  bridge('reactAdmin', provider, resource, options, { sort: !!options.sort || 'single', operators: ['eq'] });

/** Data functions over one resource of a Refine data provider. */
export const fromRefine = (
  provider: RefineProvider,
  resource: string,
  options: BridgeOptions = {},
): BridgeFunctions =>
  bridge('refine', provider, resource, options, {
    search: !!options.search,
    operators: ['eq', 'in', 'gte', 'lte'],
  });
