import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { gzipSync } from 'node:zlib';
import { openPage } from '../support/page.js';
import { dist, root } from '../tools/paths.js';

const budget = 40_000;

const declared = {
  id: { type: 'auto' },
  name: { required: true },
  email: { input: 'email' },
  role: { options: ['admin', 'editor'] },
  balance: { type: 'decimal' },
  active: { type: 'bool' },
  born: { type: 'date' },
  seen: { type: 'datetime' },
};

const record = {
  id: 1,
  name: 'Ada Lovelace',
  email: 'ada@example.com',
  role: 'admin',
  balance: '12.50',
  active: true,
  born: '1815-12-10',
  seen: '2024-03-10T09:30:00Z',
};

const script = ({ fields, slow }) => `
  import { Filter, Validate } from '/dist/acp.js';

  const fields = ${JSON.stringify(fields)};
  if (fields) Object.assign(fields.email, { filter: Filter.trim, validate: [Validate.email, Validate.unique] });
  const answer = ${slow} && new Promise((resolve) => (window.answer = resolve));

  document.querySelector('acp-admin').define('Users', {
    ...(fields && { fields }),
    read: async (query) => (await answer, { records: [${JSON.stringify(record)}].slice(query.start), total: 1 }),
    create: (user) => user,
    update: (id, user) => user,
    delete: () => true,
  });`;

/** Notes when the row enters the DOM. Polling would also count what is fetched just after that. */
function watchForRow(text) {
  const { attachShadow } = Element.prototype;
  Element.prototype.attachShadow = function (options) {
    const root = attachShadow.call(this, options);
    new MutationObserver(() => {
      const rows = [...root.querySelectorAll('tbody tr')];
      if (rows.some((row) => row.textContent.includes(text))) window.rowShownAt ??= performance.now();
    }).observe(root, { childList: true, characterData: true, subtree: true });
    return root;
  };
}

/** Returns a function that waits until the page is idle with no request under way. */
function trackRequests(page) {
  const requests = [];
  page.on('request', (request) => requests.push(request));
  return async () => {
    for (let seen = -1; seen < requests.length;) {
      seen = requests.length;
      await Promise.all(requests.map(async (request) => (await request.response())?.finished()));
      await page.evaluate(() => new Promise((resolve) => requestIdleCallback(() => resolve())));
    }
  };
}

async function pathsFetchedUntilFirstRow(t, scenario) {
  let settled;
  const page = await openPage(t, {
    html: scenario.html ?? '<acp-admin heading="Shop"></acp-admin>',
    script: script(scenario),
    beforeLoad(page) {
      settled = trackRequests(page);
      return page.addInitScript(watchForRow, record.name);
    },
  });
  if (scenario.slow) {
    // A slow backend leaves time for all that the page would fetch while it waits.
    await page.waitForLoadState('networkidle');
    await settled();
    await page.evaluate(() => window.answer());
  }
  await page.getByRole('row', { name: record.name }).waitFor();
  // A request has no timing entry until it ends.
  await settled();

  const paths = await page.evaluate(() =>
    performance
      .getEntriesByType('resource')
      .filter(({ startTime }) => startTime < window.rowShownAt)
      .map(({ name }) => new URL(name).pathname),
  );
  return [...new Set(paths)].filter((path) => path.startsWith('/dist/')).map((path) => path.slice(6));
}

async function expectWithinBudget(t, scenario) {
  const paths = await pathsFetchedUntilFirstRow(t, scenario);
  assert.ok(paths.includes('acp.js'), 'The measurement missed the script or the row.');

  const sizes = paths.map((path) => gzipSync(readFileSync(join(dist, path))).length);
  const total = sizes.reduce((sum, size) => sum + size);
  const figure = `${total} bytes: ${paths.map((path, i) => `${path} ${sizes[i]}`).join(', ')}`;
  t.diagnostic(figure);
  assert.ok(total <= budget, figure);
}

describe(`the first list needs at most ${budget} bytes gzipped`, () => {
  for (const slow of [false, true]) {
    for (const fields of [declared, undefined]) {
      it(`with ${slow ? 'a slow' : 'an instant'} read and ${fields ? 'declared' : 'inferred'} fields`, (t) =>
        expectWithinBudget(t, { fields, slow }));
    }
  }

  it('in the README’s example', (t) => {
    const [, html] = /```html\n([^]*?)```/.exec(readFileSync(join(root, 'README.md'), 'utf8'));
    return expectWithinBudget(t, { html });
  });
});
