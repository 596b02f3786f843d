import assert from 'node:assert/strict';
import { it } from 'node:test';
import { setImmediate as nextTask } from 'node:timers/promises';
import { Batcher } from '../../../src/data/batcher.ts';
import { deferred } from '../fixtures.js';

it('reads a value again if a write came while it was being read', async () => {
  const stored = { version: 1, name: 'Old' };
  const reply = deferred();
  const batcher = new Batcher({
    idOf: String,
    version: () => stored.version,
    async load([key], found) {
      const value = stored.name;
      await reply.promise;
      found(key, { value });
    },
  });
  const look = () => batcher.lookup(1, () => {}).value;
  look();
  await nextTask();
  Object.assign(stored, { version: 2, name: 'New' });
  reply.resolve();
  await nextTask();
  assert.equal(look(), 'Old');
  await nextTask();
  assert.equal(look(), 'New');
});
