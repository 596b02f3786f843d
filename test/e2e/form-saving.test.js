/* global backend */
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { notInFirefox } from '../support/engine.js';
import { expect, openForm } from '../support/form-page.js';

const same = assert.deepEqual;
const creating = { at: '/people/new' };
const people = { fields: { id: { type: 'auto' }, name: {}, city: {} } };
const ann = { id: 1, name: 'Ann', city: 'Oslo' };
const bob = { id: 2, name: 'Bob', city: 'Rome' };

describe('saving', { concurrency: 2 }, () => {
  it('creates, tells the user and lists the record', async (t) => {
    const form = await openForm(t, people, [ann], creating);
    await form.type('Name', 'Cy');
    same((await form.save()).record, { name: 'Cy' });
    await expect(form.status('Created Cy')).toBeVisible();
    await expect(form.page.getByRole('row', { name: /Cy/ })).toBeVisible();
    same(await form.events(), ['acp-create']);
  });

  for (const [how, config] of [
    ['readOne', people],
    ['read, when there is no readOne', () => ({ fields: { name: {}, city: {} }, readOne: undefined })],
  ]) {
    it(`applies the changes to the record as just read again by ${how}`, async (t) => {
      const form = await openForm(t, config, [bob, ann]);
      await expect(form.control('Name')).toHaveValue('Ann');
      await form.type('Name', 'Anna');
      await form.page.evaluate(() => (backend.rows[1].city = 'Bern'));
      const previous = { ...ann, city: 'Bern' };
      same(await form.save(), {
        name: 'update',
        key: 1,
        previous,
        changes: { name: 'Anna' },
        record: { ...previous, name: 'Anna' },
      });
    });
  }

  it('writes nothing when nothing changed', async (t) => {
    const form = await openForm(t, people, [ann]);
    same(await form.save(), undefined);
  });

  it('saves once on a double click', async (t) => {
    const form = await openForm(t, people, [], creating);
    await form.type('Name', 'Cy');
    await form.next('create', { hold: true });
    await form.button('Save').dblclick();
    await form.release();
    await expect(form.sheet).toBeHidden();
    same((await form.calls('create')).length, 1);
  });

  it('saves once while Enter is held, and stays closed', async (t) => {
    const form = await openForm(t, people, [ann], { at: '/people' });
    await form.page.getByRole('button', { name: 'New person' }).click();
    await form.type('Name', 'Cy');
    await form.page.keyboard.down('Enter');
    await form.page.keyboard.down('Enter');
    await expect(form.status('Created Cy')).toBeVisible();
    for (let repeat = 0; repeat < 3; repeat++) await form.page.keyboard.down('Enter');
    await form.page.keyboard.up('Enter');
    same((await form.calls('create')).length, 1);
    await expect(form.page).toHaveURL(/#\/people$/);
  });

  it('saves once, after a running validator has ended', async (t) => {
    const form = await openForm(t, ({ backend }) => ({ fields: { name: { validate: backend.gate } } }), [
      ann,
    ]);
    await form.type('Name', 'Cy');
    await form.press('Save');
    await form.page.keyboard.press('Enter');
    await form.held();
    same(await form.calls('update'), []);
    await form.release();
    await expect(form.sheet).toBeHidden();
    same((await form.calls('update')).length, 1);
  });

  it(
    'does not submit on the Enter that confirms a composition',
    notInFirefox('has no input method'),
    async (t) => {
      const form = await openForm(t, people, [], creating);
      await form.control('Name').focus();
      const cdp = await form.page.context().newCDPSession(form.page);
      await cdp.send('Input.imeSetComposition', { text: 'にほん', selectionStart: 3, selectionEnd: 3 });
      await cdp.send('Input.dispatchKeyEvent', {
        type: 'keyDown',
        key: 'Enter',
        code: 'Enter',
        windowsVirtualKeyCode: 229,
        text: '\r',
      });
      await cdp.send('Input.insertText', { text: '日本' });
      await expect(form.control('Name')).toHaveValue('日本');
      same(await form.calls('create'), []);
      await form.page.keyboard.press('Enter');
      await expect(form.status('Created 日本')).toBeVisible();
    },
  );

  for (const [write, options, id] of [
    ['update', {}, 1],
    ['create', creating, 101],
  ]) {
    it(`keeps text typed during ${write}, and saves it to the same record`, async (t) => {
      const form = await openForm(t, people, [ann], options);
      await form.type('Name', 'Cy');
      await form.next(write, { hold: true });
      await form.press('Save');
      await form.held();
      await form.type('City', 'Be');
      await form.release();
      await expect(form.status('Cy')).toBeVisible();
      await expect(form.control('City')).toBeFocused();
      await form.page.keyboard.type('rn');
      const { record, changes } = await form.save();
      same([record, changes], [{ id, name: 'Cy', city: 'Bern' }, { city: 'Bern' }]);
    });
  }
});

describe('a save that fails', { concurrency: 2 }, () => {
  for (const [kind, name, error, shown] of [
    ['a message', 'update', { message: 'Disk full' }, 'Disk full'],
    ['403', 'update', { status: 403 }, /permission|allowed|access/],
    ['404', 'update', { status: 404 }, /no longer|not exist|deleted/],
    ['an error for a field that is not shown', 'update', { fields: { plan: 'Expired' } }, 'plan: Expired'],
    ['a failure of the read before it', 'readOne', { message: 'Offline' }, 'Offline'],
  ]) {
    it(`shows ${kind}, and loses nothing`, async (t) => {
      const form = await openForm(t, people, [ann]);
      await form.type('Name', 'Cy');
      await form.next(name, { error });
      await form.press('Save');
      if (error.status === 404) await form.answer('Keep editing');
      await expect(form.alert(shown)).toBeVisible();
      same([await form.rows(), await form.events()], [[ann], ['acp-error']]);
      same((await form.save()).changes, { name: 'Cy' });
    });
  }

  it('puts errors on their inputs until those change', async (t) => {
    const form = await openForm(t, people, [ann]);
    await form.type('Name', 'Cy');
    await form.next('update', { error: { fields: { city: ['Closed.', 'Try another.'] } } });
    await form.press('Save');
    await expect(form.control('City')).toBeFocused();
    await form.control('Name').focus();
    await form.refuses('City', 'Closed. Try another.');
    await form.type('City', 'Bern');
    await expect(form.control('City')).not.toHaveAttribute('aria-invalid');
    await expect(form.sheet.getByRole('alert')).toHaveCount(0);
  });

  it("says that it hangs, and sends again only at the user's word", async (t) => {
    const form = await openForm(t, people, [ann], { beforeLoad: (page) => page.clock.install() });
    await form.type('Name', 'Cy');
    await form.next('update', { hold: true });
    await form.press('Save');
    await form.held();
    await form.page.clock.fastForward(60_000);
    await expect(form.alert('no answer yet')).toBeVisible();
    await expect(form.control('Name')).toHaveValue('Cy');
    same((await form.calls('update')).length, 1);
    await form.press('Retry');
    await expect(form.sheet).toBeHidden();
    same(await form.rows(), [{ ...ann, name: 'Cy' }]);
  });

  it('is reported even after the form has closed', async (t) => {
    const form = await openForm(t, people, [ann]);
    await form.type('Name', 'Cy');
    await form.next('update', { hold: true, error: { message: 'Disk full' } });
    await form.press('Save');
    await form.held();
    await form.press('Cancel');
    await form.answer('Discard');
    await expect(form.sheet).toBeHidden();
    await form.release();
    await expect(form.alert('was not saved. Disk full')).toBeVisible();
  });
});

describe('checks', { concurrency: 2 }, () => {
  const filtered = ({ Filter }) => ({
    fields: {
      name: {
        filter: [Filter.trim, (value) => `${value}!`],
        validate: [(value) => value !== 'a!' || 'Not a.', async (value) => value !== 'b!'],
      },
      city: { validate: () => 'Never checked while unchanged.' },
    },
  });

  for (const [when, key] of [
    ['blur', 'Tab'],
    ['save', 'Enter'],
  ]) {
    it(`filter once, then validate, on ${when}`, async (t) => {
      const form = await openForm(t, filtered, [ann]);
      for (const [text, message] of [
        [' a ', 'Not a.'],
        [' b ', 'This value is not valid.'],
      ]) {
        await form.type('Name', text);
        await form.page.keyboard.press(key);
        await form.refuses('Name', message);
        await expect(form.control('Name')).toHaveValue(`${text.trim()}!`);
      }
      await form.type('Name', ' c ');
      same((await form.save()).changes, { name: 'c!' });
    });
  }

  it('skip an empty optional value', async (t) => {
    const form = await openForm(t, filtered, [ann]);
    await form.type('City', '');
    same((await form.save()).changes, { city: '' });
  });

  it('name each broken constraint, and focus the first', async (t) => {
    const cases = [
      ['A', { required: true }, '  ', /required/],
      ['B', { min: 3 }, 'ab', /at least 3/],
      ['C', { max: 1 }, 'ab', /at most 1/],
      ['D', { type: 'number', min: 0 }, '-1', /0 or more/],
      ['E', { type: 'integer' }, '1.5', /whole number/],
      ['F', { pattern: '\\d+' }, '1a', /format/],
      ['G', { input: 'email' }, 'a@', /email/],
      ['H', { type: 'date', max: '2020-01-01' }, '2020-01-02', /or earlier/],
      ['I', { type: 'json' }, '{"a":', /not valid JSON/],
    ];
    const fields = Object.fromEntries(cases.map(([label, field]) => [label, field]));
    const form = await openForm(t, { fields }, [], creating);
    for (const [label, , text] of cases) await form.control(label).fill(text);
    await form.press('Save');
    await expect(form.alert('9 fields need attention')).toBeVisible();
    for (const [label, , , message] of cases) await form.refuses(label, message);
    await expect(form.control('A')).toBeFocused();
    same(await form.calls('create'), []);
  });

  it('look up `unique` and `foreignKey` values', async (t) => {
    const config = ({ Validate }) => ({
      fields: {
        name: { validate: Validate.unique },
        team: { type: 'integer', validate: Validate.foreignKey('Teams') },
      },
    });
    const form = await openForm(t, config, [ann, bob]);
    await form.type('Name', 'Bob');
    await form.type('Team', '8');
    await form.press('Save');
    await form.refuses('Name', /already in use/);
    await form.refuses('Team', /no team with this key/);
    await form.type('Name', 'Bo');
    await form.type('Team', '7');
    same((await form.save()).changes, { name: 'Bo', team: 7 });
  });
});

describe('deleting', { concurrency: 2 }, () => {
  it('asks first, and reports no error about the record that is gone', async (t) => {
    const form = await openForm(t, people, [ann, bob]);
    await form.type('Name', 'Cy');
    await form.press('Delete');
    await expect(form.question).toContainText('Ann');
    await form.answer('Cancel');
    await expect(form.button('Delete')).toBeFocused();
    same(await form.calls('delete'), []);
    await form.press('Delete');
    await form.answer('Delete');
    await expect(form.status('Deleted Ann')).toBeVisible();
    await expect(form.sheet).toBeHidden();
    same([await form.rows(), await form.events()], [[bob], ['acp-delete']]);
  });

  it('says so when `delete` returns false', async (t) => {
    const form = await openForm(t, () => ({ fields: { name: {} }, delete: () => false }), [ann]);
    await form.press('Delete');
    await form.answer('Delete');
    await expect(form.alert('Ann was not deleted')).toBeVisible();
    await expect(form.control('Name')).toHaveValue('Ann');
    same(await form.events(), ['acp-error']);
  });

  it('closes the form when a retry succeeds', async (t) => {
    const form = await openForm(t, people, [ann]);
    await expect(form.control('Name')).toBeVisible();
    await form.next('delete', { error: { message: 'Busy' } });
    await form.press('Delete');
    await form.answer('Delete');
    await form.page.getByRole('button', { name: 'Retry' }).click();
    await expect(form.sheet).toBeHidden();
    same(await form.rows(), []);
  });
});

describe('permissions', { concurrency: 2 }, () => {
  it('follow `can`, for the stored record', async (t) => {
    const config = () => ({
      fields: { name: {} },
      can: {
        create: false,
        update: ({ record }) => record.name === 'Bob',
        delete: ({ record }) => record.no.such,
      },
    });
    const form = await openForm(t, config, [ann, bob]);
    await expect(form.sheet.getByRole('definition')).toHaveText(['Ann']);
    await expect(form.sheet.getByRole('button', { name: /Save|Edit|Delete/ })).toHaveCount(0);
    await form.page.evaluate(() => (location.hash = '/people/new'));
    await expect(form.sheet).toContainText(/permission|allowed|access/);
    await form.page.evaluate(() => (location.hash = '/people/2/edit'));
    await form.type('Name', 'Bo');
    same((await form.save()).changes, { name: 'Bo' });
  });

  const ruled = () => ({
    fields: {
      id: { type: 'integer' },
      a: { editable: false },
      b: { editable: 'create' },
      c: { editable: 'update' },
      d: { editable: 'empty' },
      e: { editable: 'empty' },
      f: { editable: ({ record }) => record.d === 'x' },
      g: { showIn: ['create'] },
      h: { showIn: ['edit'] },
      i: { showIn: ['show'] },
    },
  });
  for (const [at, open, locked, absent] of [
    ['/people/new', ['Id', ...'BDEG'], 'ACF', 'HI'],
    ['/people/1/edit', 'CEFH', ['Id', ...'ABD'], 'GI'],
  ]) {
    it(`follow \`editable\` and \`showIn\` at ${at}`, async (t) => {
      const form = await openForm(t, ruled, [{ id: 1, d: 'x' }], { at });
      const control = (name) => form.sheet.getByRole('textbox', { name: new RegExp(`^${name}$`, 'i') });
      for (const name of open) await expect(control(name)).toBeEditable();
      for (const name of locked) await expect(control(name)).not.toBeEditable();
      for (const name of absent) await expect(control(name)).toHaveCount(0);
    });
  }
});
