import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { expect, openForm } from '../support/form-page.js';

const same = assert.deepEqual;
const creating = { at: '/people/new' };
const withName = (fields) => ({ fields: { id: { type: 'auto' }, name: {}, ...fields } });

describe('days and times', { concurrency: 2 }, () => {
  for (const [timezoneId, clock] of [
    ['America/Los_Angeles', '2024-11-03T01:30:15'],
    ['Pacific/Auckland', '2024-11-03T21:30:15'],
  ]) {
    it(`do not move in ${timezoneId}`, async (t) => {
      const row = {
        id: 1,
        name: 'A',
        born: '2024-03-10',
        wall: '2021-01-01T00:00:00',
        seen: '2024-11-03T08:30:15.250Z',
      };
      const config = withName({
        born: { type: 'date' },
        wall: { type: 'datetime' },
        seen: { type: 'datetime' },
      });
      const form = await openForm(t, config, [row], { timezoneId, at: '/people/1/show' });
      await expect(form.sheet).toContainText('Mar 10, 2024');
      await expect(form.sheet).toContainText(/Jan 1, 2021, 12:00\sAM/);
      await form.press('Edit');
      await expect(form.control('Born')).toHaveValue('2024-03-10');
      await expect(form.control('Wall')).toHaveValue('2021-01-01T00:00');
      await expect(form.control('Seen')).toHaveValue(clock);
      for (const label of ['Born', 'Wall', 'Seen']) await form.control(label).focus();
      await form.type('Name', 'B');
      const { record, changes } = await form.save();
      same([record, changes], [{ ...row, name: 'B' }, { name: 'B' }]);
    });
  }

  const tokyo = { attributes: 'time-zone="Asia/Tokyo"', timezoneId: 'America/Los_Angeles' };
  const instant = Date.parse('2024-05-01T01:30:00Z');

  it("are written in each `stored` form, from the admin's time zone", async (t) => {
    const forms = { a: 'utc', b: 'local', c: 'ms', d: 'seconds', e: 'Date', f: undefined };
    const fields = Object.entries(forms).map(([name, stored]) => [name, { type: 'datetime', stored }]);
    const form = await openForm(t, withName(Object.fromEntries(fields)), [], { ...tokyo, ...creating });
    for (const label of 'ABCDEF') await form.control(label).fill('2024-05-01T10:30');
    const utc = '2024-05-01T01:30:00.000Z';
    same((await form.save()).record, {
      a: utc,
      b: '2024-05-01T10:30:00',
      c: instant,
      d: instant / 1000,
      e: new Date(instant),
      f: utc,
    });
  });

  it('keep the form that they came in when edited', async (t) => {
    const config = () => ({
      fields: Object.fromEntries([...'abcde'].map((name) => [name, { type: 'datetime' }])),
      rows: [
        {
          id: 1,
          a: '2020-01-01T00:00:00+02:00',
          b: '2020-01-01 00:00:00',
          c: 1.6e12 + 2e4,
          d: 1.6e9 + 20,
          e: new Date(0),
        },
      ],
    });
    const form = await openForm(t, config, [], tokyo);
    await expect(form.control('E')).toHaveValue('1970-01-01T09:00');
    for (const label of 'ABCDE') await form.control(label).fill('2024-05-01T10:30');
    same((await form.save()).changes, {
      a: '2024-05-01T03:30:00+02:00',
      b: '2024-05-01 10:30:00',
      c: instant,
      d: instant / 1000,
      e: new Date(instant),
    });
  });

  it('refuse a half-typed date, and take it once it is whole', async (t) => {
    const form = await openForm(t, withName({ born: { type: 'date' } }), [{ id: 1, born: null }], {
      timezoneId: 'Pacific/Auckland',
    });
    await form.control('Born').pressSequentially('0310');
    await form.press('Save');
    await form.refuses('Born', /complete, real date/);
    same(await form.calls('update'), []);
    await form.type('Name', 'A');
    await form.page.keyboard.press('Tab');
    await form.page.keyboard.type('03102024');
    same((await form.save()).changes, { name: 'A', born: '2024-03-10' });
  });
});

