import assert from 'node:assert/strict';
import { after, describe, it } from 'node:test';
import { discover } from '../../../src/data/index.ts';
import {
  array,
  discovered,
  gives,
  integer,
  object,
  openapi,
  query,
  recordingServer,
  ref,
  string,
} from './support.js';

const { url: baseUrl } = await recordingServer({ after }, () => []);
const things = (schemas = { Thing: object({ id: integer }) }, more = {}) =>
  openapi({ '/things': { get: gives(array(ref('Thing'))) } }, schemas, more);
const redirect = (location) => (response) => response.writeHead(302, { location }).end();
const headers = { 'x-api-key': 'secret' };
const keysSeenBy = ({ requests }) => requests.map((request) => request.headers['x-api-key']);

describe('a bad document', () => {
  for (const [text, message] of [
    ['<!doctype html>\n<p>Docs', /is an HTML page/],
    ['{"openapi": ', /is broken JSON/],
    ['a: b\n c: [', /neither JSON nor valid YAML: .*line \d/],
    [' \n', /is empty/],
    ['{"hello": 1}', /neither an OpenAPI description nor records/],
    ['{"openapi": "4.0"}', /OpenAPI 4.0 cannot be read/],
    ['{"openapi": "3.0.0"}', /Give `baseUrl`/],
    ['javascript:alert(1)', /not an http or https URL/],
  ])
    it(`is named: ${message.source}`, () => assert.rejects(discover(text), message));

  it('is refused past `descriptionBytes`, also when it never ends', async (t) => {
    const { url } = await recordingServer(t, () => (response) => response.write('['.padEnd(5000)));
    const limits = { descriptionBytes: 1000 };
    for (const source of [url, '['.padEnd(5000), new Blob(['['.padEnd(5000)])])
      await assert.rejects(discover(source, { limits }), /larger than 1,000 bytes.*`descriptionBytes`/);
  });

  it('is refused past `depth`, which can be raised', async () => {
    const nested = (depth) => `${'['.repeat(depth)}${']'.repeat(depth)}`;
    const loop = [{}];
    loop[0].self = loop;
    for (const source of [
      nested(100_000),
      `a:\n  ${nested(200)}`,
      `a:\n  ${nested(100_000)}`,
      'a: &a\n  b: *a',
      loop,
    ])
      await assert.rejects(discover(source), /more than 100 levels.*`depth`/);
    assert.equal(
      (await discover(`[{"a":${nested(150)}, "b":"${'['.repeat(300)}"}]`, { limits: { depth: 200 } })).length,
      1,
    );
    const chain = Object.fromEntries(Array.from({ length: 150 }, (_, at) => [`S${at}`, ref(`S${at + 1}`)]));
    const document = things({ ...chain, Thing: ref('S0'), S150: object({ id: integer }) });
    await assert.rejects(discover(document, { baseUrl }), /`\$ref` leads through more than 100.*`depth`/);
    assert.equal((await discover(document, { baseUrl, limits: { depth: 200 } })).length, 1);
  });

  it('is refused when its YAML aliases multiply, but not when they are merely many', async () => {
    const levels = (line) =>
      [
        'a0: &a0 {x: 1}',
        ...Array.from({ length: 12 }, (_, at) => `a${at + 1}: &a${at + 1} ${line(Array(9).fill(`*a${at}`))}`),
      ].join('\n');
    const wide = `a: &a ${'x'.repeat(10_000)}\nb: [${Array(5000).fill('*a')}]`;
    const merged = `a: &a {${Array.from({ length: 1000 }, (_, at) => `k${at}: 1`)}}\nb: [${Array(3000).fill('{<<: *a}')}]`;
    for (const bomb of [levels((all) => `[${all}]`), levels((all) => `{<<: [${all}]}`), wide, merged])
      await assert.rejects(discover(bomb), /aliases.*`descriptionBytes`/);
    const [rows] = await discover(`base: &b {n: 1}\nrows:\n${'- {<<: *b}\n'.repeat(300)}`);
    assert.equal((await rows.read()).records[299].n, 1);
  });

  it('may have cycles, and schemas that multiply', async () => {
    const wide = Object.fromEntries(
      Array.from({ length: 40 }, (_, at) => [`W${at}`, { allOf: [ref(`W${at + 1}`), ref(`W${at + 1}`)] }]),
    );
    const Thing = object({
      id: integer,
      parent: ref('Thing'),
      part: ref('Part'),
      loop: ref('Loop'),
      wide: ref('W0'),
    });
    const Part = object({ parts: array(ref('Part')), next: ref('Part') });
    const { by } = await discovered(
      things({ ...wide, W40: string, Thing, Part, Loop: { allOf: [ref('Loop')] } }),
      { baseUrl },
    );
    assert.deepEqual(
      Object.entries(by.things.fields).map(([name, { type }]) => `${name} ${type}`),
      ['id auto', 'parent relation', 'part.parts json', 'part.next json', 'loop json', 'wide string'],
    );
  });

  it('does not make it follow a remote $ref', async (t) => {
    const other = await recordingServer(t, () => string);
    const $ref = `${other.url}/name.json`;
    const { by, reasonFor } = await discovered(
      things({ Thing: object({ id: integer, name: { $ref }, lost: ref('Lost') }) }),
      { baseUrl },
    );
    assert.deepEqual([by.things.fields.name.type, other.requests], ['json', []]);
    assert.match(reasonFor($ref), /not followed/);
    assert.match(reasonFor('#/components/schemas/Lost'), /points at nothing/);
  });

  it('touches no prototype', async () => {
    const Thing = JSON.parse(
      '{"properties":{"id":{"type":"integer"},"__proto__":{"properties":{"bad":{}}},"constructor":{"$ref":"#/__proto__"}}}',
    );
    const { by, reasonFor } = await discovered(things({ Thing }), { baseUrl });
    assert.deepEqual(Object.keys(by.things.fields), ['id', 'constructor']);
    assert.match(reasonFor('things.__proto__'), /cannot have this name/);
    const data = await discovered(
      '__proto__: [{bad: 1}]\nrows: [{id: 1, __proto__: {bad: 1}, <<: {__proto__: {bad: 1}}}]',
    );
    assert.deepEqual(
      [data.names, (await data.by.rows.read()).records[0].bad, {}.bad],
      [['rows'], undefined, undefined],
    );
  });
});

