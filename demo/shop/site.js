import { backend, readVisits, subscribeToActivity } from './backend.js';
import { categories, countries } from './seed.js';

const featured = {
  name: 'Featured',
  singular: 'Feature',
  icon: 'star',
  group: 'Site',
  orderedBy: 'position',
  inlineEdit: true,
  fields: {
    id: { type: 'auto', showIn: [] },
    title: { required: true },
    category: { options: categories },
    live: { input: 'switch' },
    position: { type: 'integer', showIn: [] },
  },
  ...backend.featured,
};

const visits = {
  name: 'Visits',
  icon: 'globe',
  group: 'Site',
  paging: 'scroll',
  pageSize: 100,
  recordLabel: 'page',
  fields: {
    id: { type: 'auto', label: 'Visit' },
    page: {},
    source: { options: ['Search', 'Direct', 'Newsletter', 'Social'] },
    country: { options: countries },
    seconds: { type: 'integer' },
    at: { type: 'datetime', label: 'When' },
  },
  read: readVisits,
};

const activity = {
  name: 'Activity',
  icon: 'activity',
  group: 'Site',
  view: 'log',
  pageSize: 50,
  recordLabel: 'subject',
  fields: {
    id: { type: 'auto', showIn: [] },
    at: { type: 'datetime', label: 'When' },
    level: {
      options: [
        { value: 'info', label: 'Info' },
        { value: 'warning', label: 'Warning', color: '#d97706' },
        { value: 'error', label: 'Error', color: '#dc2626' },
      ],
    },
    event: {},
    subject: {},
    details: { type: 'json' },
  },
  read: backend.activity.read,
  subscribe: subscribeToActivity,
};

export const siteCollections = [featured, visits, activity];
