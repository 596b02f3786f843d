import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { serveSite } from '../support/site.js';
import { launchWebKit, needsWebKit } from './webkit-driver.js';
import { library } from './webkit-library.js';
import { keys, userOf } from './webkit-user.js';

const titles = 'td[data-label=Title]';
const first = {
  id: 1,
  title: 'Book 1',
  published: '2020-03-10',
  price: 1.5,
  binding: 'Cloth',
  author: 1,
  shelf: 'kept',
};
const books = (...numbers) => numbers.map((number) => `Book ${number}`);

describe('the main job in WebKit', needsWebKit, () => {
  let webKit;
  let user;
  before(async () => {
    // West of Greenwich, where a day that is taken for an instant slips back.
    webKit = await launchWebKit({ TZ: 'America/Los_Angeles' });
    await webKit.send('/window/rect', { width: 1440, height: 940 });
    user = userOf(webKit);
  });
  after(() => webKit?.close());

  /** A test on a fresh page, which fails on an uncaught error or a CSP violation in it. */
  const job = (name, work) =>
    it(name, async (t) => {
      await user.visit(await serveSite(t, library));
      await user.sees(titles).toHaveLength(25);
      await work();
      assert.deepEqual(await user.evaluate(() => window.problems), []);
    });
  const stored = (id) => user.evaluate((id) => window.stored(id), id);
  const firstTitle = () => user.sees(`tr:first-child ${titles}`);
  const errors = () =>
    user.poll(() =>
      user.withAll(
        (inputs) =>
          inputs.map(
            (input) => input.getRootNode().getElementById(input.getAttribute('aria-describedby')).innerText,
          ),
        '[aria-invalid=true]',
      ),
    );
  async function save() {
    await user.press('Save');
    await user.sees('[role=dialog], dialog').toEqual([]);
  }
  /** By Tab from the field before, as a click would open the system's calendar. */
  async function typeInDate(text) {
    await user.click('input', 'Title');
    await user.type(keys.tab + text);
  }

  job('pages, sorts, searches, filters and goes back', async () => {
    await user.click('a, button', 'Next page');
    await firstTitle().toEqual(books(26));
    await user.press('Price');
    await firstTitle().toEqual(books(1));
    await user.press('Price');
    await firstTitle().toEqual(books(60));
    await user.fill('Search', `book 4${keys.enter}`);
    await firstTitle().toEqual(books(49));

    await user.press('Filter');
    await user.select('Field', 'Price');
    await user.select('Condition', 'is less than');
    await user.fill('Value', '41');
    await user.press('Apply');
    await user.sees(titles).toEqual(books(40, 4));
    await user.back();
    await firstTitle().toEqual(books(49));
  });

  job('edits a date, a number, a choice and a relation', async () => {
    await user.click(titles, 'Book 1');
    await typeInDate(`12${keys.right}31${keys.right}1999`);
    await user.fill('Price', '1,234.05');
    await user.select('Binding', 'Paper');
    await user.fill('Author', 'bronte');
    await user.sees('[role=option]').toContain('Brontë');
    await user.click('[role=option]', 'Brontë');
    await save();
    assert.deepEqual(await stored(1), {
      ...first,
      published: '1999-12-31',
      price: 1234.05,
      binding: 'Paper',
      author: 2,
    });
    await user
      .sees('tr:first-child td[data-label]')
      .toEqual(['1', 'Book 1', 'Dec 31, 1999', '1,234.05', 'Paper', 'Brontë']);
  });

  job('refuses what is missing, half typed or out of range, and asks before dropping it', async () => {
    await user.click(titles, 'Book 1');
    await user.fill('Title', '');
    await typeInDate(keys.delete);
    await user.fill('Price', '-1');
    await user.press('Save');
    await errors().toEqual(['This field is required.', 'Enter a complete, real date.', 'Enter 0 or more.']);
    await user.type(keys.escape);
    await user.click('[role=alertdialog] button', 'Discard');
    await user.sees('[role=dialog], dialog').toEqual([]);
    assert.deepEqual(await stored(1), first);
  });

  job('creates by keyboard', async () => {
    await user.click('a, button', 'New book');
    await user.sees('input:focus').toHaveLength(1);
    await user.type(`<b>Emma${keys.tab}02${keys.right}29${keys.right}2024${keys.tab}7${keys.enter}`);
    await user.poll(() => stored(61)).toMatchObject({ title: '<b>Emma', published: '2024-02-29', price: 7 });
  });

  job('works a menu by keyboard and by pointer', async () => {
    await user.click(titles, 'Book 1');
    await user.click('header button', 'More actions');
    await user.sees('[role=menuitem]:focus').toEqual(['Duplicate']);
    await user.type(keys.down);
    await user.sees('[role=menuitem]:focus').toEqual(['Copy as JSON']);
    await user.type(keys.escape);
    await user.sees('[role=menu]').toEqual([]);
    await user.sees('header [aria-haspopup=menu]:focus').toHaveLength(1);
    await user.click('header button', 'More actions');
    await user.click('[role=menuitem]', 'Duplicate');
    await user.sees('h2').toContain('New book');
    await save();
    const { title, published, author } = await stored(61);
    assert.deepEqual([title, published, author], ['Book 1', '2020-03-10', 1]);
  });

  job('deletes only once its question is answered', async () => {
    await user.press('Delete Book 1');
    await user.click('[role=alertdialog] button', 'Cancel');
    await user.sees('[aria-label="Delete Book 1"]:focus').toHaveLength(1);
    assert.deepEqual(await stored(1), first);
    await user.press('Delete Book 1');
    await user.click('[role=alertdialog] button', 'Delete');
    await firstTitle().toEqual(books(2));
    assert.equal(await stored(1), null);
  });

  async function exported(format) {
    await user.press('Export');
    await user.click('input', format);
    await user.click('dialog button', 'Export');
    await user.poll(() => user.evaluate(() => window.downloads.length)).toBe(1);
    const { name, bytes } = await user.evaluate(async () => {
      const { name, blob } = window.downloads.pop();
      return { name, bytes: [...new Uint8Array(await blob.arrayBuffer())] };
    });
    return { name, bytes: Buffer.from(bytes) };
  }

  async function importFile({ name, bytes }, confirmation) {
    writeFileSync(join(webKit.home, name), bytes);
    await user.press('Import');
    await user.upload(join(webKit.home, name));
    await user.press(confirmation);
    await user.sees('dialog').toEqual([]);
  }

  job('exports and imports CSV and a workbook', async () => {
    const workbook = await exported('Excel (XLSX)');
    const csv = await exported('CSV');
    const lines = String(csv.bytes).trim().split('\r\n');
    assert.deepEqual([lines.length, lines[1]], [61, '1,Book 1,2020-03-10,1.5,Cloth,1']);

    const changed = `${lines[0]}\n1,Émma,1815-12-23,2,Paper,Carroll\n,Kim,,,,\n`;
    await importFile({ name: csv.name, bytes: Buffer.from(changed, 'latin1') }, 'Import 2 rows');
    assert.deepEqual(await stored(1), {
      ...first,
      title: 'Émma',
      published: '1815-12-23',
      price: 2,
      binding: 'Paper',
      author: 3,
    });
    assert.equal((await stored(61)).title, 'Kim');

    await importFile(workbook, 'Import one row');
    assert.deepEqual(await stored(1), first);
  });
});
