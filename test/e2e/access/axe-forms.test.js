import { it } from 'node:test';
import { openWithAuth } from '../../support/auth-page.js';
import { button, control, expect, openWith, said, visit } from '../../support/list-page.js';
import { stateChecker, stillPage } from './axe.js';
import { csvFile, openShop, PHONE, setServer } from './shop.js';

const shows = (locator) => expect(locator).toBeVisible();

it('has nothing for axe to find in forms, imports and dashboards', async (t) => {
  const page = await openShop(t, '/samples/1/edit', stillPage);
  const state = stateChecker(t, page);
  const escape = () => page.keyboard.press('Escape');
  const form = page.locator('acp-form').first();
  const name = form.getByRole('textbox', { name: 'Name' }).first();

  await state('every input, tabs and children, with errors and a tooltip', async () => {
    await name.fill('');
    await control(form, 'Amount').fill('much');
    await control(form, 'Data').fill('{');
    await button(form, 'Save').click();
    await shows(said(page, 'alert', 'fields need attention'));
    await button(form, 'Help').focus();
    await shows(page.getByRole('tooltip'));
  });
  await state('the show view', async () => {
    await button(form, 'Cancel').click();
    await button(page, 'Discard').click();
    await expect(form).toHaveCount(0);
    await visit(page, '/samples/1/show');
    await shows(button(form, 'Edit'));
  });
  await state('an open picker', async () => {
    await visit(page, '/products/1/edit');
    await form.getByRole('combobox', { name: 'Maker' }).fill('o');
    await shows(page.getByRole('option', { name: /^Create/ }));
  });
  await state('a related record’s form', async () => {
    await page.getByRole('option', { name: /^Create/ }).click();
    await shows(page.getByRole('heading', { name: 'New maker' }));
  });
  await state('a form’s menu', async () => {
    await button(page.getByRole('dialog', { name: 'Maker' }), 'Save').click();
    await expect(page.getByRole('dialog', { name: 'Maker' })).toHaveCount(0);
    await button(page, 'Dismiss').click();
    await button(form, 'More actions').click();
    await shows(page.getByRole('menu'));
  });
  await state('the discard question', async () => {
    await escape();
    await name.fill('Light');
    await button(form, 'Cancel').click();
    await shows(button(page, 'Keep editing'));
  });
  await state('a conflict', async () => {
    await escape();
    await page.evaluate(() => {
      const record = { id: 1, name: 'Lantern', price: 30, status: 'sold', maker: 1 };
      return window.products.update(1, record, { changes: { name: 'Lantern' } });
    });
    await button(form, 'Save').click();
    await shows(button(page, 'Keep mine'));
  });
  await state('a saved record, with Undo, and an import’s first step', async () => {
    await button(page, 'Keep mine').click();
    await shows(button(page, 'Undo'));
    await button(page, 'Import').click();
    await shows(page.getByText('Empty template:'));
  });
  await state('an import’s question', async () => {
    await page.locator('[type=file]').setInputFiles(csvFile('Name;Price\nSofa;1,000\n'));
    await shows(page.locator('.remarks').getByRole('group'));
  });
  await state('an import’s preview, with an invalid row', async () => {
    await page.locator('.chosen').getByRole('button').click();
    await page.locator('[type=file]').setInputFiles(csvFile('Name,Price,Other\nSofa,5,a\nBed,dear,b\n'));
    await shows(button(page, 'Import one row'));
  });
  await state('an import under way', async () => {
    await setServer(page, { refused: ['Sofa'] });
    await page.evaluate(() => void (window.server.gate = () => new Promise((go) => (window.go = go))));
    await button(page, 'Import one row').click();
    await shows(page.getByRole('progressbar', { name: /^Importing/ }));
  });
  await state('an import that failed', async () => {
    await page.evaluate(() => window.go());
    await shows(button(page, 'Retry'));
  });
  await state('a new record on a page of its own', async () => {
    await escape();
    await button(page, 'Discard').click();
    await visit(page, '/notes/new');
    await shows(page.getByRole('heading', { name: 'New note', level: 1 }));
  });
  await state('the offer of a draft', async () => {
    await name.fill('Half a thought');
    await expect
      .poll(() => page.evaluate(() => Object.values(localStorage).join()))
      .toContain('Half a thought');
    page.once('dialog', (dialog) => dialog.accept());
    await page.reload();
    await shows(button(page, 'Restore draft'));
  });
  await state('a record that is gone', async () => {
    await visit(page, '/makers/99/edit');
    await shows(said(page, 'alert', 'does not exist'));
  });
  await state('a dashboard', async () => {
    await visit(page, '/overview');
    await expect(page.locator('canvas')).toHaveCount(3);
    await shows(button(page, 'Retry'));
  });
});

it('has nothing for axe to find in signing in', async (t) => {
  const { page, signIn, backend, again, press } = await openWithAuth(t, stillPage);
  const state = stateChecker(t, page);

  await state('the sign-in page, with an error', async () => {
    await signIn('ada', 'wrong');
    await shows(page.getByText('The username or password is not right.'));
  });
  async function openUserMenu() {
    await page.getByRole('button', { name: /Ada Lovelace/ }).click();
    await shows(page.getByRole('menu'));
  }
  await state('the user’s menu', () => signIn('ada').then(openUserMenu), { phone: false });
  await state('the user’s menu, in a phone’s drawer', async () => {
    await page.keyboard.press('Escape');
    await page.setViewportSize(PHONE);
    await press('Menu');
    await openUserMenu();
  });
  await state('signing in again', async () => {
    await page.keyboard.press('Escape');
    await page.keyboard.press('Escape');
    await page.setViewportSize(stillPage.viewport);
    backend.expire();
    await press('Add sample');
    await shows(again);
  });
});

it('has nothing for axe to find in an admin made from a description', async (t) => {
  let description;
  const api = (_request, response) =>
    response
      .writeHead(description ? 200 : 404, { 'content-type': 'application/json' })
      .end(JSON.stringify(description));
  const html = '<acp-admin src="/api/db.json"></acp-admin>';
  const page = await openWith(t, () => undefined, { html, api, ...stillPage });
  const state = stateChecker(t, page);

  await state('a description that cannot be read', () => shows(button(page, 'Retry')));
  await state('the list of what was left out', async () => {
    description = { notes: [{ id: 1, name: 'One' }], version: 3 };
    await button(page, 'Retry').click();
    await page.locator('.foot[aria-haspopup=dialog]').click();
    await shows(page.locator('dialog[open]'));
  });
});
