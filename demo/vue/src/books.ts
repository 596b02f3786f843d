import { defineCollection, html, memory } from 'acp-elements';
import { seed, signed } from '../../bookshelf/books.js';

const api = memory(seed, { persist: 'bookshelf' });

export const booksFor = (editor: string) =>
  defineCollection({
    name: 'Books',
    ...api,
    create: (book) => api.create(signed(book, editor)),
    update: (id, book) => api.update(id, signed(book, editor)),
    pageSize: 10,
    fields: {
      id: { type: 'auto' },
      title: { required: true },
      author: {},
      rating: { type: 'integer', input: 'star-rating' },
      editor: { showIn: 'list' },
      edited: { showIn: 'list', render: (time) => html`<time-ago .time=${time}></time-ago>` },
    },
  });
