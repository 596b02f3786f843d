import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { root } from '../tools/paths.js';

const read = (path) => readFileSync(join(root, path), 'utf8');
const unindented = (text) => `\n${text.replace(/^ +/gm, '').trim()}\n`;

it('each code block of docs/frameworks.md is whole lines of the demo file that is linked last before it', () => {
  const parts = read('docs/frameworks.md').matchAll(/\]\(\.\.\/(demo\/[^)]+)\)|^```\w*\n([^]*?)^```/gm);
  let file;
  let blocks = 0;
  for (const [, link, code] of parts) {
    file = link ?? file;
    if (link) continue;
    blocks++;
    assert.ok(unindented(read(file)).includes(unindented(code)), `${file} does not hold:\n${code}`);
  }
  assert.ok(blocks > 0);
});
