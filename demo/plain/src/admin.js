import { html, memory } from '/node_modules/acp-elements/dist/acp.js';
import { seed, signed } from '/bookshelf/books.js';
import './components.js';

const api = memory(seed, { persist: 'bookshelf' });

const booksFor = (editor) => ({
  name: 'Books',
  pageSize: 10,
  fields: {
    id: { type: 'auto' },
    title: { required: true },
    author: {},
    rating: { type: 'integer', input: 'star-rating' },
    editor: { showIn: 'list' },
    edited: { showIn: 'list', render: (time) => html`<time-ago .time=${time}></time-ago>` },
  },
  ...api,
  create: (book) => api.create(signed(book, editor)),
  update: (id, book) => api.update(id, signed(book, editor)),
});

/** Brings a copy of the admin's template to life. */
export function startAdmin(view, editorChoice) {
  const admin = view.querySelector('acp-admin');
  const activity = view.querySelector('.activity');

  function show(text) {
    activity.textContent = text;
    admin.collections = [booksFor(editorChoice.value)];
  }

  admin.addEventListener('acp-change', ({ detail }) => show(`Changing ${detail.field}`));
  admin.addEventListener('acp-create', ({ detail }) => show(`Added ${detail.record.title}`));
  admin.addEventListener('acp-update', ({ detail }) => show(`Saved ${detail.record.title}`));
  editorChoice.onchange = () => show(activity.textContent);
  show('Ready');
}
