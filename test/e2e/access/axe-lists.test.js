import { it } from 'node:test';
import {
  addFilter,
  button,
  column,
  control,
  expect,
  filterEditor,
  heading,
  link,
  rows,
  said,
  search,
  visit,
} from '../../support/list-page.js';
import { stateChecker, stillPage } from './axe.js';
import { openShop, PHONE, setServer } from './shop.js';

const shows = (locator) => expect(locator).toBeVisible();

it('has nothing for axe to find in lists, their popups and bulk work', async (t) => {
  const page = await openShop(t, '/products', stillPage);
  const state = stateChecker(t, page);
  const escape = () => page.keyboard.press('Escape');
  const bar = page.getByRole('region', { name: 'Selection' });

  await state('a sorted and filtered list with views, a selection and notifications', async () => {
    await addFilter(page, 'Price', 'is more than', { Value: '10' });
    await button(page, 'Price').click();
    await control(page, 'Select Lamp').check();
    await page.evaluate(() => window.element.notify(new Error('It broke')));
    await page.evaluate(() => window.element.notify('It worked'));
    await shows(said(page, 'status', 'It worked'));
  });
  await state('the filter editor, with an error', async () => {
    await button(page, 'Dismiss').first().click();
    await button(page, 'Filter').click();
    await button(filterEditor(page), 'Apply').click();
    await shows(page.getByText('Give a value to filter by.'));
  });
  await state('the columns popup', async () => {
    await escape();
    await button(page, 'Columns').click();
    await shows(page.getByRole('dialog', { name: 'Columns' }));
  });
  await state('the question of a view’s name', async () => {
    await escape();
    await button(page, 'Save view').click();
    await page.getByRole('textbox', { name: 'Name of the view' }).fill('Dear');
  });
  await state('a saved view, and a row’s menu', async () => {
    await page.keyboard.press('Enter');
    await shows(button(page, 'Dear'));
    await button(page, 'More actions for Lamp').click();
    await shows(page.getByRole('menu'));
  });
  await state('the delete question', async () => {
    await escape();
    await button(page, 'Delete Lamp').click();
    await shows(page.getByRole('alertdialog'));
  });
  await state('an action’s fields', async () => {
    await escape();
    await button(page, 'Send').click();
    await shows(page.getByRole('dialog', { name: 'Send' }));
  });
  await state('the bulk edit dialog, with an error', async () => {
    await escape();
    await button(bar, 'Edit').click();
    await button(page, 'Save').click();
    await shows(page.locator('[aria-invalid]'));
  });
  await state('the progress of bulk work', async () => {
    await escape();
    await setServer(page, { refused: [1] });
    await page.evaluate(() => void (window.server.gate = () => new Promise((go) => (window.go = go))));
    await button(bar, 'Delete').click();
    await button(page.getByRole('alertdialog'), 'Delete').click();
    await shows(page.getByRole('dialog', { name: /^Working on/ }));
  });
  await state('the report of bulk work', async () => {
    await page.evaluate(() => window.go());
    await shows(page.getByRole('alertdialog', { name: '0 of 1 done' }));
  });
  await state('the export dialog', async () => {
    await escape();
    await button(page, 'Export').click();
    await shows(page.getByRole('dialog', { name: 'Export products' }));
  });
  await state('the palette', async () => {
    await escape();
    await button(page, 'Go to…').click();
    await page.getByRole('dialog').getByRole('combobox').fill('am');
    await shows(page.getByRole('option', { name: /Lamp/ }));
  });
  await state('no match', async () => {
    await escape();
    await search(page, 'zebra');
    await shows(page.getByText('No matching products'));
  });
  await state('a failed read', async () => {
    await setServer(page, { failing: true });
    await visit(page, '/makers');
    await shows(button(page, 'Retry'));
  });
  await state('a list that is loading, offline', async () => {
    await page.evaluate(() => window.element.define('Slow', { read: () => new Promise(() => undefined) }));
    await visit(page, '/slow');
    await shows(heading(page, 'Slow'));
    await page.context().setOffline(true);
    await shows(said(page, 'status', 'offline'));
  });
  await state('several pages', async () => {
    await page.context().setOffline(false);
    await setServer(page, { failing: false });
    await visit(page, '/makers');
    await shows(button(page, 'Page 2'));
  });
  await state('an ordered list, with a row picked up', async () => {
    await visit(page, '/steps');
    await button(page, 'Reorder Cut').press('Space');
  });
  await state('a grid, with a refused cell and an open editor', async () => {
    await visit(page, '/cells');
    const cell = page.getByRole('grid').locator('td[data-label="Size"]');
    await cell.first().click();
    await page.keyboard.type('x');
    await cell.last().click();
    await shows(page.getByText('One cell is not saved.'));
    await page.keyboard.press('Enter');
    await shows(page.locator('.cell-editor'));
  });
  await state('a list with Load more', async () => {
    await escape();
    await button(page, 'Discard').click();
    await visit(page, '/feed');
    await shows(button(page, 'Load more'));
  });
  await state('a list that scrolls', async () => {
    await visit(page, '/long');
    await expect(column(page, 'Name')).toHaveCount(3);
    await shows(page.locator('tbody tr[aria-rowindex]').first());
  });
  await state('a log, with an entry open', async () => {
    await visit(page, '/events');
    await page.getByRole('button', { name: /^Details of/ }).click();
    await expect(rows(page)).toHaveCount(2);
  });
  await state('an empty list', async () => {
    await visit(page, '/notes');
    await shows(page.getByText('No notes yet'));
  });
  await state('a forbidden list', async () => {
    await visit(page, '/secrets');
    await shows(page.getByText('Access denied'));
  });
  await state('an unknown address', async () => {
    await visit(page, '/nowhere');
    await shows(link(page, 'Go to the start page'));
  });
  await state('a config that is wrong', async () => {
    await page.evaluate(() =>
      window.element.define('Wrong', { read: () => [], fields: { a: { type: 'txet' } } }),
    );
    await visit(page, '/wrong');
    await shows(said(page, 'alert', 'txet'));
  });
  await state('the drawer', async () => {
    await visit(page, '/makers');
    await shows(heading(page, 'Makers'));
    await page.setViewportSize(PHONE);
    await button(page, 'Menu').click();
    await shows(link(page, 'Steps'));
  });
});
