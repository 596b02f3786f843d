/* global backend */
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { accessibilityFaults, expect, openForm } from '../support/form-page.js';
import { button, expectRoute, link, visit } from '../support/list-page.js';

const fields = { id: { type: 'auto' }, name: {}, city: {} };
const people = ['Ann', 'Bo', 'Cy'].map((name, at) => ({ id: at + 1, name, city: 'Oslo' }));
const choose = async (form, opener, name) => {
  await form.press(opener);
  await form.page.getByRole('menuitem', { name, exact: true }).click();
};

describe('a layout', () => {
  it('has tabs, sections and columns, and opens the tab of a hidden error', async (t) => {
    const config = () => ({
      fields: { name: { tooltip: 'As in the passport' }, city: {}, zip: { pattern: '\\d+' }, vat: {} },
      layout: ({ mode, record }) => [
        { tab: 'Main', disabled: false, fields: [{ section: 'Who', columns: 2, fields: ['name', 'city'] }] },
        { tab: 'Locked', disabled: true },
        { tab: 'Post', fields: ['zip', record.city === 'Rome' && 'vat'] },
        mode === 'edit' && { tab: 'Card', render: ({ record }) => `Dear ${record.name}` },
      ],
    });
    const form = await openForm(t, config, people);
    const { page } = form;
    const tab = (name) => page.getByRole('tab', { name });
    await expect(page.getByRole('tab')).toHaveText(['Main', 'Locked', 'Post', 'Card']);
    await expect(page.getByRole('group', { name: 'Who' }).getByRole('textbox')).toHaveCount(2);
    const offset = async () =>
      (await form.control('Name').boundingBox()).y - (await form.control('City').boundingBox()).y;
    assert.ok(Math.abs(await offset()) < 10, 'The columns stand side by side');
    await form.sheet.getByRole('button', { name: 'Help' }).focus();
    await expect(page.getByRole('tooltip')).toHaveText('As in the passport');
    await page.keyboard.press('Escape');
    await expect(page.getByRole('tooltip')).toBeHidden();

    await form.type('Name', 'Di');
    await form.type('City', 'Rome');
    await expect(form.control('City')).toBeFocused();
    await tab('Main').press('ArrowRight');
    await expect(tab('Post')).toBeFocused();
    await expect(form.control('Vat')).toBeVisible();
    await form.type('Zip', 'x');
    await tab('Post').press('End');
    await expect(page.getByRole('tabpanel')).toHaveText('Dear Di');
    await page.keyboard.press('ArrowRight');
    await expect(tab('Main')).toHaveAttribute('aria-selected', 'true');

    await form.press('Save');
    await expect(form.control('Zip')).toBeFocused();
    await expect(tab('Post')).toHaveAccessibleDescription('Has fields that need attention');
    assert.deepEqual(await accessibilityFaults(page), []);
    await form.type('Zip', '1');
    await expect(tab('Post')).toHaveAccessibleDescription('');
    assert.deepEqual((await form.save()).changes, { name: 'Di', city: 'Rome', zip: '1' });
    await visit(page, '/people/new');
    await expect(page.getByRole('tab')).toHaveText(['Main', 'Locked', 'Post']);
  });

  it('is refused by name if it has an unknown field', async (t) => {
    const form = await openForm(t, { fields, layout: [{ tab: 'Main', fields: ['nmae'] }] }, people);
    await expect(form.alert('`layout` names "nmae"')).toContainText('Did you mean "name"?');
  });

  it('follows `when` and options that depend on a field, starting from the list’s filters', async (t) => {
    const config = () => ({
      editIn: 'page',
      fields: {
        country: { options: ['Norway', 'Italy'], input: 'select' },
        city: {
          input: 'select',
          options: async ({ country }) => (country === 'Italy' ? ['Rome'] : ['Oslo']),
        },
        vat: { required: true, when: ({ record }) => record.country === 'Italy' },
      },
    });
    const form = await openForm(t, config, people, { at: '/people?f.country.eq="Italy"' });
    const { page } = form;
    const control = (name) => page.locator('acp-form').getByLabel(name, { exact: true });
    await button(page, 'New person').click();
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('New person');
    await expect(form.sheet).toHaveCount(0);
    await expect(control('City')).toContainText('Rome');
    await control('Vat').fill('IT1');
    await control('Country').selectOption({ label: 'Norway' });
    await expect(control('Vat')).toBeHidden();
    await control('City').selectOption({ label: 'Oslo' });
    await button(page, 'Save').click();
    await expect(form.status('Created')).toBeVisible();
    assert.deepEqual((await form.calls('create'))[0].record, { country: 'Norway', city: 'Oslo' });
  });
});

