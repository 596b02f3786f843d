import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { Store } from '../../../src/data/store.ts';
import { deferred, queryOf, signal, sourceOf } from '../fixtures.js';

describe('the store', () => {
  it('is busy from the first call to the end of the last', async () => {
    const states = [];
    const store = new Store({ busyChanged: () => states.push(store.busy) });
    await Promise.allSettled([store.track(async () => 1), store.track(() => Promise.reject(new Error()))]);
    assert.deepEqual(states, [true, false]);
  });

  it('drops the late reply of an aborted call', async () => {
    const store = new Store({});
    const controller = new AbortController();
    const reply = deferred();
    const call = store.track(() => reply.promise, controller.signal);
    controller.abort();
    await assert.rejects(call, { name: 'AbortError' });
    assert.equal(store.busy, false);
    const late = new AbortController();
    const answered = store.track(() => 'late', late.signal);
    late.abort();
    await assert.rejects(answered, { name: 'AbortError' });
  });

  it('keeps the cache for an equivalent config, and calls its newest functions', async () => {
    const configWith = (id, rest) => ({ name: 'Things', read: ({ limit }) => [{ id, limit }], ...rest });
    const { store, source } = sourceOf(configWith(1));
    await source.pages.read(queryOf(), signal);
    store.define([configWith(2)]);
    assert.equal(source.pages.cached(queryOf()).records[0].id, 1);
    assert.equal((await source.pages.read(queryOf(), signal)).records[0].id, 2);
    store.define([configWith(2, { pageSize: 5 })]);
    assert.equal(source.pages.cached(queryOf()), undefined);
  });

  it('keeps the other collections when one config is broken', () => {
    const sources = new Store({}).define([null, { name: 'A', fields: { a: null } }, { name: 'B' }]);
    assert.deepEqual(
      sources.map(({ problems }) => problems.length),
      [1, 1, 0],
    );
  });
});

describe('a source', () => {
  it('infers its fields from the first records', async () => {
    const { source } = sourceOf({ read: () => [{ id: 1, on: true }] });
    await source.pages.read(queryOf(), signal);
    assert.equal(source.collection.fields.on.type, 'bool');
  });

  it('is read-only if its records have no key', async () => {
    const { source } = sourceOf({ read: () => [{ a: 1 }, { a: 1 }], update() {} });
    await source.pages.read(queryOf(), signal);
    assert.deepEqual([source.can('view'), source.can('update')], [true, false]);
  });
});
