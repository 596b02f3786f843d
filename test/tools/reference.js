import { format, resolveConfig } from 'prettier';

const introduction = `# Element reference

<!-- Written by \`npm run manifest\`. Edit the comments in src/elements instead. -->

This page is generated from \`custom-elements.json\`. [Elements](elements.md) says how they work together.

Events bubble and are composed, and parts are handed on, so an element also has those of the elements that it draws.
[Theming](theming.md) has the CSS properties that all of them share.`;

const code = (text) => (text ? `\`${text}\`` : '');
const row = (cells) =>
  `| ${cells.map((cell = '') => cell.replaceAll('|', '\\|').replace(/\s+/g, ' ')).join(' | ')} |`;

function table(headings, rows = []) {
  if (rows.length === 0) return [];
  return [[headings, headings.map(() => '---'), ...rows].map(row).join('\n')];
}

const propertyRow = (property) => [
  code(property.name) + (property.readonly ? ' (read-only)' : ''),
  code(property.attribute),
  code(property.type?.text.replace(/ \| undefined$/, '')),
  code(property.default),
  property.description,
];

function methodRow({ name, parameters = [], return: result, description }) {
  const list = parameters.map(({ name, optional, type }) => `${name}${optional ? '?' : ''}: ${type.text}`);
  return [code(`${name}(${list.join(', ')})`), code(result?.type.text.replace(/^void$/, '')), description];
}

const eventRow = ({ name, type, description }) => [
  code(name),
  code(type.text.replace(/^CustomEvent<(.*)>$/, '$1')),
  description,
];

const namedRow = ({ name, description }) => [code(name), description];

function section({ tagName, description, members, events, slots, cssParts, cssProperties }) {
  const ofKind = (wanted) => members.filter(({ kind }) => kind === wanted);
  return [
    `## \`<${tagName}>\``,
    description,
    ...table(['Property', 'Attribute', 'Type', 'Default', 'Meaning'], ofKind('field').map(propertyRow)),
    ...table(['Method', 'Returns', 'Meaning'], ofKind('method').map(methodRow)),
    ...table(['Event', '`detail`', 'When'], events?.map(eventRow)),
    ...table(['Slot', 'Holds'], slots?.map(namedRow)),
    ...table(['Part', 'Is'], cssParts?.map(namedRow)),
    ...table(['CSS property', 'Sets'], cssProperties?.map(namedRow)),
  ];
}

/** The reference page for a custom elements manifest, formatted as `file` should be. */
export async function referencePage({ modules }, file) {
  const elements = modules.flatMap(({ declarations }) => declarations);
  const contents = elements.map(({ tagName }) => `[\`<${tagName}>\`](#${tagName})`).join(' · ');
  const text = [introduction, contents, ...elements.flatMap(section)].join('\n\n');
  return format(text, { ...(await resolveConfig(file)), filepath: file });
}
