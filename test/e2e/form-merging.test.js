/* global backend */
import assert from 'node:assert/strict';
import { json } from 'node:stream/consumers';
import { describe, it } from 'node:test';
import { accessibilityFaults, expect, openForm } from '../support/form-page.js';
import { button, control } from '../support/list-page.js';
import { openPage } from '../support/page.js';
import { serveSite } from '../support/site.js';

const fields = { id: { type: 'auto' }, name: {}, city: {}, job: {} };
const ann = { id: 1, name: 'Ann', city: 'Oslo', job: 'Cook' };
const othersWrite = (form, changes) =>
  form.page.evaluate((changes) => void Object.assign(backend.rows[0], changes), changes);

describe('two people and one record', () => {
  it('merges different fields, and asks about each that both changed', async (t) => {
    let row = ann;
    const api = async (request, response) => {
      if (request.method === 'PUT') row = await json(request);
      response.end(JSON.stringify(row));
    };
    const script = `import '/dist/acp.js';
      const call = async (init) => (await fetch('/api/row', init)).json();
      document.querySelector('acp-admin').collections = [{
        name: 'People', fields: ${JSON.stringify(fields)}, read: async () => [await call()], readOne: () => call(),
        update: (id, record) => call({ method: 'PUT', body: JSON.stringify(record) }),
      }];`;
    const site = await serveSite(t, { html: '<acp-admin heading="Shop"></acp-admin>', script, api });
    const url = `${site}/#/people/1/edit`;
    const [one, two] = await Promise.all([openPage(t, { url }), openPage(t, { url })]);
    const enter = async (page, values) => {
      for (const [label, value] of Object.entries(values))
        await control(page.getByRole('dialog'), label).fill(value);
    };
    const save = async (page) => {
      await button(page, 'Save').click();
      await expect(page.getByRole('dialog')).toBeHidden();
    };

    await enter(one, { Name: 'Anna' });
    await enter(two, { City: 'Rome' });
    await save(one);
    await save(two);
    assert.deepEqual(row, { ...ann, name: 'Anna', city: 'Rome' });

    await Promise.all([one.goto(url), two.goto(url)]);
    await enter(one, { Name: 'One', City: 'Bern', Job: 'Same' });
    await enter(two, { Name: 'Two', City: 'Graz', Job: 'Same' });
    await save(one);
    await button(two, 'Save').click();
    const question = two.getByRole('alertdialog');
    await expect(question).toHaveAccessibleName('Someone else changed “Name” (1 of 2)');
    await expect(question.getByRole('definition')).toHaveText(['One', 'Two']);
    assert.deepEqual(await accessibilityFaults(two), []);
    await button(question, 'Cancel').click();
    await expect(button(two, 'Save')).toBeEnabled();
    await expect(control(two.getByRole('dialog'), 'Name')).toHaveValue('Two');
    assert.equal(row.name, 'One');

    await button(two, 'Save').click();
    await button(question, 'Keep mine').click();
    await expect(question.getByRole('definition')).toHaveText(['Bern', 'Graz']);
    await button(question, 'Use theirs').click();
    await expect(two.getByRole('dialog')).toBeHidden();
    assert.deepEqual(row, { id: 1, name: 'Two', city: 'Bern', job: 'Same' });
  });

  it('merges after a 409 or 412, shows one that is no conflict, and saves a deleted record as new', async (t) => {
    const form = await openForm(t, { fields }, [ann]);
    for (const status of [409, 412]) {
      await form.type('Name', `Mine ${status}`);
      await form.next('update', { hold: true, error: { status } });
      await form.page.keyboard.press('ControlOrMeta+s');
      await form.held();
      await othersWrite(form, { city: `City ${status}` });
      await form.release();
      await expect(form.control('City')).toHaveValue(`City ${status}`);
      assert.deepEqual(await form.rows(), [{ ...ann, name: `Mine ${status}`, city: `City ${status}` }]);
    }
    await form.type('Name', 'Bo');
    await form.next('update', { error: { status: 409, message: 'That name is taken.' } });
    await form.press('Save');
    await expect(form.alert('That name is taken.')).toBeVisible();

    await form.page.evaluate(() => void backend.rows.pop());
    await form.press('Save');
    await expect(form.question).toHaveAccessibleName('This person has been deleted');
    await form.answer('Save as new');
    await expect(form.sheet).toBeHidden();
    assert.deepEqual(await form.rows(), [{ id: 100, name: 'Bo', city: 'City 412', job: 'Cook' }]);
  });

  it('asks about a field that was typed in during a save that merged a change to it', async (t) => {
    const form = await openForm(t, { fields }, [ann]);
    await form.type('Name', 'Bo');
    await othersWrite(form, { city: 'Rome' });
    await form.next('update', { hold: true });
    await form.press('Save');
    await form.held();
    await form.type('City', 'Bern');
    await form.release();
    await expect(form.status('Saved Bo.')).toBeVisible();
    await form.press('Save');
    await expect(form.question.getByRole('definition')).toHaveText(['Rome', 'Bern']);
  });

  it('does not ask with `conflicts: "overwrite"`, and still keeps untouched fields', async (t) => {
    const form = await openForm(t, { fields, conflicts: 'overwrite' }, [ann]);
    await form.type('Name', 'Mine');
    await othersWrite(form, { name: 'Theirs', city: 'Rome' });
    assert.deepEqual((await form.save()).record, { ...ann, name: 'Mine', city: 'Rome' });
  });

  it('undoes an update by a new write through the same merge', async (t) => {
    const form = await openForm(t, { fields }, [ann]);
    await form.type('Name', 'Bo');
    await form.type('Job', 'Vet');
    await form.save();
    await othersWrite(form, { city: 'Rome', job: 'Pilot' });
    await button(form.page, 'Undo').click();
    await expect(form.question.getByRole('definition')).toHaveText(['Pilot', 'Cook']);
    await form.answer('Use theirs');
    await expect(form.status('was undone')).toBeVisible();
    assert.deepEqual(await form.rows(), [{ ...ann, city: 'Rome', job: 'Pilot' }]);
  });
});

describe('a draft', () => {
  it('survives a reload, and restoring it after a change by someone else still asks', async (t) => {
    const form = await openForm(t, { fields }, [ann]);
    form.page.on('dialog', (dialog) => dialog.accept());
    await form.type('Name', 'Mine');
    await form.page.reload();
    await expect(form.button('Restore draft')).toBeVisible();
    await othersWrite(form, { name: 'Theirs' });
    await form.page.evaluate(() => document.querySelector('acp-admin').refresh());
    await expect(form.control('Name')).toHaveValue('Theirs');
    await form.press('Restore draft');
    await expect(form.control('Name')).toHaveValue('Mine');
    await form.press('Save');
    await form.answer('Keep mine');
    await expect(form.sheet).toBeHidden();
    assert.deepEqual(await form.rows(), [{ ...ann, name: 'Mine' }]);
    assert.deepEqual(await form.page.evaluate(() => Object.keys(localStorage)), []);
  });
});
