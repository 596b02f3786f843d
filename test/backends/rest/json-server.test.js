import simpleRest from '@refinedev/simple-rest';
import raJsonServer from 'ra-data-json-server';
import { fromReactAdmin, fromRefine, rest } from '../../../src/data/index.js';
import { conforms } from '../conformance.js';
import { startJsonServer } from './servers.js';

/** json-server holding the table, behind the adapter that `adapt` makes for its URL. */
const onJsonServer = (adapt) => async (things) => {
  const { url, stop } = await startJsonServer({ things });
  return { ...adapt(url), stop };
};

// It sorts nulls first when descending.
const options = { nullsLast: false };
const defaultOf = (module) => module.default ?? module;

conforms(
  'rest on json-server',
  onJsonServer((url) => rest(`${url}/things`, { dialect: 'json-server' })),
  options,
);
conforms(
  'rest on a plain list',
  onJsonServer((url) => rest(`${url}/things`)),
);
conforms(
  'fromReactAdmin on ra-data-json-server',
  onJsonServer((url) => fromReactAdmin(defaultOf(raJsonServer)(url), 'things')),
  options,
);
conforms(
  'fromRefine on simple-rest',
  onJsonServer((url) => fromRefine(defaultOf(simpleRest)(url), 'things')),
  options,
);
conforms(
  'fromReactAdmin, told what json-server can do,',
  onJsonServer((url) =>
    fromReactAdmin(defaultOf(raJsonServer)(url), 'things', {
      supports: { operators: ['eq', 'in', 'gte', 'lte'] },
      sort: (sort) => ({
        field: sort.map(({ field }) => field).join(),
        order: sort.map(({ direction }) => direction).join(),
      }),
    }),
  ),
  { ...options, runs: 60 },
);
conforms(
  'fromRefine, told what json-server can do,',
  onJsonServer((url) =>
    fromRefine(defaultOf(simpleRest)(url), 'things', {
      supports: { operators: ['eq', 'contains'] },
      search: (value) => ({ field: 'q', operator: 'eq', value }),
      filter: (field, operator, value) =>
        operator === 'contains' ? { field, operator, value: value.replace(/\W/g, '\\$&') } : undefined,
    }),
  ),
  { ...options, runs: 60 },
);
