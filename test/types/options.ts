// Each option once as it is spelt, and once misspelt.
import {
  defineCollection,
  discover,
  exportFile,
  fromReactAdmin,
  fromRefine,
  memory,
  postgrest,
  rest,
  type AcpAdmin,
  type Row,
} from '../../src/index.js';
import { acp } from '../../src/server/index.js';

declare const admin: AcpAdmin;
declare const read: () => Promise<Row[]>;
const name = 'Tasks';

admin.define('Tasks', { read, pageSize: 10 });
// @ts-expect-error A collection's option.
admin.define('Tasks', { read, pagesize: 10 });

admin.define('Tasks', { read, paging: 'scroll' });
// @ts-expect-error An option's value.
admin.define('Tasks', { read, paging: 'infinite' });

admin.define('Tasks', { read, can: { view: true, update: false } });
// @ts-expect-error A permission.
admin.define('Tasks', { read, can: { view: true, edit: false } });

defineCollection({ name, read, scope: { id: { gt: 1, lt: 9 } } });
// @ts-expect-error An operator.
defineCollection({ name, read, scope: { id: { gt: 1, less: 9 } } });

defineCollection({ name, read, layout: [{ section: 'A', fields: [], columns: 2 }] });
// @ts-expect-error A section's option.
defineCollection({ name, read, layout: [{ section: 'A', fields: [], cols: 2 }] });

defineCollection({ name, read, presets: [{ label: 'A', filter: {} }] });
// @ts-expect-error A preset's option.
defineCollection({ name, read, presets: [{ label: 'A', where: {} }] });

defineCollection({ name, read, children: [{ collection: 'A', field: 'b', label: 'C' }] });
// @ts-expect-error A child's option.
defineCollection({ name, read, children: [{ collection: 'A', field: 'b', title: 'C' }] });

defineCollection({ name, read, actions: [{ label: 'A', run: read, confirm: true }] });
// @ts-expect-error An action's option.
defineCollection({ name, read, actions: [{ label: 'A', run: read, ask: true }] });

admin.define('Tasks', { read, fields: { title: { required: true } } });
// @ts-expect-error A field's option.
admin.define('Tasks', { read, fields: { title: { requierd: true } } });

admin.define('Tasks', { read, fields: { title: { showIn: ['list'] } } });
// @ts-expect-error A field's view.
admin.define('Tasks', { read, fields: { title: { showIn: ['table'] } } });

admin.define('Tasks', { fields: { rows: { of: { fields: { a: { min: 1 } } } } } });
// @ts-expect-error A sub-record's option.
admin.define('Tasks', { fields: { rows: { of: { fields: { a: { least: 1 } } } } } });

admin.page('Home', { widgets: [], mount: '/' });
// @ts-expect-error A page's option.
admin.page('Home', { widgets: [], path: '/' });

admin.page('Home', { widgets: [[{ template: 'stat', refresh: 60 }]] });
// @ts-expect-error A widget's option.
admin.page('Home', { widgets: [[{ template: 'stat', reload: 60 }]] });

admin.auth = { user: () => null, idleMinutes: 5 };
// @ts-expect-error An option of `auth`.
admin.auth = { user: () => null, idle: 5 };

admin.limits = { rows: 5 };
// @ts-expect-error The name of a limit.
admin.limits = { records: 5 };

admin.addEventListener('acp-update', ({ detail }) => detail.key);
// @ts-expect-error An event's detail.
admin.addEventListener('acp-update', ({ detail }) => detail.id);

memory([], { persist: 'shop' });
// @ts-expect-error An option of `memory`.
memory([], { persistent: 'shop' });

rest('/tasks', { headers: {} });
// @ts-expect-error An option of `rest`.
rest('/tasks', { header: {} });

rest('/tasks', { dialect: 'drf' });
// @ts-expect-error A dialect.
rest('/tasks', { dialect: 'django' });

rest('/tasks', { dialect: { routes: { update: 'PATCH' } } });
// @ts-expect-error A dialect's route.
rest('/tasks', { dialect: { routes: { edit: 'PATCH' } } });

postgrest('/tasks', { paging: 'keyset' });
// @ts-expect-error An option of `postgrest`.
postgrest('/tasks', { pagination: 'keyset' });

fromReactAdmin({ getList: read }, 'tasks', { supports: {} });
// @ts-expect-error An option of `fromReactAdmin`.
fromReactAdmin({ getList: read }, 'tasks', { support: {} });

fromRefine({ getList: read }, 'tasks', { meta: {} });
// @ts-expect-error An option of `fromRefine`.
fromRefine({ getList: read }, 'tasks', { metaData: {} });

void discover('/openapi.json', { exclude: ['logs'] });
// @ts-expect-error An option of `discover`.
void discover('/openapi.json', { omit: ['logs'] });

void exportFile({ read }, { format: 'xlsx' });
// @ts-expect-error A file's format.
void exportFile({ read }, { format: 'xls' });

acp({ public: true, heading: 'Shop' });
// @ts-expect-error An option of the server.
acp({ public: true, title: 'Shop' });

// A typed collection fits wherever a plain one does.
const tasks = defineCollection({ name, fields: { id: { type: 'auto' }, title: { required: true } }, read });
admin.define(name, tasks);
admin.collections = [tasks, { name: 'pet', fields: { photoUrls: false } }];
