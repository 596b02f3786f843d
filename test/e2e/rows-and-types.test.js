import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { expectAccessible } from '../support/list-axe.js';
import { addFilter, button, column, control, expect, link, rows, said } from '../support/list-page.js';
import { failing, group, openTables, save, takeCalls } from '../support/relation-page.js';

describe('rows of sub-records', () => {
  it('keep their values and messages as they are removed, added and moved', async (t) => {
    const page = await openTables(
      t,
      ({ table }) => {
        const lines = ['a', 'b', 'c'].map((sku, at) => ({ sku, qty: at + 1, unlisted: sku }));
        const fields = { sku: { required: true }, qty: { type: 'integer', min: 1 } };
        table('Orders', [{ id: 1, lines }], { fields: { id: { type: 'auto' }, lines: { of: { fields } } } });
      },
      '/orders/1/edit',
    );
    const cell = (number, label) => control(group(page, `Row ${number}`), label);
    await cell(3, 'Qty').fill('0');
    await button(page, 'Save').click();
    await expect(cell(3, 'Qty')).toBeFocused();
    await button(page, 'Remove Row 2').click();
    await expect(cell(2, 'Sku')).toHaveValue('c');
    await expect(cell(2, 'Qty')).toHaveAccessibleDescription('Enter 1 or more.');
    await expect(cell(1, 'Qty')).not.toHaveAttribute('aria-invalid');
    await expectAccessible(page);

    await cell(2, 'Qty').fill('7');
    await button(page, 'Add row').click();
    await button(page, 'Save').click();
    await expect(cell(3, 'Sku')).toHaveAccessibleDescription('This field is required.');
    await page.keyboard.type('d');
    await button(page, 'Move Row 3 up').press('Enter');
    await page.keyboard.press('Enter');
    await expect(cell(1, 'Sku')).toHaveValue('d');

    await failing(page, {
      'Orders.update': { message: 'Refused', fields: { 'lines.1.qty': 'Out of stock' } },
    });
    await button(page, 'Save').click();
    await expect(cell(2, 'Qty')).toHaveAccessibleDescription('Out of stock');
    await button(page, 'Move Row 2 down').click();
    await expect(cell(3, 'Qty')).toHaveAccessibleDescription('Out of stock');
    await failing(page, {});
    await save(page);
    const lines = [{ sku: 'd' }, { sku: 'c', qty: 7, unlisted: 'c' }, { sku: 'a', qty: 1, unlisted: 'a' }];
    assert.deepEqual((await takeCalls(page)).at(-1), ['Orders.update', 1, { lines }]);
    await expect(column(page, 'Lines')).toHaveText(['3 rows']);
  });
});

describe('files', () => {
  const pixel =
    'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNkYPhfDwAChwGA60e6kgAAAABJRU5ErkJggg==';
  const picture = (name, buffer = Buffer.from(pixel, 'base64')) => ({ name, mimeType: 'image/png', buffer });

  function openFiles(t) {
    const allowPreviews = (page) =>
      page.route(
        (url) => url.pathname === '/',
        async (route) => {
          const response = await route.fetch();
          const policy = `${response.headers()['content-security-policy']}; img-src 'self' blob:`;
          await route.fulfill({
            response,
            headers: { ...response.headers(), 'content-security-policy': policy },
          });
        },
      );
    return openTables(
      t,
      ({ table }) => {
        const upload = (file, context) =>
          new Promise((resolve, reject) => (window.upload = { ...context, resolve, reject }));
        const fields = {
          id: { type: 'auto' },
          photo: { upload, accept: 'image/*', max: 1000 },
          papers: { type: 'file', multiple: true },
        };
        table('Products', [{ id: 1, photo: '/old.txt', papers: ['/terms.pdf'] }], { fields });
      },
      '/products/1/edit',
      { beforeLoad: allowPreviews },
    );
  }

  async function drop(page, label, ...names) {
    const dataTransfer = await page.evaluateHandle((names) => {
      const transfer = new DataTransfer();
      for (const name of names) transfer.items.add(new File(['text'], name, { type: 'text/plain' }));
      return transfer;
    }, names);
    await control(page, label).dispatchEvent('drop', { dataTransfer });
  }

  it('are checked, previewed, stopped and uploaded, and Save waits for them', async (t) => {
    const page = await openFiles(t);
    const choose = (...args) => control(page, 'Photo').setInputFiles(picture(...args));
    await drop(page, 'Photo', 'notes.txt');
    await expect(said(page, 'alert', 'notes.txt is not of an accepted type')).toBeVisible();
    await choose('big.png', Buffer.alloc(2000));
    await expect(said(page, 'alert', 'big.png is 2 kB, and the limit is 1 kB.')).toBeVisible();

    await choose('a.png');
    await page.evaluate(() => window.upload.progress(1, 4));
    await expect(page.getByRole('progressbar', { name: 'Uploading a.png' })).toHaveJSProperty('value', 0.25);
    await expect(page.locator('form img')).toHaveJSProperty('naturalWidth', 1);
    await button(page, 'Stop uploading a.png').click();
    assert.equal(
      await page.evaluate(() => (window.upload.resolve('/late.png'), window.upload.signal.aborted)),
      true,
    );
    await expect(button(page, 'Remove old.txt')).toBeVisible();

    await choose('b.png');
    await button(page, 'Save').click();
    await page.evaluate(() => window.upload.reject(new Error('Disk full')));
    await expect(control(page, 'Photo')).toHaveAccessibleDescription('b.png was not uploaded. Disk full');
    await expectAccessible(page);

    await choose('wrong.png');
    await button(page, 'Save').click();
    await expect(page.getByText('Saving…')).toBeVisible();
    await choose('c.png');
    assert.deepEqual(await takeCalls(page), []);
    await page.evaluate(() => window.upload.resolve('/c.png'));
    await expect(column(page, 'Photo').getByRole('img', { name: 'c.png' })).toBeAttached();
    assert.deepEqual(await takeCalls(page), [['Products.update', 1, { photo: '/c.png' }]]);
  });

  it('go to `update` as they are when there is no `upload`', async (t) => {
    const page = await openFiles(t);
    await drop(page, 'Papers', 'a.txt', 'b.txt');
    await button(page, 'Remove a.txt').click();
    await button(page, 'Remove old.txt').click();
    await save(page);
    const sent = await page.evaluate(async () => {
      const { photo, papers } = window.calls.find(([call]) => call === 'Products.update')[2];
      return [photo, papers.length, papers[0], papers[1].name, await papers[1].text()];
    });
    assert.deepEqual(sent, [null, 2, '/terms.pdf', 'b.txt', 'text']);
    await expect(column(page, 'Papers')).toHaveText(['terms.pdf b.txt']);
  });
});

