import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { readmeExample } from '../package/readme-example.js';
import { button, column, control, expect, link, rows } from '../support/list-page.js';
import { openPage } from '../support/page.js';
import { root } from '../tools/paths.js';

const demo = join(root, 'demo');

describe('the demo', () => {
  it('shows every view, keeps an edit over a reload, and resets', async (t) => {
    const page = await openPage(t, { folders: { demo }, path: '/demo/index.html#/overview' });
    await expect(page.getByText(/^\$[\d,]+$/)).toBeVisible();
    for (const name of ['Orders', 'Products', 'Customers']) {
      await link(page.getByRole('navigation', { name: 'Main' }), name).click();
      await expect(
        rows(page.getByRole('main').filter({ has: page.getByRole('table', { name }) })),
      ).toHaveCount(25);
    }
    const city = column(page, 'City').first();
    const original = await city.innerText();
    await city.click();
    await control(page, 'City').fill('Atlantis');
    await button(page, 'Save').click();
    await expect(city).toHaveText('Atlantis');
    await page.reload();
    await expect(city).toHaveText('Atlantis');
    await expect(page.getByRole('alert')).toHaveCount(0);
    page.once('dialog', (dialog) => dialog.accept());
    await button(page, 'Reset the data').click();
    await expect(city).toHaveText(original);
  });

  it('has a page that is nothing but the README’s example', () => {
    const example = readFileSync(join(demo, 'example.html'), 'utf8');
    assert.equal(example.replace('../dist/', './dist/'), readmeExample());
  });
});
