// Links the browser build's chunks through a loader of our own, in place of static imports. Two reasons:
// - Firefox before 155, and other browsers of its age, remember a module that failed to download. Only a new
//   URL fetches it again, and a static import cannot be given one, so Retry would never work there.
// - No chunk imports the core, so acp.js can hold it and the first list needs one request, not two in a row.
import { createHash } from 'node:crypto';
import { basename } from 'node:path';
import { parseAst } from 'vite';

/** Runs in the page, within acp.js, where `core` lists what the chunks take from it. */
function chunkLoader(core, suffix) {
  const chunks = {};
  const failures = {};
  const load = (name, importFirst) =>
    (chunks[name] ??= importFirst()
      .catch((error) => {
        const url = './chunks/' + name + suffix + '#' + failures[name];
        return failures[name] ? import(url) : Promise.reject(error);
      })
      .then((chunk) => chunk.default(load, core))
      .catch((error) => {
        chunks[name] = undefined;
        failures[name] = -~failures[name];
        throw error;
      }));
  return load;
}

const chunkAt = (path) => basename(path, '.js');
const nameOf = (node) => node.name ?? node.value;
const braces = (pairs) => `{${pairs.map(([outer, inner]) => `${JSON.stringify(outer)}:${inner}`)}}`;

function dynamicImports(node, found = []) {
  if (node.type === 'ImportExpression') found.push(node);
  for (const child of Object.values(node))
    if (child && typeof child === 'object') dynamicImports(child, found);
  return found;
}

/** A chunk's imports by chunk and its exports, as pairs of outer and inner name, and the code between them. */
function takeApart({ code }, loadCall) {
  const program = parseAst(code);
  const imports = new Map();
  const exports = [];
  const edits = [];
  for (const node of program.body.filter(({ type }) => /^(Import|Export)/.test(type))) {
    const pairs = node.specifiers?.map((one) => [one.imported ?? one.exported, one.local]);
    if (!pairs?.every(([outer]) => outer) || node.declaration)
      throw new Error(`This cannot be linked: ${code.slice(node.start, node.end).slice(0, 80)}`);
    const names = pairs.map((pair) => pair.map(nameOf));
    const from = node.source && chunkAt(node.source.value);
    const take = (taken) => imports.set(from, [...(imports.get(from) ?? []), ...taken]);
    if (node.type === 'ImportDeclaration') take(names);
    else if (!from) exports.push(...names);
    else {
      take(names.map(([outer, theirs]) => [theirs, `$passed_${outer}`]));
      exports.push(...names.map(([outer]) => [outer, `$passed_${outer}`]));
    }
    edits.push([node, '']);
  }
  for (const node of code.includes('import(') ? dynamicImports(program) : []) {
    const specifier = node.source.value ?? node.source.quasis?.[0].value.cooked;
    if (specifier?.endsWith('.js')) edits.push([node, loadCall(chunkAt(specifier))]);
  }
  const body = edits
    .sort(([a], [b]) => b.start - a.start)
    .reduce((text, [{ start, end }, inPlace]) => text.slice(0, start) + inPlace + text.slice(end), code);
  return { imports, exports, body };
}

/** All that a chunk needs, at any depth, so that it is fetched at once. */
function needsOf(lazy, name, above = []) {
  if (above.includes(name)) throw new Error(`Chunks import each other: ${[...above, name].join(' → ')}`);
  const direct = [...lazy.get(name).imports.keys()].filter((other) => other !== 'core');
  return [...new Set([...direct, ...direct.flatMap((other) => needsOf(lazy, other, [...above, name]))])];
}

/**
 * @param {(code: string, isEntry: boolean) => Promise<string>} finish Minifies each file.
 * @returns {import('vite').Plugin}
 */
export const linkChunks = (finish) => ({
  name: 'link-chunks',
  async generateBundle(_options, bundle) {
    const all = Object.values(bundle);
    const entry = all.find((chunk) => chunk.isEntry);
    const coreChunk = bundle['chunks/core.js'];
    const lazyChunks = all.filter((chunk) => chunk !== entry && chunk !== coreChunk);
    if (all.some((chunk) => chunk.dynamicImports.includes(coreChunk.fileName)))
      throw new Error('A module of the core is imported with import().');

    // Chunks fit only the core that they were built with, so one hash serves them all, and it compresses well.
    const everything = `${chunkLoader}${all.map(({ code }) => code).sort()}`;
    const hash = createHash('sha256').update(everything).digest('base64url').slice(0, 7);
    const suffix = `-${hash}.js`;
    // The literal import stays, so that a bundler that is given acp.js still finds the chunks.
    const loadFrom = (folder) => (name) => `$load("${name}",()=>import("${folder}${name}${suffix}"))`;

    const core = takeApart(coreChunk, loadFrom('./chunks/'));
    const lazy = new Map(lazyChunks.map((one) => [chunkAt(one.fileName), takeApart(one, loadFrom('./'))]));
    const wanted = [...lazy.values()].flatMap(({ imports }) => imports.get('core') ?? []);
    const shared = core.exports.filter(([name]) => wanted.some(([outer]) => outer === name));
    const placeOf = (outer) => shared.findIndex(([name]) => name === outer);

    for (const { fileName } of [coreChunk, ...lazyChunks]) Reflect.deleteProperty(bundle, fileName);
    for (const [name, { imports, exports, body }] of lazy) {
      const needs = needsOf(lazy, name);
      const fromCore = (imports.get('core') ?? []).map(([outer, inner]) => [placeOf(outer), inner]);
      const taken = needs.flatMap((other) => (imports.has(other) ? braces(imports.get(other)) : []));
      const link = needs.length ? `const[${taken}]=await Promise.all([${needs.map(loadFrom('./'))}]);` : '';
      const code = `export default(async function($load,${braces(fromCore)}){${link}${body};return${braces(exports)}})`;
      this.emitFile({
        type: 'asset',
        fileName: `chunks/${name}${suffix}`,
        source: await finish(code, false),
      });
    }

    const facade = takeApart(entry);
    const inCore = (inner) => {
      const [outer] = facade.imports.get('core').find(([, local]) => local === inner);
      return core.exports.find(([name]) => name === outer)[1];
    };
    // The same build runs once in a page, even if it is loaded as both acp.js and acp.js?v=2.
    entry.code = await finish(
      `export const[${facade.exports.map(([name]) => name)}]=globalThis[Symbol.for("acp${suffix}")]??=(function(){
        const $core=[],$load=(${chunkLoader})($core,"${suffix}");
        ${core.body};
        $core.push(${shared.map(([, inner]) => inner)});
        return[${facade.exports.map(([, inner]) => inCore(inner))}]
      })()`,
      true,
    );
  },
});
