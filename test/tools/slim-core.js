// Takes bytes out of the first download that no minifier can. Nothing here changes what the code does.
import { join } from 'node:path';

const DECORATED = /_decorate\(\[property\(([^]*?)\)\], (\w+)\.prototype, ("\w+"), (?:void 0|null)\);/g;

/** `@property` only calls `createProperty`, by way of two helpers that are then not needed. */
function withoutDecorators(code, id) {
  const direct = code.replace(DECORATED, (_, options, element, name) => {
    return `${element}.createProperty(${name}${options && `, ${options}`});`;
  });
  if (direct.includes('_decorate(')) throw new Error(`${id} has a decorator other than a plain @property.`);
  return direct;
}

/** What the CSS minifier keeps for browsers that are too old for the rest of our styles. */
const tighten = (css) => css.replace(/(?<=[{};,])& (?=[\w.[])/g, '').replaceAll(', ', ',');

/** @returns {import('vite').Plugin[]} */
export const slimCore = () => [
  {
    name: 'split-directive-helpers',
    enforce: 'pre',
    // A module is never divided between chunks. With a copy of their own, these two leave the rest to `repeat`.
    resolveId: {
      filter: { id: /directive-helpers\.js$/ },
      async handler(source, importer) {
        if (!/directives[\\/](live|keyed)\.js$/.test(importer)) return null;
        return `${(await this.resolve(source, importer)).id}?core`;
      },
    },
  },
  {
    name: 'slim-css-tag',
    enforce: 'pre',
    resolveId: {
      filter: { id: /^\.\/css-tag\.js$/ },
      handler: () => join(import.meta.dirname, 'slim-css-tag.js'),
    },
  },
  {
    name: 'slim-source',
    enforce: 'post',
    transform: {
      filter: { id: /\.ts$/, code: /_decorate\(|css`/ },
      handler: (code, id) => withoutDecorators(code, id).replace(/(?<=\bcss`)[^`]*/g, tighten),
    },
  },
];