describe('going from record to record', () => {
  it('steps and saves across pages, duplicates, and marks the saved row', async (t) => {
    const form = await openForm(t, { fields, pageSize: 2, defaults: { city: 'Bern' } }, people);
    const shows = (name) => expect(form.control('Name')).toHaveValue(name);
    await shows('Ann');
    await expect(form.button('Previous record')).toBeDisabled();
    await form.press('Next record');
    await shows('Bo');
    await form.type('City', 'Rome');
    await choose(form, 'Other options', 'Save and next');
    await shows('Cy');
    await expectRoute(form.page, '/people/3/edit?page=2');
    await expect(form.button('Next record')).toBeDisabled();
    await form.press('Previous record');
    await shows('Bo');

    await choose(form, 'More actions', 'Duplicate');
    await expect(form.sheet).toHaveAccessibleName('New person');
    await expect(form.control('City')).toHaveValue('Rome');
    await choose(form, 'Other options', 'Save and new');
    await shows('');
    await form.type('Name', 'Di');
    await form.page.keyboard.press('ControlOrMeta+s');
    await expect(form.sheet).toHaveAccessibleName('Di');
    await form.type('Name', 'Dia');
    await form.save();
    assert.deepEqual((await form.rows()).slice(3), [
      { id: 103, name: 'Bo', city: 'Rome' },
      { id: 104, name: 'Dia', city: 'Bern' },
    ]);

    await visit(form.page, '/people/1/edit');
    await form.type('Name', 'Anna');
    await form.save();
    await expect(form.page.locator('tr.saved')).toContainText('Anna');
  });

  it('uses the host’s `links`', async (t) => {
    const config = () => ({
      fields: { name: {} },
      links: { list: '#/teams', create: '#/teams?q=new', record: ({ id }) => `/own/${id}` },
    });
    const form = await openForm(t, config, people);
    await expect(link(form.page, 'Ann')).toHaveAttribute('href', /\/own\/1$/);
    await form.press('Cancel');
    await expectRoute(form.page, '/teams');
    await visit(form.page, '/people');
    await button(form.page, 'New person').click();
    await expectRoute(form.page, '/teams?q=new');
  });
});

describe('actions', () => {
  it('that navigate ask about unsaved changes, here on the way to a form with `defaults` from the query', async (t) => {
    const config = () => ({
      fields: { name: {} },
      defaults: ({ query }) => ({ name: query.search }),
      actions: [
        {
          label: 'Add kin',
          on: 'record',
          icon: 'users',
          run: ({ navigate }) => navigate('/people/new?q=Kin'),
        },
      ],
    });
    const form = await openForm(t, config, people);
    await form.type('Name', 'Typed');
    await button(form.page, 'Add kin').click();
    await form.answer('Discard');
    await expect(form.control('Name')).toHaveValue('Kin');
  });

  it('run on a record, a row and the list, after their questions', async (t) => {
    const config = ({ backend }) => {
      const run = ({ keys, values }) => {
        if (values.reason === 'no') throw Object.assign(new Error(), { fields: { reason: 'Say more.' } });
        backend.calls.push({ name: 'action', keys, values });
      };
      return {
        fields: { name: {} },
        actions: [
          { label: 'Ban', on: 'record', fields: { reason: { required: true } }, run },
          { label: 'Greet', confirm: 'Send it?', menu: true, run },
          {
            label: 'Pay',
            on: 'row',
            visible: ({ record }) => record.id < 3,
            disabled: ({ record }) => record.id === 1,
            run,
          },
          { label: 'Sync', on: 'list', run: () => 'All in step.' },
          { label: 'Break', on: 'list', run: () => Promise.reject(new Error('No luck.')) },
        ],
      };
    };
    const form = await openForm(t, config, people);
    const { page } = form;
    await form.type('Name', 'Typed');
    await button(page, 'Ban').click();
    const dialog = page.getByRole('dialog', { name: 'Ban' });
    const reason = dialog.getByLabel('Reason');
    await button(dialog, 'Ban').click();
    await expect(reason).toHaveAttribute('aria-invalid', 'true');
    assert.deepEqual(await accessibilityFaults(page), []);
    await reason.fill('no');
    await reason.press('Enter');
    await expect(reason).toHaveAccessibleDescription('Say more.');
    await reason.fill('Spam');
    await reason.press('Enter');
    await expect(form.status('Ban: done.')).toBeVisible();

    await choose(form, 'More actions', 'Greet');
    await form.answer('Cancel');
    await choose(form, 'More actions', 'Greet');
    await expect(form.question).toContainText('Send it?');
    await form.answer('Greet');
    await expect(form.status('Greet: done.')).toBeVisible();
    assert.deepEqual((await form.save()).changes, { name: 'Typed' });

    await expect(button(page, 'Pay')).toHaveCount(2);
    await expect(button(page, 'Pay').first()).toBeDisabled();
    await button(page, 'Pay').last().click();
    await button(page, 'Sync').click();
    await expect(form.status('All in step.')).toBeVisible();
    await button(page, 'Break').click();
    await expect(form.alert('Break failed. No luck.')).toBeVisible();
    assert.deepEqual(await page.evaluate(() => backend.calls.filter(({ name }) => name === 'action')), [
      { name: 'action', keys: [1], values: { reason: 'Spam' } },
      { name: 'action', keys: [1], values: {} },
      { name: 'action', keys: [2], values: {} },
    ]);
  });
});
