import { it } from 'node:test';
import { button, column, control, expect, heading, link, said, visit } from '../../support/list-page.js';
import { expectWrites, openShop, PHONE, setServer } from './shop.js';

const expectFocus = (target) => expect(target).toBeFocused();

it('places the focus and gives it back', async (t) => {
  const page = await openShop(t, '/products');
  const { keyboard } = page;
  const main = page.getByRole('main');

  await t.test('a menu and a popup return it, and a popup follows its opener', async () => {
    await button(page, 'More actions for Lamp').press('Enter');
    await expectFocus(page.getByRole('menuitem'));
    await keyboard.press('Escape');
    await expectFocus(button(page, 'More actions for Lamp'));
    await button(page, 'Filter').press('Enter');
    await button(page, 'Apply').press('Tab');
    await expectFocus(button(page, 'Columns'));
    await expect(page.getByRole('dialog')).toHaveCount(0);
  });

  await t.test('Escape dismisses a tooltip under the pointer, and leaves the form open', async () => {
    await link(page, 'Lamp').click();
    await control(page, 'Price').fill('31');
    await button(page, 'Help').hover();
    await expect(page.getByRole('tooltip')).toBeVisible();
    await keyboard.press('Escape');
    await expect(page.getByRole('tooltip')).toBeHidden();
    await expectFocus(control(page, 'Price'));
  });

  await t.test('F8 goes to a notification, which waits there and then returns it', async () => {
    await keyboard.press('Enter');
    await expect(said(page, 'status', 'Saved Lamp')).toBeVisible();
    await expectFocus(link(page, 'Lamp'));
    await keyboard.press('F8');
    await expectFocus(button(page, 'Undo'));
    await page.locator('.toast').evaluate(async (toast) => {
      const life = toast.getAnimations().find((one) => !(one instanceof CSSAnimation));
      await new Promise((ended) => (life.addEventListener('finish', ended), life.finish()));
    });
    await keyboard.press('Enter');
    await expectFocus(link(page, 'Lamp'));
    await expectWrites(page, [
      ['update', 1, { price: 31 }],
      ['update', 1, { price: 30 }],
    ]);
  });

  await t.test('Back, which replaces the view, leaves it on the new one', async () => {
    await link(page, 'Makers').click();
    await link(page, 'Acme').focus();
    await page.evaluate(() => history.back());
    await expect(heading(page, 'Products')).toBeVisible();
    await expectFocus(main);
  });

  await t.test('Retry hands it on when it goes', async () => {
    await visit(page, '/overview');
    await expect(button(page, 'Retry')).toBeVisible();
    await setServer(page, { mended: true });
    await button(page, 'Retry').press('Enter');
    await expectFocus(page.locator('[part=widget]').filter({ hasText: 'Mended' }));
  });

  await t.test('a handle that cannot be used says why, and two clicks do what a drag does', async () => {
    await visit(page, '/steps?sort=name');
    const grip = button(page, 'Reorder Cut');
    await expect(grip).toHaveAccessibleDescription('Sort by Rank to reorder.');
    await grip.focus();
    await keyboard.press('Space');
    await expect(said(page, 'status', 'Sort by Rank to reorder.')).toBeVisible();
    await button(page, 'Rank').click();
    await grip.click();
    await button(page, 'Reorder Paint').click();
    await expect(column(page, 'Name')).toHaveText(['Glue', 'Paint', 'Cut']);
  });

  await t.test('the drawer keeps it, returns it, and lets go when there is room for a sidebar', async () => {
    await page.setViewportSize(PHONE);
    const menu = button(page, 'Menu');
    await menu.press('Enter');
    await expectFocus(link(page, 'Products'));
    await expect(page.locator('.main')).toHaveAttribute('inert');
    await page.getByRole('navigation', { name: 'Main' }).getByRole('link').last().press('Tab');
    await expectFocus(button(page, 'Close'));
    await keyboard.press('Enter');
    await expectFocus(menu);
    await keyboard.press('Enter');
    await link(page, 'Cells').press('Enter');
    await expectFocus(main);
    await menu.click();
    await page.setViewportSize({ width: 1440, height: 900 });
    await expect(page.locator('.main')).not.toHaveAttribute('inert');
  });

  await t.test('arrow keys follow the direction of the text', async () => {
    await page.evaluate(() => void (document.dir = 'rtl'));
    const cell = (label) => page.getByRole('grid').locator(`td[data-label="${label}"]`).first();
    await cell('Name').click();
    await keyboard.press('ArrowLeft');
    await expectFocus(cell('Size'));
    await visit(page, '/samples/1/edit');
    const radios = page.getByRole('radiogroup', { name: 'Radio' });
    await expect(control(radios, 'red')).toBeChecked();
    await page.getByRole('tab', { name: 'Main' }).press('ArrowLeft');
    await expectFocus(page.getByRole('tab', { name: 'Second' }));
  });
});
