import { memory } from '../../../src/data/adapters/memory.ts';
import { planImport } from '../../../src/transfer/import/plan.ts';
import { sourceOf } from '../fixtures.js';

/** Rows as they come from a file whose header is row 1. */
export const rowsOf = (records) =>
  records.map((values, at) => ({ row: at + 2, cells: Object.values(values), values }));

/** `memory`, with each call noted by name. `change` may replace its functions, or remove them. */
export function backend(records = [], change = () => ({})) {
  const data = memory(records);
  const calls = [];
  const noted = Object.entries({ ...data, ...change(data) })
    .filter(([, call]) => call)
    .map(([name, call]) => [name, (...args) => (calls.push(name), call(...args))]);
  return { functions: Object.fromEntries(noted), calls, data, all: async () => (await data.read()).records };
}

export async function planOf(config, records, ...others) {
  const { source, emit, events } = sourceOf(config, ...others);
  const plan = await planImport(source, rowsOf(records), {});
  return {
    source,
    plan,
    events,
    write: (work) => plan.write({ emit, ...work }),
    /** Each row's state or, if it has problems, those. */
    outcome: () => plan.rows.map(({ state, problems }) => (problems ? Object.fromEntries(problems) : state)),
    fix(at, values) {
      const row = plan.rows[at];
      Object.assign(row.from.values, values);
      return plan.recheck(row);
    },
  };
}

export const times = (length, make) => Array.from({ length }, (_, at) => make(at + 1));
