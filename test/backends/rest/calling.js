import { normalizeCollection } from '../../../src/model/collection.js';

/** The last argument of a data function. */
export const contextFor = (config = {}, more = {}) => ({
  collection: normalizeCollection({ name: 'Things', ...config }),
  user: null,
  signal: new AbortController().signal,
  ...more,
});

export const queryOf = (parts) => ({ start: 0, limit: 25, sort: [], search: '', filter: {}, ...parts });

/** Reads a record and changes it, as the save pipeline does. */
export async function change(adapter, key, changes, config) {
  const previous = await adapter.readOne(key, contextFor(config));
  return adapter.update(key, { ...previous, ...changes }, contextFor(config, { previous, changes }));
}

/** What a call throws. */
export const failure = (promise) =>
  promise.then(
    (result) => Promise.reject(new Error(`It should have failed, but gave ${JSON.stringify(result)}.`)),
    (error) => error,
  );
