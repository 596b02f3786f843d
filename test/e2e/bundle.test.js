import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { parseAst } from 'vite';
import * as source from '../../src/index.ts';
import { openPage } from '../support/page.js';
import { dist, filesUnder } from '../tools/paths.js';

const staticImports = (file) =>
  parseAst(readFileSync(file, 'utf8')).body.flatMap((statement) => statement.source?.value ?? []);

describe('the browser builds', () => {
  it('load one core chunk, which loads nothing more until it is needed', () => {
    const imports = staticImports(join(dist, 'acp.js'));
    assert.match(imports.join(), /^\.\/chunks\/core-[\w-]+\.js$/);
    assert.deepEqual(staticImports(join(dist, imports[0])), []);
  });

  it('have no chunk that imports acp.js, which may have been loaded as acp.js?v=2', () => {
    const chunks = filesUnder(join(dist, 'chunks'), '.js');
    assert.ok(chunks.length > 1);
    assert.deepEqual(
      chunks.filter((file) => readFileSync(file, 'utf8').includes('../acp.js')),
      [],
    );
  });

  for (const [file, content] of Object.entries({
    'acp.js': { script: `import * as acp from '/dist/acp.js?v=2'; window.ACP = acp;` },
    'acp.iife.js': { html: '<script src="/dist/acp.iife.js"></script>' },
  })) {
    it(`export from ${file} just what the source does`, async (t) => {
      const page = await openPage(t, content);
      assert.deepEqual(await page.evaluate(() => Object.keys(window.ACP).sort()), Object.keys(source).sort());
    });
  }
});
