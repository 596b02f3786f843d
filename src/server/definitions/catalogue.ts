import { checkCollection, checkPage, checkRoutes, checkWidget } from '../../model/check-config.js';
import { named, placed } from '../../model/check/rules.js';
import type { CollectionConfig, Row } from '../../model/config.js';
import type { FieldConfig } from '../../model/field-config.js';
import { isPassword, normalizeField, subFieldsOf } from '../../model/field.js';
import type { PageConfig } from '../../model/page-config.js';
import { isObject, toArray } from '../../model/plain.js';
import { mountOf } from '../../model/text.js';
import type { Log } from '../errors.js';
import { Definition } from './definition.js';
import { drawingFaults } from './drawing.js';

/** While collections are still being defined, any name may yet come. */
class AnyCollections extends Map<string, undefined> {
  override has(): boolean {
    return true;
  }
}

function refuse(faults: readonly (string | undefined)[]): void {
  const message = faults.filter(Boolean).join('\n');
  if (message) throw new TypeError(message);
}

/** Text fields that are named like passwords, and do not say whether they are. */
const unmarkedPasswords = (fields: Record<string, FieldConfig>): string[] =>
  Object.entries(fields).flatMap(([name, field]) => {
    if (!field) return [];
    const { type, input, value } = normalizeField(name, field);
    return /passw(or)?d/i.test(name) && type === 'string' && !input && !value
      ? `"${name}" would be sent to the browser. Give it \`input: 'password'\`, or \`input: 'text'\` if it is no secret.`
      : unmarkedPasswords(subFieldsOf(field) ?? {});
  });

function exposureFaults({ fields = {}, presets = [], filters = [] }: CollectionConfig): string[] {
  const names = Object.keys(fields);
  if (!names.length)
    return ['`fields` is required on the server, which sends and accepts only what it lists.'];
  const exposed = names
    .filter((name) => isPassword(fields[name]))
    .flatMap((secret) =>
      names
        .filter((name) => secret.startsWith(`${name}.`))
        .map((name) => `the password "${secret}" would be sent as a part of the field "${name}".`),
    );
  const undeclared = presets
    .flatMap(({ filter = {} }) => Object.keys(filter))
    .filter((name) => !names.includes(name) && !filters.some((custom) => custom.name === name))
    .map(
      (name) =>
        `\`presets\` filters by "${name}", which is not in \`fields\`. Use one of \`filters\` for it.`,
    );
  return [...unmarkedPasswords(fields), ...exposed, ...undeclared];
}

/** An admin's collections and pages. A fault in one is thrown as early as it can be known. */
export class Catalogue {
  readonly collections = new Map<string, Definition>();
  readonly pages = new Map<string, PageConfig>();
  #checked = false;

  constructor(
    readonly hasClient: boolean,
    readonly log: Log,
  ) {}

  define(given: Row): void {
    const place = named('Collection', given.name);
    refuse(checkCollection(given, { catalogue: new AnyCollections(), needsRead: true }));
    const config = given as unknown as CollectionConfig;
    refuse(placed(place, [...drawingFaults(given, 'collection'), ...exposureFaults(config)]));
    this.collections.set(config.name, new Definition(config, this.log));
    this.#checked = false;
  }

  page(given: Row): void {
    refuse(checkPage(given));
    const standIn = this.hasClient && { template: 'text' };
    const widgets = toArray(given.widgets).flat();
    refuse([
      ...placed(named('Page', given.name), drawingFaults(given, 'page')),
      ...widgets.flatMap((widget) => checkWidget(isObject(widget) ? { ...standIn, ...widget } : widget)),
    ]);
    this.pages.set(String(given.name), given as unknown as PageConfig);
    this.#checked = false;
  }

  /** Checks what collections say of each other, and their routes. */
  checkTogether(): void {
    if (this.#checked) return;
    const all = [...this.collections.values()];
    const catalogue = new Map(all.map(({ collection }) => [collection.name, Object.keys(collection.fields)]));
    refuse([
      ...all.flatMap(({ config }) => checkCollection(config, { catalogue, needsRead: true })),
      ...checkRoutes([
        ...all.map(({ collection: { name, mount, disableCrud } }) => ({
          kind: 'Collection' as const,
          name,
          mount: disableCrud ? '' : mount,
        })),
        ...[...this.pages.values()].map((page) => ({
          kind: 'Page' as const,
          name: page.name,
          mount: mountOf(page),
        })),
      ]),
    ]);
    for (const definition of all) definition.link(this.collections);
    this.#checked = true;
  }
}
