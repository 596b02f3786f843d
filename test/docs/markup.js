import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'parse5';
import postcss from 'postcss';
import { filesUnder, root } from '../tools/paths.js';

const read = (file) => readFileSync(file, 'utf8');
const named = (entries) => entries?.map(({ name }) => name) ?? [];

const { modules } = JSON.parse(read(join(root, 'custom-elements.json')));
const elements = new Map(
  modules.flatMap(({ declarations }) => declarations.map((one) => [one.tagName, one])),
);
const tokens = new Set(
  filesUnder(join(root, 'src'), '.ts').flatMap((file) => read(file).match(/--acp-[\w-]+/g) ?? []),
);
const parts = new Set([
  ...[...elements.values()].flatMap(({ cssParts }) => named(cssParts)),
  ...read(join(root, 'src/elements/parts.ts')).match(/(?<=[,'])[a-z-]+(?=[,'`])/g),
]);
const globalAttribute = /^(id|class|style|slot|lang|dir|hidden|(aria|data)-.+)$/;

/** The CSS parses, and the elements, parts and tokens that it names exist. */
export function styleFaults(css) {
  try {
    postcss.parse(css);
  } catch (error) {
    return [error.message];
  }
  const unknown = (pattern, known) => (css.match(pattern) ?? []).filter((name) => !known.has(name));
  return [
    ...unknown(/--acp-[\w-]+/g, tokens),
    ...unknown(/(?<=::part\()[\w-]+/g, parts),
    ...unknown(/(?<![\w.#-])acp-[\w-]+/g, elements),
  ].map((name) => `There is no "${name}".`);
}

function elementFaults({ tagName, attrs = [], parentNode }) {
  const element = elements.get(tagName);
  if (!element && tagName?.startsWith('acp-')) return [`There is no <${tagName}>.`];
  const parent = elements.get(parentNode?.tagName);

  return attrs.flatMap(({ name, value }) => {
    if (name === 'style') return styleFaults(value);
    if (name === 'slot' && parent && !named(parent.slots).includes(value))
      return `<${parent.tagName}> has no slot "${value}".`;
    if (!element || globalAttribute.test(name)) return [];
    const type = element.attributes?.find((attribute) => attribute.name === name)?.type.text;
    if (!type) return `<${tagName}> has no attribute "${name}".`;
    return type.startsWith("'") && !type.includes(`'${value}'`) ? `"${name}" cannot be "${value}".` : [];
  });
}

const within = (node) => [node, ...((node.content ?? node).childNodes ?? []).flatMap(within)];

/** The faults of some HTML against the manifest, and the texts of its scripts. */
export function readMarkup(html) {
  const faults = [];
  const onParseError = ({ code }) => code !== 'missing-doctype' && faults.push(code);
  const nodes = within(parse(html, { onParseError }));
  const textsOf = (tag) =>
    nodes
      .filter(({ tagName }) => tagName === tag)
      .flatMap(({ childNodes }) => childNodes.map(({ value }) => value));
  faults.push(...nodes.flatMap(elementFaults), ...textsOf('style').flatMap(styleFaults));
  return { faults, scripts: textsOf('script') };
}
