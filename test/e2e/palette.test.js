import { describe, it } from 'node:test';
import { expectAccessible } from '../support/list-axe.js';
import { button, control, expect, expectRoute, heading, link, openWith } from '../support/list-page.js';

function shop({ element, backend, items, fields }) {
  element.define('Items', { fields, ...backend(items(30)) });
  element.define('People', { fields, ...backend([{ id: 7, name: 'Item 2 fan' }]) });
  element.define('Broken', { fields, read: () => Promise.reject(new Error('Down')) });
  element.define('Secrets', { fields, can: { view: false }, ...backend(items(3)) });
  element.page('Reports', { template: 'text', read: () => 'All is well' });
}

const palette = (page) => page.getByRole('dialog', { name: 'Go to…' });
const options = (page) => palette(page).getByRole('option');

async function ask(page, text) {
  await page.keyboard.press('Control+k');
  await expect(palette(page).getByRole('combobox')).toBeFocused();
  await page.keyboard.type(text);
}

describe('the command palette', () => {
  it('goes to places, and to records of any collection that the user may view', async (t) => {
    const page = await openWith(t, shop);
    await button(page, 'Go to…').click();
    await expect(options(page)).toHaveText(['Items', 'People', 'Broken', 'Reports']);
    await page.keyboard.press('Escape');
    await expect(button(page, 'Go to…')).toBeFocused();
    await ask(page, 'peo');
    await page.keyboard.press('Enter');
    await expect(heading(page, 'People')).toBeVisible();

    await ask(page, 'item 2');
    await expect(palette(page)).toContainText('6 results · Broken could not be searched. Down');
    await expectAccessible(page);
    await page.keyboard.press('ArrowUp');
    await expect(palette(page).getByRole('option', { selected: true })).toContainText('Item 2 fan');
    await page.keyboard.press('Enter');
    await expectRoute(page, '/people/7/edit');
    await expect(control(page, 'Name')).toHaveValue('Item 2 fan');
  });

  it('leaves a changed form only after asking', async (t) => {
    const page = await openWith(t, shop, { path: '/#/items' });
    await link(page, 'Item 1').click();
    await control(page, 'Name').fill('Mine');
    await ask(page, 'rep');
    await options(page).click();
    await button(page, 'Keep editing').click();
    await expect(control(page, 'Name')).toHaveValue('Mine');
    await ask(page, 'zzz');
    await expect(options(page)).toHaveCount(0);
    await page.keyboard.press('Escape');
    await expect(palette(page)).toHaveCount(0);
    await expect(page.getByRole('alertdialog')).toHaveCount(0);
    await ask(page, 'rep');
    await page.keyboard.press('Enter');
    await button(page, 'Discard').click();
    await expect(page.getByText('All is well')).toBeVisible();
  });
});
