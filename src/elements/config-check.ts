import type { Source } from '../data/source.js';
import type { Store } from '../data/store.js';
import { checkCollection, checkField, checkPage, checkRoutes, checkWidget } from '../model/check-config.js';
import type { PageConfig } from '../model/page-config.js';
import { mountOf } from '../model/text.js';

const checked = new WeakMap<Source, { revision: number; among: number }>();
const reported = new WeakMap<Store, Set<string>>();

/** Writes each problem to the console once. */
function report(store: Store, problems: string[]): string[] {
  const seen = reported.get(store) ?? new Set();
  reported.set(store, seen);
  for (const problem of problems)
    if (seen.size < seen.add(problem).size) console.error(`acp-elements: ${problem}`);
  return problems;
}

const catalogues = new WeakMap<object, Map<string, string[] | undefined>>();

function catalogueOf({ sources }: Store): Map<string, string[] | undefined> {
  const catalogue =
    catalogues.get(sources) ??
    new Map([...sources].map(([name, { config }]) => [name, config?.fields && Object.keys(config.fields)]));
  catalogues.set(sources, catalogue);
  return catalogue;
}

function checkSource(source: Source, needsRead: boolean): void {
  const { store, config, revision } = source;
  const last = checked.get(source);
  if (last?.revision === revision && last.among === store.sources.size) return;
  checked.set(source, { revision, among: store.sources.size });
  source.problems = report(store, checkCollection(config, { catalogue: catalogueOf(store), needsRead }));
}

export function checkLoneElement(own: Source, needsRead: boolean): void {
  for (const source of own.store.sources.values()) checkSource(source, needsRead || source !== own);
}

export const checkLoneField = (store: Store, name: string, config: unknown): string[] =>
  report(store, checkField(name, config));

export const checkLoneWidget = (store: Store, config: unknown): string[] =>
  report(store, checkWidget(config));

/** The problems of each collection and page of an admin. */
export function checkAdmin(
  store: Store,
  sources: readonly Source[],
  pages: readonly PageConfig[],
): Map<Source | PageConfig, readonly string[]> {
  const problems = new Map<Source | PageConfig, readonly string[]>();
  for (const source of sources) {
    checkSource(source, true);
    problems.set(source, source.problems);
  }
  for (const page of pages) problems.set(page, report(store, checkPage(page)));
  const routes = [
    ...sources.map((source, at) => {
      const { name, mount, disableCrud } = source.collection;
      // A collection with no routes can still clash by name.
      return { owner: source, kind: 'Collection' as const, name, mount: disableCrud ? `none:${at}` : mount };
    }),
    ...pages.map((page) => {
      const name = String(page.name);
      return { owner: page, kind: 'Page' as const, name, mount: mountOf({ name, mount: page.mount }) };
    }),
  ];
  const clashes = checkRoutes(routes);
  for (const [at, { owner }] of routes.entries()) {
    const clash = clashes[at];
    if (clash) problems.set(owner, [...(problems.get(owner) ?? []), ...report(store, [clash])]);
  }
  return problems;
}
