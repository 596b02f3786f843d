import fc from 'fast-check';
import { Store } from '../../src/data/store.ts';
import { normalizeCollection } from '../../src/model/collection.ts';
import { normalizeField } from '../../src/model/field.ts';
import { defaultLimits } from '../../src/model/limits.ts';

export const collectionOf = (config = {}) => normalizeCollection({ name: 'Things', ...config });

/** What the codecs need to know of a field that is being typed into. */
export const typing = (field, rest = {}) => ({
  field: normalizeField('value', field),
  locale: 'en',
  limits: defaultLimits,
  ...rest,
});

export const queryOf = (overrides) => ({
  start: 0,
  limit: 25,
  sort: [],
  search: '',
  filter: {},
  ...overrides,
});

export const numbered = (length) =>
  Array.from({ length }, (_, at) => ({ id: at + 1, name: `Row ${at + 1}` }));

export const ids = (records) => records.map((record) => record.id);

export const { signal } = new AbortController();

/** The first config's source in a store of its own, and the events that it gave rise to. */
export function sourceOf(config, ...others) {
  const events = [];
  const emit = (type, detail) => events.push({ type, ...detail });
  const store = new Store({ emit });
  const [source] = store.define([{ name: 'Things', ...config }, ...others]);
  return { source, store, emit, events };
}

/** A promise that the test settles. */
export function deferred() {
  const settle = {};
  return Object.assign(settle, {
    promise: new Promise((resolve, reject) => Object.assign(settle, { resolve, reject })),
  });
}

/** Checks a property on the same inputs in every run. */
export const forAll = (arbitrary, check, numRuns = 200) =>
  fc.assert(
    fc.property(arbitrary, (value) => void check(value)),
    { seed: 20240310, numRuns },
  );

/** Runs `work` as on a machine in that time zone. */
export function inZone(zone, work) {
  const before = process.env.TZ;
  process.env.TZ = zone;
  try {
    work();
  } finally {
    if (before === undefined) delete process.env.TZ;
    else process.env.TZ = before;
  }
}