describe('values stay as they are', { concurrency: 2 }, () => {
  const falsy = withName({
    count: { type: 'integer', required: true },
    active: { type: 'bool', required: true },
    note: {},
  });

  it('opens, shows and saves the key 0 and the values 0, false and ""', async (t) => {
    const row = { id: 0, name: 'A', count: 0, active: false, note: '' };
    const form = await openForm(t, falsy, [row], { at: '/people/0/show' });
    await expect(form.sheet.getByRole('definition')).toHaveText(['0', 'A', '0', 'No', /^\W*$/]);
    await form.press('Edit');
    await expect(form.control('Count')).toHaveValue('0');
    await form.type('Name', 'B');
    const { key, record } = await form.save();
    same([key, record], [0, { ...row, name: 'B' }]);
  });

  it('changes values to 0, false and "", which satisfy `required`', async (t) => {
    const form = await openForm(t, falsy, [{ id: 1, count: 5, active: true, note: 'x' }]);
    await form.type('Count', '0');
    await form.control('Active').uncheck();
    await form.type('Note', '');
    same((await form.save()).changes, { count: 0, active: false, note: '' });
  });

  it('creates with 0, false and defaults, and leaves out untouched empty fields', async (t) => {
    const fields = {
      ...falsy.fields,
      born: { type: 'date' },
      size: { options: ['S'] },
      vip: { type: 'bool' },
      rank: { type: 'number', default: 0 },
    };
    const form = await openForm(t, { fields }, [], creating);
    await form.type('Count', '0');
    same((await form.save()).record, { count: 0, active: false, rank: 0 });
  });

  it('clears to null, but free text that is not nullable to ""', async (t) => {
    const config = withName({
      age: { type: 'number' },
      born: { type: 'date' },
      size: { options: ['S', 'M'] },
      nick: { nullable: true },
      data: { type: 'json' },
    });
    const form = await openForm(t, config, [
      { id: 1, name: 'A', age: 3, born: '2024-03-10', size: 'S', nick: 'a', data: { a: 1 } },
    ]);
    for (const label of ['Name', 'Age', 'Nick', 'Data']) await form.type(label, '');
    await form.control('Born').clear();
    await form.control('Size').selectOption({ label: 'Not set' });
    same((await form.save()).changes, {
      name: '',
      age: null,
      born: null,
      size: null,
      nick: null,
      data: null,
    });
  });

  it('writes back nulls, odd values and unknown properties untouched', async (t) => {
    const config = withName({
      note: {},
      vip: { type: 'bool', nullable: true },
      size: { options: ['S'] },
      age: { type: 'number' },
      bio: { filter: undefined },
      absent: {},
    });
    const row = {
      id: 1,
      name: 'A',
      note: null,
      vip: null,
      size: 'XXL',
      age: 'n/a',
      bio: ' a\r\nb ',
      extra: { deep: [1] },
    };
    const form = await openForm(t, config, [row]);
    for (const label of ['Note', 'Size', 'Age', 'Bio', 'Absent']) await form.control(label).focus();
    await form.type('Name', 'B');
    const { record, changes } = await form.save();
    same([record, changes], [{ ...row, name: 'B' }, { name: 'B' }]);
  });

  it('keeps a number a number, and a numeric string a string', async (t) => {
    const config = withName({
      a: { type: 'number' },
      b: { type: 'number' },
      c: { type: 'decimal' },
      d: { type: 'bool' },
    });
    const form = await openForm(t, config, [{ id: 1, a: 1, b: '1', c: 1.5, d: 0 }]);
    for (const label of 'ABC') await form.type(label, '2.5');
    await form.control('D').check();
    same((await form.save()).changes, { a: 2.5, b: '2.5', c: 2.5, d: 1 });
  });

  it('shows and saves every digit', async (t) => {
    const config = withName({ big: { type: 'integer' }, sum: { type: 'decimal' } });
    const form = await openForm(
      t,
      config,
      [{ id: 1, big: '9007199254740993', sum: '1234567890123456.7800' }],
      { at: '/people/1/show' },
    );
    await expect(form.sheet).toContainText('9,007,199,254,740,993');
    await expect(form.sheet).toContainText('1,234,567,890,123,456.7800');
    await form.press('Edit');
    await expect(form.control('Big')).toHaveValue('9007199254740993');
    await expect(form.control('Sum')).toHaveValue('1234567890123456.7800');
    await form.type('Big', '9007199254740995');
    await form.type('Sum', '1234567890123456.7810');
    same((await form.save()).changes, { big: '9007199254740995', sum: '1234567890123456.7810' });
  });

  const priced = withName({ price: { type: 'number' } });

  it('reads a decimal comma in German', async (t) => {
    const form = await openForm(t, priced, [{ id: 1, price: 1.5 }], { lang: 'de' });
    await expect(form.control('Price')).toHaveValue('1,5');
    await form.type('Price', '65,34');
    same((await form.save('Speichern')).changes, { price: 65.34 });
  });

  it('refuses text that only starts as a number', async (t) => {
    const form = await openForm(t, priced, [{ id: 1, price: 1.5 }]);
    await form.type('Price', '12abc');
    await form.press('Save');
    await expect(form.alert('One field needs attention')).toBeVisible();
    await form.refuses('Price', /Enter a number/);
    await expect(form.control('Price')).toHaveValue('12abc');
    same(await form.calls('update'), []);
  });

  it('never shows a password, and keeps one that is left blank', async (t) => {
    const config = withName({ secret: { input: 'password', required: true } });
    const form = await openForm(t, config, [{ id: 1, name: 'A', secret: 'hunter2' }]);
    await expect(form.control('Secret')).toHaveValue('');
    await form.type('Secret', 'x');
    await form.type('Secret', '');
    await form.type('Name', 'B');
    same((await form.save()).changes, { name: 'B' });
    await expect(form.page.getByText('hunter2')).toHaveCount(0);
    await form.page.getByRole('button', { name: 'Edit B' }).click();
    await form.type('Secret', 'new');
    same((await form.save()).changes, { secret: 'new' });
  });
});

