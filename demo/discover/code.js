// Writes discovered collections as a page that can be saved, run and edited.

const WIDTH = 104;
const OPTIONS = ['name', 'label', 'primaryKey', 'local', 'supports', 'disableCrud', 'children', 'fields'];

/** A name from someone's data must not end the string, or the script that it stands in. */
const quote = (text) =>
  `'${JSON.stringify(text).slice(1, -1).replaceAll("'", "\\'").replaceAll('<', '\\u003c')}'`;

const isWord = (name) => /^[a-z_$][\w$]*$/i.test(name);
const keyCode = (name) => (name === '__proto__' ? `[${quote(name)}]` : isWord(name) ? name : quote(name));
const member = (owner, name) => (isWord(name) ? `${owner}.${name}` : `${owner}[${quote(name)}]`);

function enclosed([open, close], parts, indent, lead = 0) {
  const gap = open === '{' && parts.length ? ' ' : '';
  const line = open + gap + parts.join(', ') + gap + close;
  if (indent.length + lead + line.length <= WIDTH && !line.includes('\n')) return line;
  return `${open}\n${parts.map((part) => `${indent}  ${part},\n`).join('')}${indent}${close}`;
}

const propertiesCode = (entries, path, indent) =>
  entries
    .filter(([, value]) => value !== undefined)
    .map(
      ([name, value]) =>
        `${keyCode(name)}: ${valueCode(value, member(path, name), `${indent}  `, name.length)}`,
    );

/** `path` is code that reaches the value. It stands in for what cannot be written out, such as a function. */
function valueCode(value, path, indent, lead) {
  if (typeof value === 'string') return quote(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (Object(value) !== value) return String(value);
  if (Array.isArray(value)) {
    const items = value.map((item, at) => valueCode(item, `${path}[${at}]`, `${indent}  `));
    return enclosed('[]', items, indent, lead);
  }
  if (Object.getPrototypeOf(value) !== Object.prototype) return path;
  return enclosed('{}', propertiesCode(Object.entries(value), path, indent), indent, lead);
}

function collectionCode(collection) {
  const path = member('found', collection.name);
  const entries = OPTIONS.map((name) => [name, collection[name]]);
  return enclosed('{}', [`...${path}`, ...propertiesCode(entries, path, '    ')], '    ', WIDTH);
}

/** The credentials that were typed in are left out of it. */
export function pageCode(collections, { source, heading, baseUrl, needsToken }) {
  const options = [
    baseUrl && `baseUrl: ${quote(baseUrl)}`,
    needsToken && "headers: { authorization: prompt('Authorization header') }",
  ].filter(Boolean);
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Admin</title>
<acp-admin></acp-admin>
<script type="module">
  import { discover } from './dist/acp.js';

  // Each \`...found.x\` below brings the data functions. Put your own in its place at any time.
  const discovered = await discover(${quote(source)}${options.length ? `, { ${options.join(', ')} }` : ''});
  const found = Object.fromEntries(discovered.map((collection) => [collection.name, collection]));

  const admin = document.querySelector('acp-admin');
  admin.heading = ${quote(heading)};
  admin.collections = ${enclosed('[]', collections.map(collectionCode), '  ', WIDTH)};
</script>
</html>
`;
}
