import { Filter, Validate } from '../../dist/acp.js';
import { backend, orderLines, readOrders } from './backend.js';
import { categories, countries } from './seed.js';

export const money = { style: 'currency', currency: 'USD' };
const inForms = ['create', 'edit', 'show'];

const orders = {
  name: 'Orders',
  icon: 'shopping-cart',
  group: 'Shop',
  sort: [{ field: 'placedAt', direction: 'desc' }],
  fields: {
    id: { type: 'auto', showIn: [] },
    reference: { required: true, editable: 'create', placeholder: 'FH-20001', validate: Validate.unique },
    customerId: { to: 'Customers', required: true },
    status: {
      required: true,
      default: 'pending',
      options: [
        { value: 'pending', label: 'Pending', color: '#d97706' },
        { value: 'paid', label: 'Paid', color: '#2563eb' },
        { value: 'shipped', label: 'Shipped', color: '#7c3aed' },
        { value: 'delivered', label: 'Delivered', color: '#16a34a' },
        { value: 'cancelled', label: 'Cancelled' },
        { value: 'refunded', label: 'Refunded', color: '#dc2626' },
      ],
    },
    total: {
      type: 'decimal',
      editable: false,
      default: '0.00',
      format: money,
      showIn: ['list', 'edit', 'show'],
      tooltip: 'The sum of the lines, worked out when you save.',
    },
    placedAt: { type: 'datetime', label: 'Placed', required: true, default: () => new Date().toISOString() },
    shipping: {
      input: 'buttons',
      required: true,
      default: 'standard',
      options: { standard: 'Standard', express: 'Express', pickup: 'Pick-up' },
    },
    gift: { input: 'switch', label: 'Gift wrap', showIn: inForms },
    giftMessage: { max: 200, when: ({ record }) => record.gift, showIn: inForms },
    note: { type: 'text', hint: 'Only staff see this.', showIn: inForms },
  },
  presets: [
    { label: 'To ship', filter: { status: { eq: 'paid' } } },
    { label: 'Unpaid', filter: { status: { eq: 'pending' } } },
    { label: 'Returns', filter: { status: { in: ['cancelled', 'refunded'] } } },
  ],
  filters: [
    {
      name: 'size',
      label: 'Order size',
      options: { small: 'Under $50', large: '$500 or more' },
      toFilter: (size) => ({ total: size === 'small' ? { lt: '50' } : { gte: '500' } }),
    },
  ],
  children: [{ collection: 'OrderLines', field: 'orderId', label: 'Lines' }],
  layout: [
    {
      tab: 'Order',
      columns: 2,
      fields: ['reference', 'customerId', 'status', 'placedAt', 'OrderLines', 'total'],
    },
    { tab: 'Delivery', fields: ['shipping', 'gift', 'giftMessage', 'note'] },
  ],
  actions: [
    {
      label: 'Mark as shipped',
      icon: 'truck',
      on: 'record',
      visible: ({ record }) => record.status === 'paid',
      async run({ record, collection }) {
        await backend.orders.update(record.id, { ...record, status: 'shipped' }, { collection });
        return `${record.reference} is on its way.`;
      },
    },
  ],
  can: { delete: ({ record }) => record.status !== 'delivered' },
  ...backend.orders,
  read: readOrders,
};

const lines = {
  name: 'OrderLines',
  singular: 'Line',
  disableCrud: true,
  fields: {
    id: { type: 'auto' },
    orderId: { to: 'Orders', required: true },
    productId: { to: 'Products', required: true },
    quantity: { type: 'integer', required: true, min: 1, default: 1 },
    price: { type: 'decimal', min: 0, format: money, placeholder: 'List price' },
  },
  ...orderLines,
};

const products = {
  name: 'Products',
  icon: 'package',
  inlineEdit: true,
  group: 'Shop',
  fields: {
    id: { type: 'auto', showIn: [] },
    image: { type: 'file', accept: 'image/*', max: 2_000_000, filterable: false },
    name: { required: true, max: 80, filter: Filter.trim },
    sku: {
      label: 'SKU',
      required: true,
      hint: 'Three letters, a hyphen and four digits.',
      filter: (sku) => sku.trim().toUpperCase(),
      pattern: '[A-Z]{3}-\\d{4}',
      validate: Validate.unique,
    },
    category: { required: true, options: categories },
    price: { type: 'decimal', required: true, min: 0, format: money },
    stock: { type: 'integer', required: true, min: 0, default: 0 },
    tags: { input: 'tags', of: { filter: (tag) => tag.toLowerCase() } },
    published: { input: 'switch', default: true },
    description: { type: 'text', showIn: inForms },
  },
  layout: [
    'name',
    'image',
    'description',
    'tags',
    'published',
    { section: 'Stock and price', columns: 2, fields: ['sku', 'category', 'price', 'stock'] },
  ],
  ...backend.products,
};

const customers = {
  name: 'Customers',
  icon: 'users',
  group: 'Shop',
  fields: {
    id: { type: 'auto', showIn: [] },
    name: { required: true, filter: Filter.trim },
    email: { input: 'email', required: true, validate: Validate.unique },
    city: {},
    country: { options: countries },
    tier: {
      input: 'radio',
      required: true,
      default: 'standard',
      options: [
        { value: 'standard', label: 'Standard' },
        { value: 'plus', label: 'Plus', color: '#7c3aed' },
        { value: 'trade', label: 'Trade', color: '#0d9488' },
      ],
    },
    joined: { type: 'date' },
    newsletter: { type: 'bool', showIn: inForms },
    notes: { type: 'text', showIn: inForms },
  },
  ...backend.customers,
};

export const collections = [orders, lines, products, customers];
