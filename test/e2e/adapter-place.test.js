import assert from 'node:assert/strict';
import { it } from 'node:test';
import { expect } from '../support/form-page.js';
import { openPage } from '../support/page.js';

it('reads again when a fresh config differs only in its adapter’s URL, and not otherwise', async (t) => {
  const asked = [];
  const page = await openPage(t, {
    html: '<acp-collection></acp-collection>',
    script: `import { rest } from '/dist/acp.js';
      const list = document.querySelector('acp-collection');
      window.show = (shop) => ((list.config = { name: 'Orders', ...rest('/api/' + shop) }), list.updateComplete);
      show('north');`,
    api(request, response) {
      asked.push(request.url);
      response.end(JSON.stringify([{ id: 1, name: `From ${request.url}` }]));
    },
  });
  await expect(page.getByRole('row', { name: 'From /north' })).toBeVisible();
  await page.evaluate(() => window.show('north'));
  await page.evaluate(() => window.show('south'));
  await expect(page.getByRole('row', { name: 'From /south' })).toBeVisible();
  assert.deepEqual(asked, ['/north', '/south']);
});
