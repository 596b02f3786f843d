import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import {
  button,
  column,
  control,
  expect,
  openWith,
  rows,
  said,
  search,
  visit,
} from '../../support/list-page.js';
import { answer, breakOff, capped, drop, inTurn, scripted } from './scripted.js';
import { jsonServerApp } from './servers.js';

function setUp({ element, rest }, { url = '/api/things', dialect, config }) {
  const paged = { query: ({ page, limit }) => ({ page, per: limit }) };
  element.define('Things', { ...config, ...rest(url, { dialect: dialect === 'paged' ? paged : dialect }) });
}

const openAdmin = (t, api, data = {}, options = {}) => openWith(t, setUp, { api, data, ...options });

/** For another origin, which the strict policy would block first. */
const anyOrigin = { context: { bypassCSP: true } };

async function rename(page, name) {
  await control(page.getByRole('dialog'), 'Name').fill(name);
  await button(page, 'Save').click();
}

describe('a list that cannot be read says why', () => {
  const faults = {
    'an HTML error page': [answer(502, '<html><h1>Bad gateway</h1>'), /HTML error page \(status 502\)/],
    'an HTML page': [answer(200, '<!doctype html><form>'), /HTML page, but JSON was expected/],
    'an empty 204': [answer(204), /empty answer \(status 204\)/],
    'broken JSON': [answer(200, '[{"id": 1,'), /not valid JSON/],
    'a dropped connection': [drop, /dropped or refused before an answer/],
    'half an answer': [breakOff, /dropped in the middle/],
  };
  for (const [name, [fault, message]] of Object.entries(faults)) {
    it(`${name}, and Retry recovers`, async (t) => {
      let reply = fault;
      const page = await openAdmin(t, (...args) => reply(...args));
      await expect(said(page, 'alert', message)).toBeVisible();
      reply = answer(200, [{ id: 1, name: 'Back' }]);
      await button(page, 'Retry').click();
      await expect(column(page, 'Name')).toHaveText(['Back']);
    });
  }

  it('a CORS refusal', async (t) => {
    const { url } = await scripted(t, answer(200, []));
    const page = await openAdmin(t, undefined, { url }, anyOrigin);
    await expect(said(page, 'alert', `does not allow ${new URL(page.url()).origin} (CORS)`)).toBeVisible();
  });

  it('a dropped connection to another origin, which is not CORS', async (t) => {
    const { url } = await scripted(t, drop);
    const page = await openAdmin(t, undefined, { url }, anyOrigin);
    await expect(said(page, 'alert', /dropped or refused/)).toBeVisible();
  });

  it("the page's own policy", async (t) => {
    const { url } = await scripted(t, answer(200, []));
    // The violation is the point here, so the harness must not hear of it.
    const beforeLoad = (page) => page.addInitScript(() => (window.reportViolation = () => {}));
    const page = await openAdmin(t, undefined, { url }, { beforeLoad });
    await expect(said(page, 'alert', /Content Security Policy/)).toBeVisible();
  });
});

