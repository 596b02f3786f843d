import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { expectAccessible } from '../support/list-axe.js';
import { button, eventsOf, expect, heading, link, openWith, said, visit } from '../support/list-page.js';

const widget = (page, title) => page.locator('acp-widget', { has: heading(page, title) });

/** Notes the text that is drawn on canvases, which is all that a tooltip leaves. */
function noteCanvasText() {
  const { prototype } = CanvasRenderingContext2D;
  const { fillText } = prototype;
  window.drawn = [];
  prototype.fillText = function (text, ...rest) {
    // Less the marks that keep each text in its own direction.
    window.drawn.push(String(text).replace(/[\u2068\u2069]/g, ''));
    fillText.call(this, text, ...rest);
  };
}

const pixelsOf = (canvas, color) =>
  canvas.evaluate((element, wanted) => {
    const { data } = element.getContext('2d').getImageData(0, 0, element.width, element.height);
    return new Uint32Array(data.buffer).filter((pixel) => pixel === wanted).length;
  }, color);
const RED = 0xff0000ff;
const GREEN = 0xff00ff00;

describe('widget templates', () => {
  it('draw charts with tooltips and a table, in the colours of the theme', async (t) => {
    const page = await openWith(
      t,
      ({ element }) => {
        const chart = (title, template, rows, more) => ({
          title,
          template,
          size: 4,
          read: () => rows,
          ...more,
        });
        const sales = (a) => [
          { month: 'Jan', sales: a, costs: null },
          { month: 'Feb', sales: a + 1, costs: 2 },
          { month: 'Mar', sales: `${a + 2}`, costs: 3 },
        ];
        element.style.setProperty('--acp-chart-1', 'light-dark(#f00, #0f0)');
        element.page('Board', {
          widgets: [
            [
              chart('Line', 'line', sales(10)),
              chart('Area', 'area', sales(20), { x: 'month', y: ['sales', 'costs'] }),
              chart('Bar', 'bar', sales(30), { y: 'sales', format: { style: 'currency', currency: 'USD' } }),
              chart('Donut', 'donut', sales(40)),
              chart('Point', 'line', [{ day: '2025-01-02', count: 5 }]),
              chart('Empty', 'bar', []),
              chart('Nulls', 'area', [{ month: 'Jan', sales: null }]),
              chart('Wrong', 'line', sales(1), { y: 'sale' }),
            ],
          ],
        });
      },
      { viewport: { width: 1440, height: 1100 }, beforeLoad: (page) => page.addInitScript(noteCanvasText) },
    );
    const canvas = (title) => page.getByRole('img', { name: `Chart: ${title}.` });
    for (const title of ['Line', 'Area', 'Bar', 'Donut', 'Point'])
      await expect.poll(() => pixelsOf(canvas(title), RED), { message: title }).toBeGreaterThan(10);
    for (const [title, text] of [
      ['Line', 'Sales: 11'],
      ['Area', 'Sales: 21'],
      ['Bar', 'Sales: $31.00'],
      ['Point', 'Count: 5'],
    ]) {
      await canvas(title).hover();
      await expect.poll(() => page.evaluate(() => window.drawn)).toContain(text);
    }
    const { x, y, width, height } = await canvas('Donut').boundingBox();
    await page.mouse.move(x + width / 2 - 25, y + height - 15);
    await expect.poll(() => page.evaluate(() => window.drawn)).toContain('Sales: 41');
    for (const title of ['Empty', 'Nulls']) await expect(widget(page, title)).toContainText('No data');
    await expect(said(widget(page, 'Wrong'), 'alert', '`y` names "sale"')).toBeVisible();
    await widget(page, 'Area').getByText('Data').click();
    await expect(page.getByRole('table', { name: 'Area' }).getByRole('cell')).toHaveText(
      'Jan 20 — Feb 21 2 Mar 22 3'.split(' '),
    );
    await expectAccessible(page);
    await button(page, 'Dark theme').click();
    await expect.poll(() => pixelsOf(canvas('Bar'), GREEN)).toBeGreaterThan(10);
    assert.equal(await pixelsOf(canvas('Bar'), RED), 0);
  });

  it('draw stats, tables, lists and a custom element, with gaps in their data', async (t) => {
    const page = await openWith(t, ({ element }) => {
      customElements.define(
        'my-gauge',
        class extends HTMLElement {
          set data({ level }) {
            this.textContent = `Level ${level}`;
          }
        },
      );
      const widgets = [
        ['Up', 'stat', { value: 150, previous: 100, series: [100, null, 120, 150] }],
        ['Down', 'stat', { value: -20, previous: -10, series: [3] }],
        ['From nothing', 'stat', { value: 5, previous: 0, series: [] }],
        ['Null', 'stat', null],
        ['Table', 'table', [{ name: '<b>A</b>', paid: true, total: 1200 }, { name: 'B' }]],
        [
          'List',
          'list',
          ['Plain', { label: 'Safe', value: 0, href: '#/board' }, { label: 'Unsafe', href: 'javascript:1' }],
        ],
        ['No rows', 'table', []],
        ['No items', 'list', null],
        ['No points', 'line', null],
        ['Gauge', 'my-gauge', { level: 3 }],
      ].map(([title, template, data]) => ({ title, template, read: () => data }));
      element.page('Board', { widgets: [widgets] });
    });
    await expect(widget(page, 'Up')).toContainText(/150\s*\+50%\s*from 100/);
    await expect(page.getByRole('img', { name: 'Trend from 100 to 150' })).toBeVisible();
    await expect(widget(page, 'Down')).toContainText(/-20\s*-100%\s*from -10/);
    await expect(widget(page, 'From nothing')).toContainText(/5\s*from 0/);
    await expect(widget(page, 'Null')).toContainText('—');
    await expect(widget(page, 'Table').getByRole('cell')).toHaveText([
      '<b>A</b>',
      'Yes',
      '1,200',
      'B',
      '—',
      '—',
    ]);
    await expect(widget(page, 'List').getByRole('listitem')).toHaveText(['Plain', 'Safe 0', 'Unsafe']);
    await expect(widget(page, 'List').getByRole('link')).toHaveText(['Safe']);
    for (const title of ['No rows', 'No items', 'No points'])
      await expect(widget(page, title)).toContainText('No data');
    await expect(widget(page, 'Gauge')).toContainText('Level 3');
  });

  for (const strict of [true, false])
    it(`fill and clean markup, and refuse another origin, ${strict ? 'under the strict' : 'with no'} CSP`, async (t) => {
      // A browser reports a handler to the CSP as it parses it, before anything can remove it.
      const markup = `<p data-bind="shop.name" ${strict ? '' : 'onclick="window.ran = true"'}></p>
      <ul><li data-each="items"><a data-href="url" data-bind="label"></a></li></ul>
      <a data-href="#/reports/{id}">Report</a><a href="javascript:window.ran = true">Bad</a>
      <script src="/api/script.js"></script><iframe src="/api/frame"></iframe>`;
      const requests = [];
      const page = await openWith(
        t,
        ({ element }) => {
          const items = [
            { label: 'Good', url: '/good' },
            { label: 'Unsafe', url: 'javascript:1' },
          ];
          const read = () => ({ id: 'a b', shop: { name: '<i>Shop</i>' }, items });
          // The same test server, under a name that makes it another origin.
          const other = location.hostname === 'localhost' ? '127.0.0.1' : 'localhost';
          const widgets = Object.entries({
            Inline: '#card',
            Fetched: '/api/card.html',
            Foreign: `//${other}:${location.port}/api/foreign.html`,
            Gone: '/api/gone.html',
            Missing: '#nothing',
          }).map(([title, template]) => ({ title, template, read }));
          element.page('Board', { widgets: [widgets] });
        },
        {
          html: `<acp-admin></acp-admin><template id="card">${markup}</template>`,
          context: { bypassCSP: !strict },
          api({ url }, response) {
            requests.push(url);
            response.writeHead(url === '/card.html' ? 200 : 404).end(markup);
          },
        },
      );
      for (const title of ['Inline', 'Fetched']) {
        const card = widget(page, title);
        await card.getByText('<i>Shop</i>').click();
        await expect(card.getByRole('listitem')).toHaveText(['Good', 'Unsafe']);
        await expect(card.getByRole('link')).toHaveText(['Good', 'Report']);
        await expect(link(card, 'Report')).toHaveAttribute('href', '#/reports/a%20b');
        await expect(card.locator('script, iframe, [onclick]')).toHaveCount(0);
      }
      await expect(said(widget(page, 'Foreign'), 'alert', 'another origin')).toBeVisible();
      await expect(said(widget(page, 'Gone'), 'alert', 'status 404')).toBeVisible();
      await expect(said(widget(page, 'Missing'), 'alert', 'no <template>')).toBeVisible();
      assert.equal(await page.evaluate(() => window.ran), undefined);
      assert.deepEqual(requests.sort(), ['/card.html', '/gone.html']);
    });
});

