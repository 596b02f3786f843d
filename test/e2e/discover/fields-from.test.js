import assert from 'node:assert/strict';
import { join } from 'node:path';
import { it } from 'node:test';
import { openPage } from '../../support/page.js';
import { root } from '../../tools/paths.js';

it('reads a schema from the page’s own copy of zod, under the strict CSP', async (t) => {
  const page = await openPage(t, { folders: { zod: join(root, 'node_modules/zod') } });
  const fields = await page.evaluate(async () => {
    const [{ fieldsFrom }, z] = await Promise.all([import('/dist/acp.js'), import('/zod/mini/index.js')]);
    const name = z.string().check(z.maxLength(9)).register(z.globalRegistry, { description: 'In full' });
    return fieldsFrom(z.object({ name, email: z.optional(z.email()) }));
  });
  assert.deepEqual(fields, {
    name: { type: 'string', max: 9, hint: 'In full', required: true },
    email: { type: 'string', input: 'email' },
  });
});
