import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../tools/paths.js';

const moduleImport = /import\s*(\{[^}]*\})\s*from\s*'\.\/dist\/acp\.js'/;

/** The README's first HTML block, as a whole document. */
export function readmeExample() {
  const [, html] = /^```html\r?\n([^]*?)^```/m.exec(readFileSync(join(root, 'README.md'), 'utf8')) ?? [];
  assert.match(html ?? '', moduleImport, "The README's first HTML block must import from './dist/acp.js'.");
  return /^\s*<!doctype/i.test(html) ? html : `<!doctype html>\n${html}`;
}

/** The same page with a plain script tag and `window.ACP` in place of the import. */
export const iifeExample = (src) =>
  readmeExample()
    .replace(moduleImport, 'const $1 = window.ACP')
    .replace('<script', `<script src="${src}"></script><script`);

/** Sees the list, then opens the form, whose code is in a later chunk. */
export async function useExample(page) {
  await page.getByRole('row', { name: 'Ada Lovelace' }).waitFor();
  const name = 'New user';
  await page.getByRole('link', { name }).or(page.getByRole('button', { name })).first().click();
  await page.getByRole('button', { name: 'Save', exact: true }).waitFor();
}
