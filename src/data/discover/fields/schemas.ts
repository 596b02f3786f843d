import { discoverText } from '../../../i18n/discover-messages.js';
import { saidError } from '../../../i18n/said-error.js';
import type { Row } from '../../../model/config.js';
import { isObject, own } from '../../../model/plain.js';
import { allOf, anyOf, ownPart, type Schema } from './schema.js';

function pointedTo(root: unknown, fragment: string): unknown {
  try {
    const [first, ...steps] = decodeURIComponent(fragment).split('/');
    if (first) return undefined;
    return steps.reduce(
      (node, step) =>
        typeof node === 'object' && node
          ? own(node as Row, step.replaceAll('~1', '/').replaceAll('~0', '~'))
          : undefined,
      root,
    );
  } catch {
    return undefined;
  }
}

/** Reads the schemas of one document. Each is read once, however many others share it. */
export class Schemas {
  /** Each `$ref` that led nowhere, and why. */
  readonly broken = new Map<string, string>();
  readonly #known = new Map<unknown, Schema>();

  constructor(
    readonly root: unknown,
    readonly depthLimit: number,
  ) {}

  /** The parameter, response or path that `node` is or points at. */
  follow(node: unknown): Row {
    const seen = new Set<unknown>();
    let at = node;
    while (isObject(at) && typeof at.$ref === 'string') {
      if (seen.has(at)) return {};
      this.#check(seen.add(at).size);
      at = this.#target(at.$ref);
    }
    return isObject(at) ? at : {};
  }

  /** A schema with its `$ref`, `allOf`, `oneOf` and `anyOf` folded in. Its properties and items are left as they are. */
  read(node: unknown, depth = 0): Schema {
    if (!isObject(node)) return ownPart({});
    const known = this.#known.get(node);
    if (known) return known;
    this.#check(depth);
    const ownSchema = ownPart(node);
    // What leads back to a schema that is being read gets this much of it.
    this.#known.set(node, ownSchema);
    const each = (list: unknown): Schema[] =>
      Array.isArray(list) ? list.map((part) => this.read(part, depth + 1)) : [];
    const { $ref } = node;
    const target = typeof $ref === 'string' ? this.#target($ref) : undefined;
    const schema = allOf([
      ...(target === undefined ? [] : [this.read(target, depth + 1)]),
      ...each(node.allOf),
      ...[each(node.oneOf), each(node.anyOf)].filter((variants) => variants.length).map(anyOf),
      typeof $ref === 'string' && target === undefined ? { ...ownSchema, unresolved: true } : ownSchema,
    ]);
    this.#known.set(node, schema);
    return schema;
  }

  #check(depth: number): void {
    if (depth > this.depthLimit)
      throw saidError(discoverText.discoverRefsTooDeep, { limit: this.depthLimit });
  }

  #target(ref: string): unknown {
    const isLocal = ref.startsWith('#');
    const target = isLocal ? pointedTo(this.root, ref.slice(1)) : undefined;
    if (target !== undefined) return target;
    this.broken.set(
      ref,
      isLocal ? 'This `$ref` points at nothing.' : 'This `$ref` is to another document, and is not followed.',
    );
    return undefined;
  }
}
