import { html } from './acp.js';

export default {
  collections: {
    Orders: {
      recordLabel: ({ reference }) => `Order ${reference}`,
      fields: { reference: { render: (value) => html`<code>${value}</code>` } },
    },
  },
  pages: {
    Dashboard: { widgets: { Greeting: { template: ({ name }) => html`<p>Hello, <b>${name}</b></p>` } } },
  },
};