describe('<acp-admin> over rest', () => {
  it('reaches all 412 rows, none twice, when 100 are asked for and 30 given', async (t) => {
    const page = await openAdmin(t, capped(412, 30), { dialect: 'paged', config: { pageSize: 100 } });
    const names = [];
    for (let start = 0; start < 412; start += 100) {
      if (start) await button(page, 'Next page').click();
      await expect(column(page, 'Name').first()).toHaveText(`Item ${start + 1}`);
      await expect(rows(page)).toHaveCount(Math.min(100, 412 - start));
      names.push(...(await column(page, 'Name').allTextContents()));
    }
    assert.deepEqual(
      names,
      Array.from({ length: 412 }, (_, at) => `Item ${at + 1}`),
    );
  });

  it('opens and writes the record with a big number as its key, after a reload too', async (t) => {
    const record = (last, name) =>
      `{"id":900719925474099${last},"name":"${name}","sum":0.12345678901234567890}`;
    const api = inTurn((request, response) => {
      const last = /\d$/.exec(request.url)?.[0];
      const body = last ? record(last, `N${last}`) : `[${record(2, 'N2')},${record(3, 'N3')}]`;
      answer(200, request.body || body)(request, response);
    });
    const page = await openAdmin(t, api);
    await rows(page).nth(1).getByRole('link').first().click();
    await expect(control(page.getByRole('dialog'), 'Name')).toHaveValue('N3');
    await page.reload();
    await rename(page, 'New');
    await expect(page.getByRole('dialog')).toBeHidden();
    const writes = api.requests.filter(({ method }) => method !== 'GET').map(({ url, body }) => [url, body]);
    assert.deepEqual(writes, [['/things/9007199254740993', record(3, 'New')]]);
  });

  it('shows a field error on its input, and keeps the form when a write is dropped', async (t) => {
    const problem = { title: 'Not valid', errors: [{ pointer: '#/name', detail: 'That name is taken.' }] };
    const patch = inTurn(answer(422, problem), breakOff);
    const app = jsonServerApp({ things: [{ id: 1, name: 'A' }] });
    const api = (request, response) => (request.method === 'PATCH' ? patch : app)(request, response);
    const page = await openAdmin(t, api, { dialect: 'json-server' });
    await visit(page, '/things/1/edit');
    await rename(page, 'B');
    const name = control(page.getByRole('dialog'), 'Name');
    await expect(name).toHaveAttribute('aria-invalid', 'true');
    await expect(name).toHaveAccessibleDescription('That name is taken.');
    await rename(page, 'C');
    await expect(said(page, 'alert', /may have gone through/)).toBeVisible();
    await expect(name).toHaveValue('C');
    assert.equal(patch.requests.length, 2);
  });

  it('keeps both edits when another lands between the read and the write', async (t) => {
    let stored = { id: 1, name: 'A', note: 'Old' };
    let version = 1;
    const api = inTurn((request, response) => {
      if (request.method === 'PUT') {
        if (version === 1) [stored, version] = [{ ...stored, note: 'Theirs' }, 2];
        if (request.headers['if-match'] !== `"${version}"`) return answer(412)(request, response);
        [stored, version] = [JSON.parse(request.body), version + 1];
      }
      answer(200, request.url.endsWith('/1') ? stored : [stored], { etag: `"${version}"` })(
        request,
        response,
      );
    });
    const page = await openAdmin(t, api);
    await visit(page, '/things/1/edit');
    await rename(page, 'Mine');
    await expect(page.getByRole('dialog')).toBeHidden();
    assert.deepEqual(stored, { id: 1, name: 'Mine', note: 'Theirs' });
  });

  it("sends Django's CSRF token, and a chosen file as multipart", async (t) => {
    const api = inTurn((request, response) =>
      answer(200, request.method === 'GET' ? [] : { id: 1 }, { 'set-cookie': 'csrftoken=abc; Path=/' })(
        request,
        response,
      ),
    );
    const config = { fields: { name: {}, scan: { type: 'file' } } };
    const page = await openAdmin(t, api, { dialect: 'drf', config }, { path: '/#/things/new' });
    await page
      .locator('input[type=file]')
      .setInputFiles({ name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('Hello') });
    await rename(page, 'A');
    await expect(page.getByRole('dialog')).toBeHidden();
    const { url, headers, body } = api.requests.find(({ method }) => method === 'POST');
    const form = await new Response(body, { headers }).formData();
    assert.deepEqual(
      [url, headers['x-csrftoken'], form.get('name'), await form.get('scan').text()],
      ['/things/', 'abc', 'A', 'Hello'],
    );
  });

  it('searches json-server literally, and names relations in one request', async (t) => {
    const app = jsonServerApp({
      things: ['(x) 50%', 'x 500'].map((name, at) => ({ id: at + 1, name, owner: at + 1 })),
      people: [
        { id: 1, name: 'Ada' },
        { id: 2, name: 'Bo' },
      ],
    });
    const asked = [];
    const api = (request, response) => (asked.push(request.url), app(request, response));
    const define = ({ element, rest }) => {
      const functions = (name) => rest(`/api/${name}`, { dialect: 'json-server' });
      element.define('Things', { fields: { name: {}, owner: { to: 'People' } }, ...functions('things') });
      element.define('People', { fields: { name: {} }, ...functions('people') });
    };
    const page = await openWith(t, define, { api });
    await expect(column(page, 'Owner')).toHaveText(['Ada', 'Bo']);
    assert.equal(asked.filter((url) => url.startsWith('/people')).length, 1);
    await search(page, '(x) 50%');
    await expect(column(page, 'Name')).toHaveText(['(x) 50%']);
  });
});
