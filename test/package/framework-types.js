import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { root } from '../tools/paths.js';
import { apps, node } from './apps.js';

const tsc = join(root, 'node_modules/typescript/bin/tsc');

/** Checks an app, and fixtures whose wrong lines must fail, against the packages in that app's folder. */
async function check(app, { compiler = tsc, source = '.', fixtures = [], withApp = true }) {
  await app.built();
  const folder = join(app.folder, 'dist/types');
  cpSync(join(import.meta.dirname, 'fixtures'), folder, { recursive: true });
  const base = join('../..', source);
  const include = [...fixtures, ...(withApp ? [join(base, 'src')] : [])];
  writeFileSync(
    join(folder, 'tsconfig.json'),
    JSON.stringify({
      extends: join(base, 'tsconfig.json'),
      compilerOptions: { skipDefaultLibCheck: true },
      include,
    }),
  );
  await node(app.folder, compiler, '--project', folder);
}

describe('properties and events are typed', { concurrency: 2 }, () => {
  const fixtures = ['types.tsx', 'wrappers.tsx'];
  it('in React 18', () => check(apps['React 18'], { source: '..', fixtures, withApp: false }));
  it('in React 19', () => check(apps['React 19'], { fixtures }));
  it('in a Vue template', () =>
    check(apps.Vue, { compiler: 'node_modules/vue-tsc/bin/vue-tsc.js', fixtures: ['Types.vue'] }));
  it("in the Angular app's code", () => check(apps.Angular, {}));
});
