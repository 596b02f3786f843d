// The whole admin from the built script's own tag, with default options.
import { pageSize, read, readOne, statuses, wideFields, write } from '../../workload.js';

await customElements.whenDefined('acp-admin');
const admin = document.querySelector('acp-admin');
const functionsFor = (resource) => ({
  readOne: (id) => readOne(resource, id),
  update: (id, record) => write(resource, id, record),
});

admin.define('Orders', {
  pageSize,
  sort: [{ field: 'id', direction: 'asc' }],
  fields: {
    id: { type: 'auto' },
    reference: {},
    customer: {},
    city: {},
    status: { options: statuses },
    total: { type: 'number', format: { style: 'currency', currency: 'USD' } },
    paid: { type: 'bool' },
    placedAt: { type: 'datetime' },
  },
  read,
  ...functionsFor('orders'),
});

// The other apps' wide form has no list beside it, so this one's list has the key alone.
admin.define('Wide', {
  fields: {
    id: { type: 'auto' },
    ...Object.fromEntries(wideFields.map((name) => [name, { showIn: 'edit' }])),
  },
  read: async () => [await readOne('wide', 1)],
  ...functionsFor('wide'),
});
