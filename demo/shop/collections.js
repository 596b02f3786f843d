import { Filter, Validate } from '../../dist/acp.js';
import { backend } from './backend.js';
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
    customer: { required: true, filter: Filter.trim },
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
    total: { type: 'decimal', required: true, min: 0, format: money },
    placedAt: { type: 'datetime', label: 'Placed', required: true, default: () => new Date().toISOString() },
    shipping: {
      input: 'buttons',
      required: true,
      default: 'standard',
      options: { standard: 'Standard', express: 'Express', pickup: 'Pick-up' },
    },
    gift: { input: 'switch', label: 'Gift wrap', showIn: inForms },
    note: { type: 'text', hint: 'Only staff see this.', showIn: inForms },
  },
  can: { delete: ({ record }) => record.status !== 'delivered' },
  ...backend.orders,
};

const products = {
  name: 'Products',
  icon: 'package',
  group: 'Shop',
  fields: {
    id: { type: 'auto', showIn: [] },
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
    published: { input: 'switch', default: true },
    description: { type: 'text' },
  },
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

export const collections = [orders, products, customers];
