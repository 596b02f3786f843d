// Wherever a config names a field, the right name compiles and a wrong one does not.
import {
  defineCollection,
  memory,
  rest,
  type Layout,
  type QueryFilter,
  type Row,
  type Sort,
} from '../../src/data/index.js';
import { typeOf } from './expect.js';

interface Task {
  id: number;
  title: string;
  position: number;
  owner: { id: number };
}

declare const tasks: Task[];
declare const read: () => Promise<Row[]>;

const typed = { name: 'Tasks', ...memory(tasks) };
const declared = { name: 'Tasks', fields: { id: {}, title: {} }, read };
const children = [{ collection: 'Notes', field: 'taskId' }];

defineCollection({
  ...typed,
  orderedBy: 'position',
  scope: ({ user }) => (user ? { 'owner.id': { eq: user.id } } : {}),
  presets: [
    { label: 'First', filter: { position: { lt: 3 } }, sort: [{ field: 'title', direction: 'asc' }] },
  ],
  supports: { operators: { title: ['eq'] } },
  defaults: { title: 'New' },
  layout: ({ mode, record }) => [
    { tab: 'Main', fields: [{ section: 'What', fields: ['title', record.id > 1 && 'position'] }] },
    mode === 'edit' && { tab: 'Card', render: ({ record }) => typeOf(record.title).is<string>(true) },
  ],
});
defineCollection({
  ...declared,
  children: [{ collection: 'Notes', field: 'taskId' }],
  layout: ['title', 'Notes'],
});
defineCollection({
  ...declared,
  children: [{ collection: 'Notes', field: 'taskId' }],
  layout: ['Notes.taskId'],
});
defineCollection<Task>({ ...typed, children: [{ collection: 'Notes', field: 'taskId' }], layout: ['Notes'] });
defineCollection({ ...declared, ...rest('/tasks', { dialect: 'drf' }), layout: ['title'] });

// A record may hold more than `fields` shows.
defineCollection({ ...declared, orderedBy: 'position', scope: { shopId: { eq: 1 } } });

// What was made elsewhere has lost its names, and is checked only at run time.
declare const names: string[];
declare const layout: Layout;
declare const filter: QueryFilter;
declare const sort: Sort[];
defineCollection({ ...declared, layout, scope: filter, presets: [{ label: 'Some', filter, sort }] });
defineCollection({ ...declared, layout: [{ section: 'All', fields: names }] });
defineCollection({ ...declared, children, layout: ['Notes'] });
defineCollection<Task>({ ...typed, layout: () => names, scope: () => filter });

// @ts-expect-error In a layout.
defineCollection({ ...declared, layout: ['id', 'titel'] });
// @ts-expect-error In a section in a tab.
defineCollection({ ...declared, layout: [{ tab: 'A', fields: [{ section: 'B', fields: ['titel'] }] }] });
// @ts-expect-error In a layout that a function gives.
defineCollection({ ...declared, layout: ({ mode }) => ['id', mode === 'edit' && 'titel'] });
// @ts-expect-error In the layout of a given type.
defineCollection<Task>({ ...typed, layout: ['titel'] });
// @ts-expect-error Neither a field nor a child.
defineCollection({ ...declared, children: [{ collection: 'Notes', field: 'taskId' }], layout: ['Note'] });
// @ts-expect-error In a preset's filter.
defineCollection({ ...declared, presets: [{ label: 'A', filter: { id: { eq: 1 }, titel: { eq: '' } } }] });
// @ts-expect-error In a preset's sort.
defineCollection({ ...declared, presets: [{ label: 'A', sort: [{ field: 'titel', direction: 'asc' }] }] });
// @ts-expect-error In `defaults`.
defineCollection({ ...declared, defaults: { titel: 'New' } });
// @ts-expect-error In `orderedBy`.
defineCollection({ ...typed, orderedBy: 'postion' });
// @ts-expect-error In `orderedBy`, of a given type.
defineCollection<Task>({ ...typed, orderedBy: 'postion' });
// @ts-expect-error In a scope.
defineCollection({ ...typed, scope: { id: { gt: 0 }, ownerId: { eq: 1 } } });
// @ts-expect-error In a scope that a function gives.
defineCollection({ ...typed, scope: ({ user }) => ({ ownerId: { eq: user?.id } }) });
// @ts-expect-error In `supports`.
defineCollection({ ...typed, supports: { operators: { titel: ['eq'] } } });
// @ts-expect-error In a rule.
defineCollection({ ...typed, can: { delete: ({ record }) => record.titel === '' } });
// @ts-expect-error In an action.
defineCollection({ ...typed, actions: [{ label: 'Go', run: ({ record }) => record?.titel }] });
