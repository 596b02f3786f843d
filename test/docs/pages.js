import { readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { marked } from 'marked';
import { filesUnder, root } from '../tools/paths.js';

/** A heading's anchor, as GitHub makes it. */
const slug = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');

/**
 * A page's code blocks, links and anchors. A block's `tag` is the word after its language, which readers do not see.
 * Its `place` is for messages.
 */
export function parsePage(name, markdown) {
  const page = { name, blocks: [], links: [], anchors: [] };
  const slugs = [];
  let from = 0;
  marked.walkTokens(marked.lexer(markdown), (token) => {
    if (token.type === 'link' || token.type === 'image') page.links.push(token.href);
    if (token.type === 'heading') {
      const anchor = slug(token.text);
      const earlier = slugs.filter((other) => other === anchor).length;
      slugs.push(anchor);
      page.anchors.push(earlier ? `${anchor}-${earlier}` : anchor);
    }
    if (token.type === 'code') {
      const [language, tag] = (token.lang ?? '').split(' ');
      from = markdown.indexOf(token.raw.split('\n')[0], from) + 1;
      const place = `${name}:${markdown.slice(0, from).split('\n').length}`;
      page.blocks.push({ place, language, tag, text: token.text });
    }
  });
  return page;
}

export const pages = [join(root, 'README.md'), ...filesUnder(join(root, 'docs'), '.md')].map((file) =>
  parsePage(relative(root, file).replaceAll(sep, '/'), readFileSync(file, 'utf8')),
);

export const isWholePage = ({ language, text }) => language === 'html' && /^<!doctype/i.test(text);
