/* global stored, calls, refusing, gate */
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { expectAccessible } from '../support/list-axe.js';
import { button, expect, openWith, rows, said } from '../support/list-page.js';

function setUp({ element, memory, Validate }, options) {
  const people = memory([
    {
      id: 1,
      name: 'Ada',
      email: 'ada@example.com',
      zip: '01234',
      born: '1815-12-10',
      team: 1,
      extra: 'kept',
    },
    { id: 2, name: 'Alan', email: 'alan@example.com', zip: '99999', born: '1912-06-23', team: 2 },
  ]);
  Object.assign(window, { calls: [], refusing: [], gate: undefined });
  window.stored = async () => (await people.read()).records;
  element.define('People', {
    fields: {
      id: { type: 'auto' },
      name: { required: true },
      email: { input: 'email', validate: Validate.unique },
      zip: { label: 'Postcode' },
      born: { type: 'date' },
      team: { to: 'Teams' },
    },
    ...people,
    async create(record, context) {
      calls.push(record.name);
      await gate;
      if (refusing.includes(record.name)) throw Object.assign(new Error('Not today.'), { status: 400 });
      return people.create(record, context);
    },
    ...options,
  });
  element.define(
    'Teams',
    memory([
      { id: 1, name: 'Engines' },
      { id: 2, name: 'Codes' },
    ]),
  );
}

async function openImport(t, data, context) {
  const page = await openWith(t, setUp, { data, context });
  await expect(rows(page)).toHaveCount(2);
  await button(page, 'Import').click();
  const dialog = page.getByRole('dialog', { name: 'Import people' });
  return {
    page,
    dialog,
    choose: (content, name = 'people.csv') =>
      dialog
        .getByLabel('Choose a file')
        .setInputFiles({ name, mimeType: 'text/csv', buffer: Buffer.from(content) }),
    stored: () => page.evaluate(() => stored()),
    calls: () => page.evaluate(() => calls),
    async download(name) {
      const [file] = await Promise.all([page.waitForEvent('download'), button(dialog, name).click()]);
      return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
    },
  };
}

