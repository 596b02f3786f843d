import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { readmeExample } from '../package/readme-example.js';
import { expectAccessible } from '../support/list-axe.js';
import { button, column, control, expect, link } from '../support/list-page.js';
import { openPage } from '../support/page.js';
import { root } from '../tools/paths.js';

const demo = join(root, 'demo');

describe('the demo', () => {
  it('shows every view, keeps an edit over a reload, and resets', async (t) => {
    const page = await openPage(t, { folders: { demo }, path: '/demo/index.html' });
    await expect(page.getByRole('img', { name: /^Chart/ })).toHaveCount(3);
    await expect(page.getByRole('img', { name: /^Trend/ })).toHaveCount(4);
    await expect(page.getByRole('table', { name: 'Latest orders' })).toBeVisible();
    await expectAccessible(page);
    await link(page, 'Visits').click();
    await expect(page.getByRole('table')).toHaveAttribute('aria-rowcount', '100001');
    await link(page, 'Featured').click();
    await expect(page.getByRole('button', { name: /^Reorder/ }).first()).toBeVisible();
    for (const name of ['Orders', 'Products', 'Customers']) {
      await link(page.getByRole('navigation', { name: 'Main' }), name).click();
      await expect(page.locator(`table[aria-label=${name}] tbody tr`)).toHaveCount(25);
    }
    const city = column(page, 'City').first();
    const original = await city.innerText();
    await city.click();
    await control(page, 'City').fill('Atlantis');
    await button(page, 'Save').click();
    await expect(city).toHaveText('Atlantis');
    await link(page, 'Activity').click();
    await expect(column(page, 'Event').first()).toHaveText('Updated in Customers');
    await link(page, 'Customers').click();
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