describe('value types', () => {
  it('are listed, filtered, sorted and edited by their own rules', async (t) => {
    const page = await openTables(
      t,
      ({ table, registerType, html }) => {
        registerType('duration', {
          format: (minutes) => `${minutes / 60}h`,
          parse(text) {
            if (!/^\d+h$/.test(text)) throw new Error('Write hours, such as 2h.');
            return parseInt(text) * 60;
          },
          compare: (a, b) => a - b,
        });
        const fields = {
          id: { type: 'auto' },
          time: { type: 'duration' },
          cents: {
            type: 'integer',
            format: (cents) => `$${cents / 100}`,
            parse: (text) => Math.round(text.replace('$', '') * 100),
          },
          double: { type: 'integer', value: ({ cents }) => cents * 2 },
          sizes: { of: { type: 'integer', max: 50 } },
          'address.city': { label: 'City', render: (city) => html`<em>${city}</em>` },
          note: { render: (note) => `<b>${note}</b>` },
          paid: { type: 'bool', nullable: true },
          extra: { type: 'json' },
        };
        const job = {
          id: 1,
          time: 600,
          cents: 150,
          sizes: [1],
          address: { city: 'Cork', zip: 'T12' },
          note: 'x',
          paid: true,
        };
        window.jobs = table('Jobs', [job, { id: 2, time: 120 }, { id: 3, time: 60 }], { fields });
      },
      '/jobs',
    );
    await expect(column(page, 'Cents').first()).toHaveText('$1.5');
    await expect(column(page, 'Double').first()).toHaveText('300');
    await expect(column(page, 'City').first().getByRole('emphasis')).toHaveText('Cork');
    await expect(column(page, 'Note').first()).toHaveText('<b>x</b>');
    await addFilter(page, 'Time', 'is at least', { Value: '2h' });
    await expect(column(page, 'Time')).toHaveText(['10h', '2h']);
    await button(page, 'Time').click();
    await expect(column(page, 'Time')).toHaveText(['2h', '10h']);

    await link(rows(page), '1').click();
    await expect(control(page, 'Time')).toHaveValue('10h');
    await control(page, 'Time').fill('soon');
    await control(page, 'Cents').fill('$2.25');
    await expect(page.getByRole('definition').filter({ hasText: '450' })).toBeVisible();
    await expect(control(page, 'Time')).toHaveAccessibleDescription('Write hours, such as 2h.');
    await control(page, 'Time').fill('3h');
    await control(page, 'Sizes').fill('99');
    await control(page, 'City').fill('Oslo');
    await expect(control(page, 'Sizes')).toHaveAccessibleDescription(/50 or less/);
    await button(page, 'Remove 99').click();
    await control(page, 'Sizes').fill('42');
    await page.getByRole('radio', { name: 'Not set' }).check();
    await control(page, 'Extra').fill('{\n "a": ?}');
    await button(page, 'Save').click();
    await expect(control(page, 'Extra')).toHaveAccessibleDescription(/line 2, column 7/);
    await page.keyboard.type('1');
    await save(page);
    const changes = {
      time: 180,
      cents: 225,
      sizes: [1, 42],
      'address.city': 'Oslo',
      paid: null,
      extra: { a: 1 },
    };
    assert.deepEqual(await takeCalls(page), [['Jobs.update', 1, changes]]);
    const stored = await page.evaluate(() => window.jobs.readOne(1, {}));
    assert.deepEqual([stored.address, 'double' in stored], [{ city: 'Oslo', zip: 'T12' }, false]);
  });
});