describe('credentials', () => {
  it('go to the origin of the URL, and to `baseUrl`', async (t) => {
    const other = await recordingServer(t, () => []);
    const named = await recordingServer(t, ({ line }) =>
      line.includes('things')
        ? []
        : things(undefined, {
            servers: [{ url: other.url }, { url: '/{v}', variables: { v: { default: 'v2' } } }],
          }),
    );
    for (const options of [{ headers }, { headers, baseUrl: other.url }])
      await (await discover(named.url, options))[0].read(query());
    assert.deepEqual(named.lines(), ['GET /', 'GET /v2/things', 'GET /']);
    assert.deepEqual([...keysSeenBy(named), ...keysSeenBy(other)], Array(4).fill('secret'));
  });

  it('do not go to a server that only the document names', async (t) => {
    const other = await recordingServer(t, () => []);
    const document = things(undefined, { servers: [{ url: other.url }] });
    const named = await recordingServer(t, () => document);
    const beforeRequest = (request) => request.headers.set('x-api-key', 'secret');
    for (const [source, options] of [
      [named.url, { headers }],
      [named.url, { beforeRequest }],
      [document, { headers }],
    ]) {
      const { by, reasonFor } = await discovered(source, options);
      await by.things.read(query());
      assert.match(reasonFor('Credentials'), /not sent to http.*`baseUrl`/);
    }
    assert.deepEqual(keysSeenBy(other), [undefined, undefined, undefined]);
  });

  it('follow a redirect only within their origin', async (t) => {
    const other = await recordingServer(t, () => things());
    const named = await recordingServer(
      t,
      ({ line }) => ({ 'GET /old': redirect('/new'), 'GET /new': things() })[line] ?? redirect(other.url),
    );
    const [found] = await discover(`${named.url}/old`, { headers });
    await assert.rejects(found.read(query()), /redirect.*not followed/);
    await assert.rejects(discover(`${named.url}/away`, { headers }), /redirect.*not followed/);
    assert.deepEqual(other.requests, []);
    assert.equal((await discover(`${named.url}/away`)).length, 1);
  });

  it('are not led elsewhere by a path or by the servers of an operation', async (t) => {
    const { host } = new URL((await recordingServer(t, () => [])).url);
    const get = gives(array(object({ id: integer })));
    const { names, all } = await discovered(
      openapi({ [`@${host}/a`]: { get }, '/b': { get, servers: [{ url: `//${host}` }] } }),
      { baseUrl, headers },
    );
    assert.deepEqual([names, all.skipped.length], [[], 2]);
  });
});