describe('importing', () => {
  it('previews creates, updates and bad rows, takes a fix, and writes only then', async (t) => {
    const { page, dialog, choose, stored } = await openImport(t);
    await expectAccessible(page);
    const before = await stored();
    const file = [
      'ID; NAME ;post code;team',
      '1;Ada King;01234;engines',
      '2;Alan;99999;2',
      ';Gonçalves;00501;Codes',
      ';;1E5;',
    ];
    await choose(Buffer.from(file.join('\r\n'), 'latin1'));
    const tabs = dialog.getByRole('group', { name: 'Rows to show' }).getByRole('button');
    await expect(tabs).toHaveText([/All 4/, /Invalid 1/, /To create 1/, /To update 1/, /Unchanged 1/]);
    const cell = dialog.getByRole('textbox', { name: 'NAME, row 5' });
    await expect(cell).toHaveAccessibleDescription(/required/);
    await expectAccessible(page);

    await cell.fill('<img src=x>');
    await cell.press('Enter');
    await expect(cell).not.toHaveAttribute('aria-invalid');
    await expect(cell).toBeFocused();
    await tabs.first().click();
    await expect(dialog.getByRole('row', { name: 'Ada King' })).toContainText('was Ada');
    await expectAccessible(page);
    assert.deepEqual(await stored(), before);

    await button(dialog, 'Import 3 rows').click();
    await expect(said(page, 'status', '2 created, 1 updated')).toBeVisible();
    await expect(rows(page)).toHaveCount(4);
    await expect(button(page, 'Import')).toBeFocused();
    const [ada, alan, ...added] = await stored();
    assert.deepEqual([ada, alan], [{ ...before[0], name: 'Ada King' }, before[1]]);
    assert.deepEqual(
      added.map(({ name, zip, team }) => [name, zip, team ?? null]),
      [
        ['Gonçalves', '00501', 2],
        ['<img src=x>', '1E5', null],
      ],
    );
  });

  it('asks about day and month, and lets a column be remapped', async (t) => {
    const { dialog, choose, stored } = await openImport(t);
    await choose('Name,Born,PLZ\nGrace,03/04/2024,10115\n');
    await expect(dialog.getByRole('status')).toContainText('PLZ');
    await expect(dialog.getByRole('radio')).toHaveCount(2);
    await expect(dialog.getByRole('button', { name: /^Import/, disabled: false })).toHaveCount(0);
    await dialog.getByLabel('Field for the column PLZ').selectOption('Postcode');
    await dialog.getByRole('radio', { name: /April/ }).check();
    await expect(dialog.getByRole('row', { name: 'Grace' })).toContainText('Apr 3, 2024');
    await button(dialog, 'Import one row').click();
    await expect(dialog).toHaveCount(0);
    assert.deepEqual((await stored())[2], { id: 3, name: 'Grace', born: '2024-04-03', zip: '10115' });
  });

  it('shows row 7 of 1,000 first, hands over the failed rows, and repeats no success on Retry', async (t) => {
    const { page, dialog, choose, calls, download } = await openImport(t);
    const lines = Array.from(
      { length: 1000 },
      (_, at) => `P${at + 2},${at === 5 ? 'ada' : `p${at}`}@example.com`,
    );
    await page.evaluate(() => refusing.push('P500'));
    await choose(['Name,Email', ...lines].join('\n'));
    await expect(dialog.getByRole('rowheader')).toHaveText(['7']);
    assert.deepEqual(await calls(), []);
    await button(dialog, 'Import 999 rows').click();
    await expect(dialog.getByRole('alert')).toContainText('998 created, 0 updated. 2 rows are not imported.');
    await expect(dialog.getByRole('row', { name: 'Not today.' })).toContainText('500');

    const { name, bytes } = await download('Download failed rows');
    assert.equal(name, 'People failed rows.csv');
    assert.match(String(bytes), /P7,ada@example.com.*\r\n.*P500.*Not today/);
    await page.evaluate(() => (refusing.length = calls.length = 0));
    await button(dialog, 'Retry').click();
    await expect(dialog.getByRole('alert')).toContainText('999 created');
    assert.deepEqual(await calls(), ['P500']);
  });

  it('stops on Cancel, and goes on from there', async (t) => {
    const { page, dialog, choose, calls } = await openImport(t);
    const names = Array.from({ length: 40 }, (_, at) => `P${at}`);
    await page.evaluate(() => void (window.gate = new Promise((resolve) => (window.release = resolve))));
    await choose(['Name', ...names].join('\n'));
    await button(dialog, 'Import 40 rows').click();
    await expect(dialog.getByRole('progressbar')).toBeVisible();
    await expect.poll(calls).not.toEqual([]);
    await page.keyboard.press('Escape');
    await page.evaluate(() => window.release());
    await expect(dialog.getByRole('alert')).toContainText('rows are not imported');
    await button(dialog, `Import ${40 - (await calls()).length} rows`).click();
    await expect(dialog).toHaveCount(0);
    assert.deepEqual(await calls(), names);
  });

  it('takes pasted rows and a dropped file, and asks before a fix is lost', async (t) => {
    const { page, dialog } = await openImport(t, undefined, {
      permissions: ['clipboard-read', 'clipboard-write'],
    });
    await page.evaluate(() => navigator.clipboard.writeText('Name\tEmail\nGrace\tnope\n'));
    await dialog.getByLabel('Choose a file').press('Control+V');
    const cell = dialog.getByRole('textbox', { name: 'Email, row 2' });
    await cell.press('Control+A');
    await page.keyboard.type('grace@example.com');
    await page.keyboard.press('Escape');
    await button(page, 'Keep editing').click();
    await expect(button(dialog, 'Import one row')).toBeVisible();
    await button(dialog, 'Choose another file').click();
    await button(page, 'Discard').click();

    const dataTransfer = await page.evaluateHandle(() => {
      const data = new DataTransfer();
      data.items.add(new File(['{"name":"A"}\n{"name":"B"}\n'], 'two.jsonl'));
      return data;
    });
    await dialog.getByLabel('Choose a file').dispatchEvent('drop', { dataTransfer });
    await expect(button(dialog, 'Import 2 rows')).toBeVisible();
  });

  it('refuses a bad file by its cause, and gives templates that it can read', async (t) => {
    const { dialog, choose, calls, download } = await openImport(t);
    await choose('Name\nA\n"B\nC');
    await expect(dialog.getByRole('alert')).toContainText(/quot.*3|3.*quot/i);
    await choose('Name,name\nA,B');
    await expect(dialog.getByRole('alert')).toContainText(/“name”/i);
    const csv = await download('Download an empty template as CSV');
    assert.match(String(csv.bytes), /Name,Email,Postcode,Born,Team\s*$/);
    const workbook = await download('Download an empty template as XLSX');
    await choose(workbook.bytes, workbook.name);
    await expect(dialog.getByRole('status')).toContainText('no rows');
    assert.deepEqual(await calls(), []);
  });

  it('is not offered where it is switched off, or nothing can be written', async (t) => {
    for (const data of [{ import: false, export: false }, { can: { create: false, update: false } }]) {
      const page = await openWith(t, setUp, { data });
      await expect(rows(page)).toHaveCount(2);
      await expect(button(page, 'Import')).toHaveCount(0);
      await expect(button(page, 'Export')).toHaveCount(data.can ? 1 : 0);
    }
  });
});