describe('pages', () => {
  it('show the host’s own markup in slots, and a bar while data functions run', async (t) => {
    const slots = ['brand', 'nav', 'toolbar', 'loading', 'empty'];
    const page = await openWith(
      t,
      ({ element, fields }) => {
        const answer = new Promise((resolve) => (window.answer = resolve));
        element.define('Items', { fields, read: () => answer });
      },
      { html: `<acp-admin>${slots.map((name) => `<p slot="${name}">My ${name}</p>`).join('')}</acp-admin>` },
    );
    for (const name of slots.slice(0, -1)) await expect(page.getByText(`My ${name}`)).toBeVisible();
    await expect(page.locator('[part=progress]')).toBeVisible();
    assert.deepEqual((await eventsOf(page, 'state')).at(-1), { state: 'busy' });
    await page.evaluate(() => window.answer([]));
    await expect(page.getByText('My empty')).toBeVisible();
    await expect(page.locator('[part=progress]')).toBeHidden();
  });

  it('take parameters, and load lazily with Retry', async (t) => {
    const page = await openWith(
      t,
      ({ element }) => {
        window.loads = 0;
        const content = { template: 'text', read: () => 'Loaded' };
        element.page('Report', {
          mount: '/reports/:id',
          template: 'text',
          read: ({ params }) => `No. ${params.id}`,
        });
        element.page('Lazy', {
          load: async () => (window.loads++ ? { default: content } : Promise.reject(new Error('Down'))),
        });
        element.page('Wrong', { load: async () => ({ widgets: 3 }) });
      },
      { path: '/#/reports/a%20b' },
    );
    await expect(page.getByText('No. a b')).toBeVisible();
    await visit(page, '/reports/2');
    await expect(page.getByText('No. 2')).toBeVisible();
    assert.equal(await page.evaluate(() => window.loads), 0);
    await link(page, 'Lazy').click();
    await button(said(page, 'alert', 'Down'), 'Retry').click();
    await expect(page.getByText('Loaded')).toBeVisible();
    await link(page, 'Wrong').click();
    await expect(said(page, 'alert', 'an array of rows')).toBeVisible();
    await link(page, 'Lazy').click();
    await expect(page.getByText('Loaded')).toBeVisible();
    assert.equal(await page.evaluate(() => window.loads), 2);
    assert.deepEqual((await eventsOf(page, 'navigated')).at(-1), { path: '/lazy' });
  });

  it('refresh a widget, but not in a hidden tab or once it is gone', async (t) => {
    const page = await openWith(
      t,
      ({ element }) => {
        window.calls = 0;
        element.page('Board', { template: 'text', refresh: 600, read: () => `Read ${++window.calls}` });
        element.page('Other', { template: 'text', read: () => 'Elsewhere' });
      },
      { beforeLoad: (page) => page.clock.install() },
    );
    const hide = (hidden) =>
      page.evaluate((value) => {
        Object.defineProperty(document, 'hidden', { value, configurable: true });
        document.dispatchEvent(new Event('visibilitychange'));
      }, hidden);
    const callsAfter = async (time) => (
      await page.clock.fastForward(time),
      page.evaluate(() => window.calls)
    );
    await expect(page.getByText('Read 1')).toBeVisible();
    assert.equal(await callsAfter('10:00'), 2);
    await hide(true);
    assert.equal(await callsAfter('50:00'), 2);
    await hide(false);
    await expect(page.getByText('Read 3')).toBeVisible();
    await link(page, 'Other').click();
    await expect(page.getByText('Elsewhere')).toBeVisible();
    assert.equal(await callsAfter('50:00'), 3);
  });
});
