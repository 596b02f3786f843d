import { isAlias, isScalar, parseDocument, visit } from 'yaml';
import { discoverText } from '../../i18n/discover-messages.js';
import { saidError } from '../../i18n/said-error.js';
import { exactNumber } from '../http/exact-json.js';
import { measure, tooDeep, type Bounds } from './limits.js';

/** A merge key copies what its alias stands for, so the library must stop a bomb before it can be measured. */
const MOST_ALIASES = 10_000;

export function parseYaml(text: string, bounds: Bounds): unknown {
  const { source, bytes } = bounds;
  const expands = (): Error => saidError(discoverText.discoverExpands, { source, limit: bytes });
  let value: unknown;
  try {
    // The check for repeated keys takes quadratic time. The core schema keeps "no" and dates as text.
    const document = parseDocument(text, {
      schema: 'core',
      merge: true,
      intAsBigInt: true,
      uniqueKeys: false,
      logLevel: 'error',
    });
    const [fault] = document.errors;
    if (fault) throw fault;
    let aliases = 0;
    visit(document, (_, node) => {
      if (isAlias(node) && ++aliases > MOST_ALIASES) throw new Error('Excessive alias count');
      if (!isScalar(node)) return;
      if (typeof node.value === 'bigint') node.value = exactNumber(`${node.value}`);
      else if (typeof node.value === 'number' && /^-?\d+\.\d+$/.test(node.source ?? ''))
        node.value = exactNumber(node.source ?? '');
    });
    value = document.toJS({ maxAliasCount: MOST_ALIASES });
  } catch (error) {
    const [reason = ''] = (error as Error).message.split(/:?\n/);
    if (reason.startsWith('Excessive alias')) throw expands();
    if (/call stack|recursion/.test(reason)) throw tooDeep(bounds);
    throw saidError(discoverText.discoverBrokenYaml, { source, reason });
  }
  if (measure(value, bounds) > bytes) throw expands();
  return value;
}
