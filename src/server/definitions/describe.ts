import type {
  Description,
  ServedCollection,
  ServedField,
  ServedPage,
  ServedWidget,
} from '../../data/wire/protocol.js';
import type { Collection } from '../../model/collection.js';
import type { User } from '../../model/config.js';
import { isPassword } from '../../model/field.js';
import { scopeOf } from '../../model/full-filter.js';
import type { Supports } from '../../model/list-config.js';
import type { PageConfig, PageContent } from '../../model/page-config.js';
import { passes, permits } from '../../model/permissions.js';
import { isObject, own, toArray } from '../../model/plain.js';
import type { QueryFilter } from '../../model/query.js';
import { isDisabled } from '../data/denials.js';
import type { Visit } from '../data/visit.js';
import { mayOpen, widgetId } from '../data/widgets.js';
import { accountOf } from '../guards/admit.js';
import { profileOf } from '../guards/session.js';
import { actionId, type Definition } from './definition.js';
import { describeField, describeFields, mayPass, plainOptions } from './describe-fields.js';

const OPTIONAL_CALLS = [
  'count',
  'create',
  'createMany',
  'update',
  'updateMany',
  'delete',
  'deleteMany',
] as const;

/** A new record's form starts within the scope. The scope itself is not sent, as it may name undeclared fields. */
function startInScope(fields: Record<string, ServedField>, collection: Collection, user: User | null): void {
  let scope: QueryFilter = {};
  try {
    scope = scopeOf(collection, user);
  } catch {
    // Each request for this collection will fail and say so. The others go on working.
  }
  for (const [name, { eq }] of Object.entries(scope)) {
    const field = own(fields, name);
    if (field && eq !== undefined && !isPassword(collection.fields[name])) field.default = eq;
  }
}

/** The browser passes a custom filter on under its own name, which must count as supported. */
function supportsOf({ supports, filters = [] }: Collection): Supports | undefined {
  if (!isObject(supports?.operators)) return supports;
  const custom = Object.fromEntries(filters.map(({ name }) => [name, ['eq'] as const]));
  return { ...supports, operators: { ...(supports.operators as object), ...custom } };
}

function describeCollection(
  { config, collection, parents }: Definition,
  user: User | null,
): ServedCollection {
  const { can = {}, filters, actions, orderedBy, reorder, update } = config;
  const fields = describeFields(config.fields ?? {}, 'fields', user);
  startInScope(fields, collection, user);
  return {
    ...plainOptions(config, 'scope', 'schema', 'local', 'defaults'),
    defaults:
      typeof config.defaults === 'function'
        ? {}
        : config.defaults && declaredPart(config.defaults, collection),
    name: config.name,
    supports: supportsOf(collection),
    fields,
    filters: filters?.map((filter) => ({
      ...describeField(filter, `filters/${filter.name}`, user),
      name: filter.name,
    })),
    actions: actions?.map((action, at) => ({
      ...plainOptions(action),
      id: actionId(action, at),
      fields: action.fields && describeFields(action.fields, actionId(action, at), user),
      visible: passes(action.visible, { user }),
      disabled: isDisabled(action, undefined, user),
    })),
    can: {
      view: true,
      create: typeof can.create === 'object' ? can.create : permits(collection, 'create', user),
      update: mayPass(can.update, user),
      delete: mayPass(can.delete, user),
    },
    calls: [
      ...['readOne', 'readMany', ...OPTIONAL_CALLS.filter((name) => config[name])],
      ...(orderedBy && (reorder ?? update) ? ['reorder'] : []),
    ],
    parents,
  };
}

const declaredPart = (record: object, { fields }: Collection): object =>
  Object.fromEntries(
    Object.entries(record).filter(([name]) => own(fields, name) && !isPassword(fields[name])),
  );

/** The names of the collections that one points at. */
const referencesOf = ({ collection, callables }: Definition): unknown[] => [
  ...[...callables.values()].flatMap(({ config }) => [config.to, config.through?.collection]),
  ...toArray(collection.children).map((children) => children.collection),
];

function describePage(page: PageConfig): ServedPage {
  const describeWidget = (widget: Pick<PageContent, 'read'>, id: string): ServedWidget => ({
    ...plainOptions(widget, 'can', 'widgets'),
    read: widget.read && id,
  });
  return {
    ...describeWidget(page, ''),
    name: page.name,
    widgets: page.widgets?.map((row, y) => row.map((widget, x) => describeWidget(widget, widgetId(y, x)))),
  };
}

/** The admin as this user may see it. */
export function describe({ site, session, user }: Visit): Description {
  const { options, catalogue, limits } = site;
  const all = [...catalogue.collections.values()];
  const viewable = all.filter(({ collection }) => permits(collection, 'view', user));
  const referenced = new Set(viewable.flatMap(referencesOf));
  // A relation needs its target to exist, but learns no more of it than its name.
  const closed = all
    .filter((definition) => !viewable.includes(definition) && referenced.has(definition.collection.name))
    .map(({ collection: { name } }) => ({
      name,
      disableCrud: true,
      can: { view: false },
      calls: ['readMany'],
    }));
  return {
    acp: 1,
    heading: options.heading,
    ...(options.require && session && { account: accountOf(site, session), user: profileOf(site, session) }),
    client: Boolean(options.client),
    pageSize: limits.pageSize,
    collections: [...viewable.map((definition) => describeCollection(definition, user)), ...closed],
    pages: [...catalogue.pages.values()].filter((page) => mayOpen(page, user)).map(describePage),
  };
}
