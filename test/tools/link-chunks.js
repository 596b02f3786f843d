// Links the browser build's chunks through a loader of our own, in place of static imports. Two reasons:
// - Firefox before 155, and other browsers of its age, remember a module that failed to download. Only a new
//   URL fetches it again, and a static import cannot be given one, so Retry would never work there.
// - No chunk imports the core, so acp.js can hold it and the first list needs one request, not two in a row.
import { parseAst } from 'vite';

/** Runs in the page, within acp.js, where `core` lists what the chunks take from it. */
function chunkLoader(core) {
  const chunks = {};
  const failures = {};
  const load = (path, importFirst) =>
    (chunks[path] ??= importFirst()
      .catch((error) => (failures[path] ? import(path + '#' + failures[path]) : Promise.reject(error)))
      .then((chunk) => chunk.default(load, core))
      .catch((error) => {
        delete chunks[path];
        failures[path] = -~failures[path];
        throw error;
      }));
  return load;
}

const inChunks = (specifier) => `chunks/${specifier.split('/').at(-1)}`;
const nameOf = (node) => node.name ?? node.value;

function* dynamicImports(node) {
  if (node?.type === 'ImportExpression') yield node;
  if (node && typeof node === 'object') for (const child of Object.values(node)) yield* dynamicImports(child);
}

/** The literal import stays, so that a bundler that is given acp.js still finds the chunks. */
const loadCall = (file, folder) =>
  `$load("./${file}",()=>import("${folder}${file.slice('chunks/'.length)}"))`;

/** A chunk's imports by file and its exports, as pairs of outer and inner name, and the code between them. */
function takeApart({ code }, folder) {
  const program = parseAst(code);
  const imports = new Map();
  const exports = [];
  const edits = [];
  for (const node of program.body.filter(({ type }) => /^(Import|Export)/.test(type))) {
    const isImport = node.type === 'ImportDeclaration';
    const pairs = node.specifiers?.map((one) => [one.imported ?? one.exported, one.local]);
    if (!pairs?.every(([outer]) => outer) || node.declaration)
      throw new Error(`This cannot be linked: ${code.slice(node.start, node.end).slice(0, 80)}`);
    const names = pairs.map((pair) => pair.map(nameOf));
    const from = node.source && inChunks(node.source.value);
    const take = (taken) => imports.set(from, [...(imports.get(from) ?? []), ...taken]);
    if (isImport) take(names);
    else if (!from) exports.push(...names);
    else {
      take(names.map(([outer, theirs]) => [theirs, `$passed_${outer}`]));
      exports.push(...names.map(([outer]) => [outer, `$passed_${outer}`]));
    }
    edits.push([node, '']);
  }
  for (const node of dynamicImports(program)) {
    const specifier = node.source.value ?? node.source.quasis?.[0].value.cooked;
    if (specifier?.endsWith('.js')) edits.push([node, loadCall(inChunks(specifier), folder)]);
  }
  const body = edits
    .sort(([a], [b]) => b.start - a.start)
    .reduce(
      (text, [{ start, end }, replacement]) => text.slice(0, start) + replacement + text.slice(end),
      code,
    );
  return { imports, exports, body };
}

const braces = (pairs) => `{${pairs.map(([outer, inner]) => `${JSON.stringify(outer)}:${inner}`)}}`;

/**
 * @param {(code: string, isEntry: boolean) => Promise<string>} finish Minifies each file.
 * @returns {import('vite').Plugin}
 */
export const linkChunks = (finish) => ({
  name: 'link-chunks',
  async generateBundle(_options, bundle) {
    const all = Object.values(bundle);
    const entry = all.find((chunk) => chunk.isEntry);
    const coreChunk = all.find((chunk) => chunk.name === 'core');
    const coreFile = coreChunk.fileName;
    const core = takeApart(coreChunk, './chunks/');
    const lazy = new Map(
      all
        .filter((chunk) => chunk !== entry && chunk !== coreChunk)
        .map((chunk) => [chunk.fileName, takeApart(chunk, './')]),
    );
    if (all.some((chunk) => chunk.dynamicImports.includes(coreFile)))
      throw new Error('A module of the core is imported with import().');

    const wanted = [...lazy.values()].flatMap(({ imports }) => imports.get(coreFile) ?? []);
    const shared = core.exports.filter(([name]) => wanted.some(([outer]) => outer === name));

    /** All that a chunk needs, at any depth, so that it is fetched at once. */
    function needsOf(file, above = []) {
      if (above.includes(file)) throw new Error(`Chunks import each other: ${[...above, file].join(' → ')}`);
      const direct = [...lazy.get(file).imports.keys()].filter((other) => other !== coreFile);
      return [...new Set([...direct, ...direct.flatMap((other) => needsOf(other, [...above, file]))])];
    }

    for (const [file, { imports, exports, body }] of lazy) {
      const needs = needsOf(file);
      const fromCore = (imports.get(coreFile) ?? []).map(([outer, inner]) => [
        shared.findIndex(([name]) => name === outer),
        inner,
      ]);
      const taken = needs.flatMap((other) => (imports.has(other) ? braces(imports.get(other)) : []));
      const loads = needs.map((other) => loadCall(other, './'));
      const link = needs.length ? `const[${taken}]=await Promise.all([${loads}]);` : '';
      bundle[file].code = await finish(
        `export default(async function($load,${braces(fromCore)}){${link}${body};return${braces(exports)}})`,
        false,
      );
    }

    const facade = takeApart(entry, './chunks/');
    const inCore = (inner) => {
      const [outer] = facade.imports.get(coreFile).find(([, local]) => local === inner);
      return core.exports.find(([name]) => name === outer)[1];
    };
    // The same build runs once in a page, even if it is loaded as both acp.js and acp.js?v=2.
    const once = `globalThis[Symbol.for("acp-${coreFile.slice('chunks/'.length, -3)}")]`;
    entry.code = await finish(
      `export const[${facade.exports.map(([name]) => name)}]=${once}??=(function(){
        const $core=[],$load=(${chunkLoader})($core);
        ${core.body};
        $core.push(${shared.map(([, inner]) => inner)});
        return[${facade.exports.map(([, inner]) => inCore(inner))}]
      })()`,
      true,
    );
    Reflect.deleteProperty(bundle, coreFile);
  },
});
