import type { Row } from '../../model/config.js';
import { isPlain } from '../../model/plain.js';

/** The options that may be functions on the server, by what they are options of. */
const runsHere = {
  collection:
    /^(can|scope|defaults|validate|schema|read|count|readOne|readMany|reorder|(create|update|delete)(Many)?)$/,
  field: /^(options|filter|validate|editable|value|upload|default|toFilter)$/,
  action: /^(visible|disabled|run)$/,
  page: /^(can|read)$/,
};

type Kind = keyof typeof runsHere;

/** Options that hold configs of another kind. */
const kinds = new Map<string, Kind>([
  ['fields', 'field'],
  ['filters', 'field'],
  ['actions', 'action'],
  ['widgets', 'page'],
]);

const entriesOf = (value: unknown): [string, unknown][] =>
  isPlain(value) || Array.isArray(value) ? Object.entries(value) : [];

function functionsIn(value: unknown, path: string): string[] {
  if (typeof value === 'function') return [path];
  return entriesOf(value).flatMap(([name, part]) => functionsIn(part, `${path}.${name}`));
}

function pathsIn(config: unknown, kind: Kind, prefix: string): string[] {
  // Widgets stand in rows.
  if (Array.isArray(config)) return config.flatMap((part, at) => pathsIn(part, kind, `${prefix}${at}.`));
  return entriesOf(config).flatMap(([option, value]) => {
    const path = prefix + option;
    const inner = kinds.get(option);
    if (inner) return entriesOf(value).flatMap(([name, part]) => pathsIn(part, inner, `${path}.${name}.`));
    if (option === 'of') return pathsIn(value, 'field', `${path}.`);
    if (option === 'icon' && value && typeof value === 'object') return path;
    return runsHere[kind].test(option) ? [] : functionsIn(value, path);
  });
}

/** A message for each function that would have to run in the browser. None can be sent there. */
export const drawingFaults = (config: Row, kind: 'collection' | 'page'): string[] =>
  pathsIn(config, kind, '').map(
    (path) =>
      `\`${path}\` runs in the browser, so the server cannot take it. Put it in the \`client\` module.`,
  );
