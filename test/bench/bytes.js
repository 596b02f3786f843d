// node test/bench/bytes.js
// What the first download is made of. Each part is minified and gzipped alone, so the shares are approximate.
import { gzipSync } from 'node:zlib';
import { build, minifySync } from 'vite';
import { root } from '../tools/paths.js';
import { printTable } from './report.js';

const parts = {
  Lit: /node_modules|slim-css-tag/,
  Styles: /\.styles\.ts$/,
  'Table, toolbar and paginator': /src\/(inputs|elements\/(table|collection|paginator))\//,
  'Shell, router and the other elements': /src\/(elements|ui)\//,
  'Config, queries and value types': /src\/model\//,
  'Store and `memory`': /src\/data\//,
  'English texts and their wording': /src\/i18n\//,
};

const code = {};
const gather = {
  name: 'gather',
  generateBundle: {
    order: 'pre',
    handler(_options, bundle) {
      for (const [id, module] of Object.entries(bundle['chunks/core.js'].modules)) {
        const part = Object.keys(parts).find((name) => parts[name].test(id));
        if (part) code[part] = `${code[part] ?? ''}${module.code ?? ''}\n`;
      }
    },
  },
};
await build({ root, mode: 'browser', logLevel: 'error', plugins: [gather], build: { write: false } });

const sizes = Object.keys(parts).map((name) => [
  name,
  gzipSync(minifySync('part.js', code[name]).code).length,
]);
const total = sizes.reduce((sum, [, size]) => sum + size, 0);
printTable(
  ['Part', 'Share'],
  sizes.sort(([, a], [, b]) => b - a).map(([name, size]) => [name, `${Math.round((100 * size) / total)}%`]),
);
