import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import {
  addFilter,
  button,
  column,
  expect,
  heading,
  link,
  openWith,
  rows,
  said,
  search,
  visit,
} from '../support/list-page.js';
import { openPage } from '../support/page.js';

describe('bad input', () => {
  it('shows markup as text, and makes no link of a script', async (t) => {
    const markup = '<img src=x onerror=alert(1)>';
    const page = await openWith(
      t,
      ({ element, memory }, markup) => {
        const fields = {
          name: { label: markup },
          kind: { options: [{ value: 1, label: markup, color: 'red;background:url(x)' }] },
          drawn: { render: () => markup },
          site: { href: '{site}' },
          other: { href: () => ' java\nscript:alert(1)' },
          safe: { href: '/x/{name}' },
        };
        const record = {
          id: 1,
          name: markup,
          kind: 1,
          site: 'javascript:alert(1)',
          other: 'x',
          safe: 'Safe',
        };
        element.heading = markup;
        element.define('Items', { label: markup, group: markup, fields, ...memory([record]) });
        element.define('Broken', { read: () => Promise.reject(new Error(markup)) });
      },
      { data: markup },
    );
    await expect(page.getByRole('cell')).toHaveText([
      '',
      markup,
      markup,
      markup,
      'javascript:alert(1)',
      'x',
      'Safe',
      '',
    ]);
    await expect(rows(page).getByRole('link')).toHaveText([markup, 'Safe']);
    await addFilter(page, 'Kind', 'is', { Value: { option: markup } });
    await expect(button(page, `Kind is ${markup}`)).toBeVisible();
    await expect(page.locator('img')).toHaveCount(0);
    await link(page, 'Broken').click();
    await expect(said(page, 'alert', markup)).toBeVisible();
  });

  it('lists, sorts and filters fields with odd names, and refuses __proto__', async (t) => {
    const page = await openWith(t, ({ element, memory }) => {
      const fields = {
        'a.b': { label: 'Dotted' },
        'Unit Price': { type: 'number', label: 'Price' },
        constructor: {},
        'c.d': { label: 'Nested' },
      };
      element.define('Odd', {
        fields,
        ...memory([
          { id: 1, 'a.b': 'real', a: { b: 'inner' }, 'Unit Price': 2, constructor: 'mine', c: { d: 'deep' } },
          { id: 2, 'a.b': 'other', 'Unit Price': 1 },
        ]),
      });
      element.define('Proto', { fields: JSON.parse('{"__proto__":{"label":"x"}}'), read: () => [] });
      element.define('Inferred', { read: () => JSON.parse('[{"id":1,"__proto__":{"label":"x"}}]') });
    });
    await button(page, 'Price').click();
    await expect(page.getByRole('cell')).toHaveText([
      '',
      'other',
      '1',
      '—',
      '—',
      '',
      '',
      'real',
      '2',
      'mine',
      'deep',
      '',
    ]);
    await addFilter(page, 'Dotted', 'is', { Value: 'real' });
    await addFilter(page, 'Constructor', 'is', { Value: 'mine' });
    await page.reload();
    await expect(column(page, 'Dotted')).toHaveText(['real']);
    await expect(button(page, 'Constructor is mine')).toBeVisible();
    await link(page, 'Proto').click();
    await expect(said(page, 'alert', 'not set up correctly')).toContainText('__proto__');
    await link(page, 'Inferred').click();
    await expect(rows(page)).toHaveCount(1);
    assert.deepEqual(await page.evaluate(() => [{}.label, {}.eq, Object.eq]), [
      undefined,
      undefined,
      undefined,
    ]);
  });

  it('says what a wrong reply was and what was expected', async (t) => {
    const page = await openWith(t, ({ element, fields }) => {
      const replies = {
        nothing: undefined,
        data: { data: [] },
        twice: [{ id: 1 }, { id: 1 }],
        holes: [null],
        total: { records: [], total: 'many' },
      };
      element.define('Items', {
        fields,
        read: ({ search }) => (search in replies ? replies[search] : [{ id: 1 }]),
      });
    });
    for (const [text, message] of Object.entries({
      nothing: /returned undefined, but an array of records/,
      data: /properties "data", but an array of records/,
      twice: /two rows with the key 1, but each key must be unique/,
      holes: /null as row 1/,
      total: /"many" as the total/,
    })) {
      await search(page, text);
      await expect(button(said(page, 'alert', message), 'Retry')).toBeVisible();
    }
    await search(page, '');
    await expect(rows(page)).toHaveCount(1);
  });

  it('offers Retry when a function hangs, and is not left busy by it', async (t) => {
    const page = await openWith(
      t,
      ({ element, items, fields }) => {
        const hangsOnce =
          (result, calls = 0) =>
          () =>
            calls++ ? result : new Promise(() => {});
        element.define('Items', { fields, read: hangsOnce(items(1)) });
        element.define('Local', { fields, local: true, read: hangsOnce(items(1)) });
        element.page('Board', { widgets: [[{ template: 'text', read: hangsOnce('Item 1') }]] });
        element.define('Stuck', { fields, local: true, read: hangsOnce() });
      },
      { beforeLoad: (page) => page.clock.install() },
    );
    const expectState = (state) => expect.poll(() => page.evaluate(() => window.element.state)).toBe(state);
    for (const name of ['Items', 'Local', 'Board']) {
      await link(page, name).click();
      await expect(heading(page, name)).toBeVisible();
      await expectState('busy');
      await page.clock.fastForward(10_000);
      await button(said(page, 'alert', 'longer than usual'), 'Retry').click();
      await expect(page.getByText('Item 1')).toBeVisible();
      await expectState('ready');
    }
    await link(page, 'Stuck').click();
    await expectState('busy');
    await link(page, 'Items').click();
    await expectState('ready');
  });

  it('names each fault in a config, and keeps the other collections working', async (t) => {
    const logged = [];
    const page = await openWith(
      t,
      ({ element, items, fields }) => {
        const read = () => items(2);
        element.collections = [
          { name: 'Good', fields, read },
          { name: 'Spelling', fields: { name: { requird: true } }, read },
          { name: 'Typed', fields: { age: { type: 'interger' } }, read },
          { name: 'Clash', mount: '/good', read },
          { name: 'Unread' },
          { name: 'Shapes', fields: { name: null }, sort: 5, pageSize: 'ten', read },
          null,
        ];
      },
      { beforeLoad: (page) => page.on('console', (message) => logged.push(message.text())) },
    );
    const faults = [
      /"Spelling", field "name".*requird.*required/,
      /"Typed", field "age".*interger.*integer/,
      /"Clash".*"\/good".*"Good"/,
      /"Unread".*read/,
      /"Shapes".*pageSize/,
    ];
    for (const fault of faults) await expect(said(page, 'alert', fault)).toBeVisible();
    await expect(rows(page)).toHaveCount(2);
    for (const route of ['/typed', '/shapes', '/unread']) {
      await visit(page, route);
      await expect(said(page, 'alert', 'not set up correctly')).toContainText(
        new RegExp(route.slice(1), 'i'),
      );
    }
    for (const fault of faults)
      assert.equal(logged.filter((line) => fault.test(line)).length, 1, String(fault));
  });

  it('says so when a table is given records that are no records', async (t) => {
    const page = await openWith(
      t,
      ({ element, fields }) =>
        Object.assign(element, { config: { name: 'Items', fields }, records: { data: [] } }),
      { html: '<acp-table></acp-table>' },
    );
    await expect(said(page, 'alert', 'array of records')).toBeVisible();
    await page.evaluate(() => (window.element.records = [{ id: 1 }]));
    await expect(rows(page)).toHaveCount(1);
    await page.evaluate(() => (window.element.records = [null]));
    await expect(said(page, 'alert', 'array of records')).toBeVisible();
  });

  it('keeps properties set before the script, loaded twice, and survives a move', async (t) => {
    const page = await openPage(t, {
      html: '<acp-admin></acp-admin><acp-collection></acp-collection><acp-table></acp-table><acp-widget></acp-widget><section></section>',
      script: `const config = { name: 'Items', read: () => [{ id: 1, name: 'One' }, { id: 2, name: 'Two' }] };
        const [admin, collection, table, widget, section] = document.body.children;
        admin.collections = [config];
        Object.assign(collection, { config, query: { search: 'two' } });
        table.config = config;
        widget.config = { template: 'text', read: () => 'Hello' };
        await import('/dist/acp.js');
        window.move = () => section.append(admin, collection, table, widget);
        window.move();`,
      // A second copy of Lit makes its Trusted Types policy again, which needs 'allow-duplicates'.
      context: { bypassCSP: true },
    });
    await expect(column(page, 'Name')).toHaveText(['One', 'Two', 'Two', 'One', 'Two']);
    await page.evaluate(await (await page.request.get(new URL('/dist/acp.iife.js', page.url()).href)).text());
    await page.evaluate(() => window.move());
    await search(page.locator('acp-admin'), 'one');
    await search(page.locator('section > acp-collection'), 'one');
    await expect(column(page, 'Name')).toHaveText(['One', 'One', 'One', 'Two']);
    await expect(page.getByText('Hello')).toBeVisible();
  });
});
