import assert from 'node:assert/strict';
import { discover } from '../../../src/data/index.ts';
import { checkCollection } from '../../../src/model/check-config.ts';
import { listen } from '../../tools/serve.js';

/** Discovers, and fails if the config check finds anything. The collections are also there by name. */
export async function discovered(source, options) {
  const all = await discover(source, options);
  const catalogue = new Map(all.map(({ name, fields }) => [name, Object.keys(fields)]));
  assert.deepEqual(
    all.flatMap((one) => checkCollection(one, { catalogue, needsRead: true })),
    [],
  );
  return {
    all,
    names: all.map(({ name }) => name),
    by: Object.fromEntries(all.map((one) => [one.name, one])),
    reasonFor: (name) =>
      all.skipped
        .filter((one) => one.name === name)
        .map(({ reason }) => reason)
        .join(' '),
  };
}

export const query = (parts) => ({ start: 0, limit: 25, sort: [], search: '', filter: {}, ...parts });

/** A server that logs its requests. `answer` gives JSON, or a function of the response. */
export async function recordingServer(t, answer) {
  const requests = [];
  const { server, url } = await listen(async (request, response) => {
    const text = Buffer.concat(await request.toArray()).toString();
    const seen = {
      line: `${request.method} ${decodeURIComponent(request.url)}`,
      headers: request.headers,
      text,
    };
    requests.push(seen);
    const reply = answer(seen);
    if (typeof reply === 'function') reply(response);
    else response.setHeader('content-type', 'application/json').end(JSON.stringify(reply));
  });
  t.after(() => server.close().closeAllConnections());
  return { url, requests, lines: () => requests.map(({ line }) => line) };
}

export const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
export const object = (properties, more) => ({ type: 'object', properties, ...more });
export const array = (items) => ({ type: 'array', items });
export const [string, integer] = [{ type: 'string' }, { type: 'integer' }];
export const parameter = (name, schema = string, more = {}) => ({ name, in: 'query', schema, ...more });
export const gives = (schema, more) => ({
  responses: { 200: { content: { 'application/json': { schema } } } },
  ...more,
});
export const takes = (schema, type = 'application/json') => ({
  requestBody: { content: { [type]: { schema } } },
});
export const openapi = (paths, schemas = {}, more = {}) => ({
  openapi: '3.1.0',
  paths,
  components: { schemas },
  ...more,
});
