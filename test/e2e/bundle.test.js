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
  it('import nothing statically, which would add a round trip, and which Retry could not fetch again', () => {
    const chunks = filesUnder(join(dist, 'chunks'), '.js');
    assert.ok(chunks.length > 1);
    assert.deepEqual([join(dist, 'acp.js'), ...chunks].flatMap(staticImports), []);
  });

  it('run once in a page that loads both acp.js and acp.js?v=2', async (t) => {
    const page = await openPage(t, {
      script: `import * as one from '/dist/acp.js'; import * as two from '/dist/acp.js?v=2';
        window.differing = Object.keys(one).filter((name) => one[name] !== two[name]);`,
    });
    assert.deepEqual(await page.evaluate(() => window.differing), []);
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
