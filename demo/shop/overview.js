import { html } from '../../dist/acp.js';
import { backend } from './backend.js';
import { money } from './collections.js';

const find = (table, query) => backend[table].read({ start: 0, limit: 10_000, ...query });
const count = (table, filter) => async () => (await find(table, { filter })).total;
const lastMonth = { placedAt: { gte: new Date(Date.now() - 30 * 86_400_000).toISOString() } };

async function revenue() {
  const { records } = await find('orders', {
    filter: { ...lastMonth, status: { notIn: ['cancelled', 'refunded'] } },
  });
  return records.reduce((sum, order) => sum + Number(order.total), 0);
}

export const overview = {
  name: 'Overview',
  mount: '/overview',
  widgets: [
    [
      {
        title: 'Revenue, 30 days',
        template: 'stat',
        format: { ...money, maximumFractionDigits: 0 },
        read: revenue,
      },
      { title: 'Orders, 30 days', template: 'stat', read: count('orders', lastMonth), href: '#/orders' },
      {
        title: 'To ship',
        template: 'stat',
        read: count('orders', { status: { eq: 'paid' } }),
        href: '#/orders?f.status.eq="paid"',
      },
      { title: 'Customers', template: 'stat', read: count('customers', {}), href: '#/customers' },
    ],
    [
      {
        title: 'Running low',
        size: 6,
        read: () =>
          find('products', { filter: { stock: { lt: 5 } }, sort: [{ field: 'stock', direction: 'asc' }] }),
        template: ({ records }) =>
          records.map(
            ({ id, name, stock }) => html`<p><a href="#/products/${id}/edit">${name}</a>: ${stock} left</p>`,
          ),
      },
      {
        title: 'About this demo',
        size: 6,
        template: 'text',
        read: () =>
          'Every screen here comes from the plain objects in demo/shop. Change anything: your edits stay in this browser until you reset the data.',
      },
    ],
  ],
};
