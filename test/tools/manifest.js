// npm run manifest [-- --check]
import { create, ts } from '@custom-elements-manifest/analyzer';
import { litPlugin } from '@custom-elements-manifest/analyzer/src/features/framework-plugins/lit/lit.js';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { eventDetails } from './event-details.js';
import { filesUnder, root } from './paths.js';
import { referencePage } from './reference.js';

function parse(file) {
  const name = relative(root, file).replaceAll(sep, '/');
  return ts.createSourceFile(name, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest, true);
}

const isPublic = (member) =>
  !member.static && !member.name.startsWith('#') && (member.privacy ?? 'public') === 'public';

const details = eventDetails();

function withDetail(event) {
  if (!details.has(event.name)) throw new Error(`\`@fires ${event.name}\` is not in src/elements/events.ts.`);
  return { ...event, type: { text: `CustomEvent<${details.get(event.name)}>` } };
}

/** A module cut down to its elements. The analyzer cannot see through our guarded registration. */
function elementsOf({ kind, path, declarations }) {
  const elements = declarations.filter(({ tagName }) => tagName);
  return {
    kind,
    path,
    declarations: elements.map((element) => ({
      ...element,
      members: element.members?.filter(isPublic),
      events: element.events?.map(withDetail),
    })),
    exports: elements.flatMap(({ name, tagName }) => [
      { kind: 'js', name, declaration: { name, module: path } },
      { kind: 'custom-element-definition', name: tagName, declaration: { name, module: path } },
    ]),
  };
}

/** Points paths at the files that ship. */
const shipped = (key, value) =>
  key === 'path' || key === 'module' ? value.replace(/^\/?src\/(.*)\.[jt]s$/, 'dist/bundler/$1.js') : value;

const analysed = create({ modules: filesUnder(join(root, 'src'), '.ts').map(parse), plugins: litPlugin() });
const modules = analysed.modules.map(elementsOf).filter(({ declarations }) => declarations.length > 0);
const manifest = `${JSON.stringify({ schemaVersion: analysed.schemaVersion, modules }, shipped, 2)}\n`;
const page = 'docs/reference.md';
const outputs = {
  'custom-elements.json': manifest,
  [page]: await referencePage(JSON.parse(manifest), join(root, page)),
};

for (const [name, text] of Object.entries(outputs)) {
  const file = join(root, name);
  if (!process.argv.includes('--check')) {
    writeFileSync(file, text);
  } else if (!existsSync(file) || readFileSync(file, 'utf8') !== text) {
    console.error(`${name} does not match the source. Run \`npm run manifest\` and commit it.`);
    process.exitCode = 1;
  }
}