describe('odd names and markup', { concurrency: 2 }, () => {
  it('edits fields with dots, spaces and the names of built-ins', async (t) => {
    const fields = {
      'a.b': { label: 'Flat' },
      'c.d': { label: 'Nested' },
      'Unit Price': { label: 'Price' },
      constructor: { label: 'Maker' },
    };
    const form = await openForm(t, { fields }, [
      { id: 1, 'a.b': 'x', c: { d: 'x', e: 1 }, 'Unit Price': 'x' },
    ]);
    await expect(form.control('Maker')).toHaveValue('');
    for (const label of ['Flat', 'Nested', 'Price', 'Maker']) await form.type(label, 'y');
    await form.save();
    same(JSON.parse(await form.page.evaluate('JSON.stringify(backend.rows)')), [
      { id: 1, 'a.b': 'y', c: { d: 'y', e: 1 }, 'Unit Price': 'y', constructor: 'y' },
    ]);
  });

  for (const name of ['__proto__', '__proto__.polluted']) {
    it(`refuses a field "${name}" by name, and touches no prototype`, async (t) => {
      const form = await openForm(t, { fields: { [name]: { default: { polluted: 1 } } } }, [], creating);
      await expect(form.alert(name).first()).toBeVisible();
      same(await form.page.evaluate(() => 'polluted' in {}), false);
    });
  }

  it('shows markup in values, labels, options, hints, errors, questions and toasts as text', async (t) => {
    const markup = '<img src=x onerror=alert(1)>';
    const config = withName({
      a: { label: markup, hint: markup },
      b: { options: [markup] },
      c: { input: 'radio', options: [markup + '!'] },
      d: { input: 'tags' },
    });
    const form = await openForm(t, config, [{ id: 1, name: markup, d: [markup] }]);
    const noImage = () => expect(form.page.locator('img')).toHaveCount(0);
    await expect(form.sheet.getByRole('heading')).toHaveText(markup);
    await expect(form.control(markup)).toHaveAccessibleDescription(markup);
    await form.control('B').selectOption({ label: markup });
    await form.control(`${markup}!`).check();
    await form.next('update', { error: { message: markup, fields: { name: markup } } });
    await form.press('Save');
    await form.refuses('Name', markup);
    await expect(form.alert(markup)).toBeVisible();
    await form.press('Delete');
    await expect(form.question).toContainText(markup);
    await noImage();
    await form.answer('Cancel');
    await form.save();
    await expect(form.status(`Saved ${markup}`)).toBeVisible();
    await noImage();
  });
});
