import type { Schemas } from '../fields/schemas.js';
import { freeName, isUnusable, stemOf } from '../names.js';
import type { Moves } from './nested.js';
import { idOf, isSameRecord, keyOf, type Refuse, type Resource } from './resources.js';

/** A resource that becomes a collection. */
export interface Chosen {
  name: string;
  resource: Resource;
  key: string[];
  parent?: Chosen;
  moves: Moves;
}

type Candidate = Pick<Chosen, 'resource' | 'key'>;

export const OPERATIONS = ['list', 'one', 'create', 'update', 'delete'] as const;

/** Leaves out the operations that could not be used safely. */
function trimmed(schemas: Schemas, resource: Resource, refuse: Refuse): Candidate {
  const kept = { ...resource };
  const drop = (names: readonly (typeof OPERATIONS)[number][], reason: string): void => {
    for (const name of names) {
      if (kept[name]) refuse(kept[name].operation, reason);
      kept[name] = undefined;
    }
  };
  const { record, list, update, one, keyParameters } = resource;
  if (!record.properties.size) {
    drop(['create', 'update', 'delete'], 'The list holds plain values, not records.');
    return { resource: kept, key: [] };
  }
  const key = keyOf(resource);
  if (!key)
    drop(
      ['one', 'update', 'delete'],
      `No property of the record is plainly what "{${keyParameters.join('}/{')}}" stands for.`,
    );
  const usable = key ?? keyOf({ ...resource, keyParameters: [] }) ?? [];
  if (list && usable.some((name) => !list.shape.schema.properties.has(name)))
    drop(['list'], 'Its items do not hold their key.');
  if (!usable.length) drop(['create'], 'The records have no key, so they are read-only.');
  const unseen = [...(update?.sent?.schema.properties ?? [])].find(
    ([name, node]) => !record.properties.has(name) && !schemas.read(node).keywords.writeOnly,
  );
  if (update?.operation.method === 'PUT' && !one && unseen)
    drop(['update'], `It would erase "${unseen[0]}", as no operation reads a whole record.`);
  return { resource: kept, key: usable };
}

function whyNot(
  { resource, key }: Candidate,
  tops: ReadonlyMap<string, Resource>,
  hasParent: boolean,
): string | undefined {
  const { steps, list, one, record } = resource;
  const writes = Boolean(resource.create ?? resource.update ?? resource.delete);
  const isNested = steps.some((step) => step.includes('{}'));
  if (!list && !(one && writes && key.length === 1 && !isNested)) return 'No operation lists these records.';
  const rivals = isNested ? [...tops.values()] : [!one && !writes && tops.get(idOf(steps.slice(0, -1)))];
  const whole = rivals.find(
    (other) =>
      other &&
      other !== resource &&
      other.list &&
      isSameRecord(other.list.shape.schema, list?.shape.schema ?? record),
  );
  if (whole) return `It is another way to the records of "${whole.name}".`;
  return isNested && !(hasParent && key.length === 1)
    ? 'It is nested, and needs a key of one field and a parent that is a top-level collection.'
    : undefined;
}

/** The resources that a person would want to see, each under a name of its own. */
export function select(schemas: Schemas, resources: readonly Resource[], refuse: Refuse): Chosen[] {
  const all = resources.map((resource) => trimmed(schemas, resource, refuse));
  const isTop = ({ resource }: Candidate): boolean => !resource.steps.join().includes('{}');
  const tops = new Map(all.filter(isTop).map(({ resource }) => [idOf(resource.steps), resource]));
  const chosen = new Map<string, Chosen>();
  const stems = new Set<string>();
  // The shortest path has the first claim to a name, and parents come before their children.
  for (const one of [...all].sort((a, b) => a.resource.steps.length - b.resource.steps.length)) {
    const { steps, name: wanted } = one.resource;
    const above = steps.at(-2) === '{}' ? chosen.get(idOf(steps.slice(0, -2))) : undefined;
    const parent = above && !above.parent && above.key.length === 1 ? above : undefined;
    const reason =
      wanted.includes('{}') || isUnusable(wanted)
        ? 'Its path gives it no name.'
        : whyNot(one, tops, Boolean(parent));
    if (reason) {
      for (const name of OPERATIONS) if (one.resource[name]) refuse(one.resource[name].operation, reason);
      continue;
    }
    const isTaken = (name: string): boolean => stems.has(stemOf(name));
    const name = freeName(
      isTaken(wanted)
        ? steps
            .filter((step) => step !== '{}')
            .slice(-2)
            .join('_')
        : wanted,
      isTaken,
    );
    stems.add(stemOf(name));
    chosen.set(idOf(steps), { ...one, name, parent, moves: new Map() });
  }
  return all.flatMap(({ resource }) => chosen.get(idOf(resource.steps)) ?? []);
}
