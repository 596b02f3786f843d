import {
  Composer,
  isAlias,
  isCollection,
  isPair,
  isScalar,
  Lexer,
  Parser,
  type CST,
  type Scalar,
} from 'yaml';
import { discoverText } from '../../i18n/discover-messages.js';
import { saidError } from '../../i18n/said-error.js';
import { exactNumber } from '../http/exact-json.js';
import { checkDepth, tooDeep, type Bounds } from './limits.js';

/** The library looks through all earlier aliases to resolve each. */
const MOST_ALIASES = 10_000;
/** What a value is taken to cost, beside its text. */
const NODE_BYTES = 8;

function keepDigits(node: Scalar): void {
  const { value, source = '' } = node;
  if (typeof value === 'bigint') node.value = exactNumber(`${value}`);
  else if (typeof value === 'number' && /^-?\d+\.\d+$/.test(source)) node.value = exactNumber(source);
}

/** Makes numbers exact, and refuses aliases that multiply before any of them is expanded. */
function prepare(root: unknown, bounds: Bounds): void {
  const sizes = new Map<string, number | 'open'>();
  let aliases = 0;
  let copied = 0;
  function sizeOf(node: unknown): number {
    if (isPair(node)) return sizeOf(node.key) + sizeOf(node.value);
    if (isAlias(node)) {
      const size = sizes.get(node.source) ?? 0;
      if (size === 'open') throw tooDeep(bounds);
      const { source, bytes } = bounds;
      if (++aliases > MOST_ALIASES)
        throw saidError(discoverText.discoverAliases, { source, limit: MOST_ALIASES });
      if ((copied += size) > bytes) throw saidError(discoverText.discoverExpands, { source, limit: bytes });
      return size;
    }
    if (!isScalar(node) && !isCollection(node)) return 0;
    if (node.anchor) sizes.set(node.anchor, 'open');
    if (isScalar(node)) keepDigits(node);
    const own = isScalar(node)
      ? String(node.value).length
      : node.items.reduce((sum: number, item) => sum + sizeOf(item), 0);
    if (node.anchor) sizes.set(node.anchor, own + NODE_BYTES);
    return own + NODE_BYTES;
  }
  sizeOf(root);
}

/** Stops at deep nesting as it comes. Beside the open collections, the stack holds the document and a scalar. */
function* tokensOf(text: string, bounds: Bounds): Generator<CST.Token> {
  const parser = new Parser();
  for (const lexeme of new Lexer().lex(text)) {
    yield* parser.next(lexeme);
    if (parser.stack.length > bounds.depth + 2) throw tooDeep(bounds);
  }
  yield* parser.end();
}

export function parseYaml(text: string, bounds: Bounds): unknown {
  try {
    // The check for repeated keys takes quadratic time. The core schema keeps "no" and dates as text.
    const composer = new Composer({
      schema: 'core',
      merge: true,
      intAsBigInt: true,
      uniqueKeys: false,
      logLevel: 'error',
    });
    const [document, second] = composer.compose(tokensOf(text, bounds), true, text.length);
    if (!document || second) throw new Error('it must hold exactly one document');
    const [fault] = document.errors;
    if (fault) throw new Error(`${fault.message}, on line ${text.slice(0, fault.pos[0]).split('\n').length}`);
    prepare(document.contents, bounds);
    const value: unknown = document.toJS({ maxAliasCount: -1 });
    checkDepth(value, bounds);
    return value;
  } catch (error) {
    if ('said' in (error as Error)) throw error;
    const reason = (error as Error).message;
    throw saidError(discoverText.discoverBrokenYaml, { source: bounds.source, reason });
  }
}
