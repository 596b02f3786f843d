import { discoverText } from '../../../i18n/discover-messages.js';
import { saidError } from '../../../i18n/said-error.js';
import type { Row } from '../../../model/config.js';
import { valueAt } from '../../../model/path.js';
import { toText } from '../../../model/plain.js';
import type { Discovered, DiscoverOptions } from '../discovered.js';
import { Schemas } from '../fields/schemas.js';
import type { Report } from '../fields/shape.js';
import type { Loaded } from '../load.js';
import { stemOf } from '../names.js';
import { collectionOf, linkOf } from './collection.js';
import { nameOf, operationsOf, type Operation } from './operations.js';
import { resourcesOf } from './resources.js';
import { OPERATIONS, select } from './select.js';
import { apiOf } from './server.js';

const whyUnused = ({ method }: Operation): string =>
  method === 'GET'
    ? 'It gives neither the whole list of a collection nor one of its records by key.'
    : 'It is not the way to create, update or delete a record of a collection.';

/** Collections from OpenAPI 2, 3.0 or 3.1. Every operation is either used, or listed in `skipped`. */
export function fromOpenApi(loaded: Loaded, options: DiscoverOptions): Discovered {
  const document = loaded.document as Row;
  const version = toText(document.openapi ?? document.swagger);
  if (!/^[23](\.|$)/.test(version)) throw saidError(discoverText.discoverVersion, { version });
  // A schema is read once for each operation, and its faults are told once.
  const notes = new Map<string, { name: string; reason: string }>();
  const report: Report = (name, reason) => void notes.set(`${name} ${reason}`, { name, reason });
  const api = apiOf(loaded, options, report);
  const schemas = new Schemas(document, loaded.bounds.depth);
  const operations = operationsOf(schemas, document);
  const refusals = new Map<Operation, string>();
  const refuse = (operation: Operation, reason: string): void => void refusals.set(operation, reason);
  const callable = operations.filter(({ obstacle }) => !obstacle);
  const chosen = select(schemas, resourcesOf(schemas, callable, refuse), refuse);

  const targets = chosen.filter(({ key, parent }) => key.length === 1 && !parent);
  const byStem = new Map(targets.map((one) => [stemOf(one.name), one]));
  const byOrigin = new Map(
    targets.flatMap((one) =>
      [one.resource.record, one.resource.list?.shape.schema].flatMap((schema) =>
        schema?.origin ? [[schema.origin, one] as const] : [],
      ),
    ),
  );
  const collections = chosen.map((one) => {
    const collection = collectionOf({ api, schemas, report, byStem, byOrigin }, one);
    const children = chosen
      .filter(({ parent }) => parent === one)
      .map((child) => ({ collection: child.name, field: linkOf(child) }));
    return children.length ? Object.assign(collection, { children }) : collection;
  });

  const used = new Set(chosen.flatMap(({ resource }) => OPERATIONS.map((name) => resource[name]?.operation)));
  for (const [ref, reason] of schemas.broken) report(ref, reason);
  for (const operation of operations.filter((one) => !used.has(one)))
    report(nameOf(operation), operation.obstacle ?? refusals.get(operation) ?? whyUnused(operation));
  const heading = toText(valueAt(document, 'info.title'));
  return { collections, skipped: [...notes.values()], ...(heading && { heading }) };
}
