import { it } from 'node:test';
import { expectNothingLeft, watched } from '../../support/ledger.js';
import { expect, openWith, rows } from '../../support/list-page.js';
import { acp, memory } from './harness.js';

it('leaves no listener behind a removed collection that was discovered by hand', async (t) => {
  const api = acp({ public: true });
  api.define('Items', { fields: { id: { type: 'auto' }, name: {} }, ...memory([{ id: 1, name: 'Jug' }]) });
  const setup = async ({ element, discover }) => void ([element.config] = await discover('/api/api'));
  const page = await openWith(t, setup, { html: '<acp-collection></acp-collection>', api, ...watched });
  await expect(rows(page)).toHaveCount(1);
  // While it is on the page, the server is told of input.
  await expect.poll(() => page.evaluate(() => window.leftOver().join())).toContain('listener wheel');
  await expectNothingLeft(page);
});
