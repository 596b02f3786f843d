import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { it } from 'node:test';
import { root } from '../tools/paths.js';
import { pages, parsePage } from './pages.js';

function brokenLinks({ name, links }) {
  return links
    .filter((link) => !/^[a-z]+:/.test(link))
    .filter((link) => {
      const [path, anchor] = decodeURI(link).split('#');
      const target = path ? posix.join(posix.dirname(name), path) : name;
      if (!anchor) return !existsSync(join(root, target));
      return !pages.find((page) => page.name === target)?.anchors.includes(anchor);
    })
    .map((link) => `${name}: ${link}`);
}

it('has no link to a file or heading that is not there', () => {
  assert.deepEqual(pages.flatMap(brokenLinks), []);
});

it('finds such links, in a table too', () => {
  const page = parsePage('docs/data.md', '[a](#queries) ![b](no.png)\n\n| c |\n| - |\n| [d](fields.md#no) |');
  assert.deepEqual(brokenLinks(page), ['docs/data.md: no.png', 'docs/data.md: fields.md#no']);
});

it('links to every page from the README', () => {
  const [readme, ...manual] = pages;
  assert.deepEqual(
    manual.map(({ name }) => name).filter((name) => !readme.links.includes(name)),
    [],
  );
});
