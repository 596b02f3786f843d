import { backend } from './backend.js';
import { money } from './collections.js';
import { say } from './translate.js';

const DAY = 86_400_000;
const wholeMoney = { ...money, maximumFractionDigits: 0 };
const find = async (table, query) =>
  (await backend[table].read({ start: 0, limit: 10_000, ...query })).records;
const revenueOf = (orders) => orders.reduce((sum, order) => sum + Number(order.total), 0);

/** The orders that were not called off, in `count` periods of `days` each, the last one ending as today began. */
async function periods(count, days) {
  const orders = await find('orders', { filter: { status: { notIn: ['cancelled', 'refunded'] } } });
  return Array.from({ length: count }, (_, at) => {
    const end = (Math.floor(Date.now() / DAY) - (count - 1 - at) * days) * DAY;
    const [from, to] = [end - days * DAY, end].map((time) => new Date(time).toISOString());
    return {
      day: from.slice(0, 10),
      orders: orders.filter(({ placedAt }) => placedAt >= from && placedAt < to),
    };
  });
}

const monthly = (measure) => async () => {
  const series = (await periods(12, 30)).map(({ orders }) => measure(orders));
  return { value: series.at(-1), previous: series.at(-2), series };
};

async function salesByCategory() {
  const [products, lines] = await Promise.all([find('products'), find('lines')]);
  const categoryOf = new Map(products.map(({ id, category }) => [id, category]));
  const sales = new Map();
  for (const { productId, price, quantity } of lines) {
    const category = categoryOf.get(productId) ?? 'Other';
    sales.set(category, (sales.get(category) ?? 0) + price * quantity);
  }
  return [...sales]
    .map(([category, total]) => ({ category, sales: total }))
    .sort((a, b) => b.sales - a.sales);
}

async function latestOrders() {
  const orders = await find('orders', { limit: 6, sort: [{ field: 'placedAt', direction: 'desc' }] });
  const names = new Map((await find('customers')).map(({ id, name }) => [id, name]));
  return orders.map(({ reference, customerId, total }) => ({
    [say('Order')]: reference,
    [say('Customer')]: names.get(customerId),
    [say('Total')]: Number(total),
  }));
}

async function lowStock() {
  const products = await find('products', { limit: 7, sort: [{ field: 'stock', direction: 'asc' }] });
  return products.map(({ id, name, stock }) => ({
    label: name,
    value: stock,
    href: `#/products/${id}/edit`,
  }));
}

export const overview = {
  name: 'Overview',
  mount: '/',
  widgets: [
    [
      { title: 'Revenue, 30 days', template: 'stat', format: wholeMoney, read: monthly(revenueOf) },
      { title: 'Orders', template: 'stat', href: '#/orders', read: monthly((orders) => orders.length) },
      {
        title: 'Average order',
        template: 'stat',
        format: money,
        read: monthly((orders) => revenueOf(orders) / (orders.length || 1)),
      },
      {
        title: 'Buyers',
        template: 'stat',
        href: '#/customers',
        read: monthly((orders) => new Set(orders.map((order) => order.customerId)).size),
      },
    ],
    [
      {
        title: 'Weekly revenue',
        size: 8,
        template: 'area',
        format: wholeMoney,
        read: async () =>
          (await periods(40, 7)).map(({ day, orders }) => ({ week: day, revenue: revenueOf(orders) })),
      },
      { title: 'Sales by category', size: 4, template: 'donut', format: wholeMoney, read: salesByCategory },
    ],
    [
      {
        title: 'Orders by day',
        size: 4,
        template: 'bar',
        read: async () => (await periods(14, 1)).map(({ day, orders }) => ({ day, orders: orders.length })),
      },
      {
        title: 'Latest orders',
        size: 4,
        template: 'table',
        format: money,
        href: '#/orders',
        read: latestOrders,
      },
      { title: 'Lowest stock', size: 4, template: 'list', href: '#/products', read: lowStock },
    ],
  ],
};
