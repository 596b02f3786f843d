import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import ts from 'typescript';
import { dist, root } from '../tools/paths.js';

const built = (name) => [join(dist, 'bundler', `${name}.d.ts`)];

const options = {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  moduleDetection: ts.ModuleDetectionKind.Force,
  lib: ['lib.es2023.d.ts', 'lib.dom.d.ts'],
  types: [],
  strict: true,
  allowJs: true,
  checkJs: true,
  noEmit: true,
  paths: {
    'acp-elements': built('index'),
    'acp-elements/data': built('dom-free'),
    'acp-elements/server': built('server/index'),
  },
};

/** An example may use the package's exports without importing them. */
async function exportsAsGlobals() {
  const names = Object.keys(await import(pathToFileURL(join(dist, 'bundler/index.js'))));
  return `import * as acp from 'acp-elements';
    declare global { ${names.map((name) => `const ${name}: typeof acp.${name};`).join(' ')} }`;
}

/** A block that starts `name:` is a collection's options, or, if it is tagged `fields`, its fields. */
function asModule({ text, tag }) {
  const code = text.replace(/(from|import) '[./]*(dist\/)?acp\.js'/g, "$1 'acp-elements'");
  if (!/^(\/\/.*\n)*\w+:/.test(code)) return code;
  return `admin.define('Example', { ${tag === 'fields' ? `fields: { ${code}\n}` : code}\n});`;
}

/** JavaScript does not annotate the parameters of its own functions. Those of a callback must get their types from ours. */
function isOwnParameter({ code, file, start }) {
  const nodeAt = (node) =>
    node.forEachChild((child) => (child.pos <= start && start < child.end ? nodeAt(child) : undefined)) ??
    node;
  if (![7006, 7031].includes(code) || !file.fileName.endsWith('.js')) return false;
  const owner = ts.findAncestor(nodeAt(file), ts.isFunctionLike);
  return ts.isFunctionDeclaration(owner) || ts.isClassLike(owner.parent);
}

/** Type-checks the scripts against the built declarations, as one program. Gives the faults of each. */
export async function scriptFaults(scripts) {
  const inRoot = (name) => join(root, name).replaceAll('\\', '/');
  const names = scripts.map(({ language }, at) => inRoot(`test/docs/example-${at}.${language}`));
  const globals = inRoot('test/docs/exports.ts');
  const freeNames = inRoot('test/docs/free-names.d.ts');
  const texts = new Map(names.map((name, at) => [name, asModule(scripts[at])]));
  texts.set(globals, await exportsAsGlobals());

  const host = ts.createCompilerHost(options);
  host.readFile = (name) => texts.get(name) ?? ts.sys.readFile(name);
  const program = ts.createProgram([freeNames, ...texts.keys()], options, host);
  const faultsIn = (name) => {
    const file = program.getSourceFile(name);
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)]
      .filter((fault) => !isOwnParameter(fault))
      .map(
        ({ messageText, start, length }) =>
          `${file.text.slice(start, start + length).split('\n')[0]} – ${ts.flattenDiagnosticMessageText(messageText, '\n')}`,
      );
  };

  // A type that does not resolve is `any`, and would let every example pass.
  const broken = [freeNames, globals].flatMap(faultsIn);
  if (broken.length > 0) throw new Error(broken.join('\n'));
  return names.map(faultsIn);
}
