import { ESLint } from 'eslint';
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { root } from '../../tools/paths.js';

const eslint = new ESLint({ cwd: root });

async function rulesBroken(filePath, code) {
  const [{ messages }] = await eslint.lintText(code, { filePath });
  return messages.map(({ ruleId, message }) => ruleId ?? message);
}

describe('the layer rule', () => {
  const forms = {
    'an import': (path) => `import '${path}';`,
    'a type import': (path) => `import type { A } from '${path}'; export type B = A[];`,
    'an inline type import': (path) => `export type A = import('${path}').A;`,
    'a dynamic import': (path) => `await import('${path}');`,
    'a dynamic import of a template': (path) => `await import(\`${path}\`);`,
    'a named re-export': (path) => `export { a } from '${path}';`,
    'a whole re-export': (path) => `export * from '${path}';`,
  };
  for (const [form, code] of Object.entries(forms)) {
    it(`lets ${form} point up, and not down`, async () => {
      assert.deepEqual(await rulesBroken('src/data/a.ts', code('../model/b.js')), []);
      assert.deepEqual(await rulesBroken('src/data/a.ts', code('../ui/b.js')), ['acp/layers']);
    });
  }

  for (const [file, path] of [
    ['src/model/values/a.ts', '../../i18n/b.js'],
    ['src/inputs/a.ts', '../elements/form/b.js'],
    ['src/elements/form/a.ts', '../../index.js'],
    ['src/elements/form/a.ts', 'acp-elements'],
    ['src/server/a.ts', '../ui/b.js'],
    ['src/utils/a.ts', './b.js'],
  ]) {
    it(`refuses ${path} in ${file}`, async () => {
      assert.deepEqual(await rulesBroken(file, `import '${path}';`), ['acp/layers']);
    });
  }
});

describe('the source rules', () => {
  for (const name of ['document', 'globalThis.document', 'HTMLElement', 'fetch']) {
    it(`keep ${name} out of the model`, async () => {
      const code = `export const a = ${name};`;
      assert.deepEqual(await rulesBroken('src/model/a.ts', code), ['no-restricted-globals']);
      assert.deepEqual(await rulesBroken('src/ui/a.ts', code), []);
    });
  }

  it('refuse `any` and a missing return type', async () => {
    assert.deepEqual(await rulesBroken('src/ui/a.ts', 'export const a = (b: any) => [b].map((c) => c);'), [
      '@typescript-eslint/no-explicit-any',
      '@typescript-eslint/explicit-function-return-type',
    ]);
  });
});
