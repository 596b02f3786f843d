// The data and wording that the plain, React, Vue and Angular apps share.
const shelf = {
  'Jane Austen': ['Emma', 'Persuasion', 'Mansfield Park', 'Pride and Prejudice'],
  'Charles Dickens': ['Bleak House', 'Great Expectations', 'Hard Times', 'Little Dorrit'],
  'George Eliot': ['Middlemarch', 'Silas Marner', 'Adam Bede', 'Daniel Deronda'],
  'Thomas Hardy': ['Jude the Obscure', 'The Woodlanders', 'The Return of the Native'],
  'Edith Wharton': ['Ethan Frome', 'The House of Mirth', 'The Age of Innocence'],
  'H. G. Wells': ['The Time Machine', 'Kipps', 'The Invisible Man'],
  'Virginia Woolf': ['Orlando', 'The Waves', 'To the Lighthouse'],
};

const HOUR = 3_600_000;

export const seed = Object.entries(shelf)
  .flatMap(([author, titles]) => titles.map((title) => ({ title, author })))
  .map((book, index) => ({
    id: index + 1,
    ...book,
    rating: ((index * 2 + 3) % 5) + 1,
    editor: index % 3 ? 'Day shift' : 'Night shift',
    edited: new Date(Date.now() - (index + 1) ** 2 * HOUR).toISOString(),
  }));

export const editors = ['Day shift', 'Night shift'];

export const stars = [1, 2, 3, 4, 5];

/**
 * A book as `editor` saves it now.
 * @template Book
 * @param {Book} book
 * @param {string} editor
 */
export const signed = (book, editor) => ({ ...book, editor, edited: new Date().toISOString() });

const relative = new Intl.RelativeTimeFormat('en', { numeric: 'auto' });

/**
 * Such as "3 hours ago".
 * @param {string} time
 * @param {number} now
 */
export function ago(time, now) {
  const hours = Math.max(0, now - Date.parse(time)) / HOUR;
  if (hours < 1) return relative.format(-Math.floor(hours * 60), 'minute');
  return hours < 24
    ? relative.format(-Math.floor(hours), 'hour')
    : relative.format(-Math.floor(hours / 24), 'day');
}

/**
 * Inline, since a page's style sheets do not reach into the admin.
 * @param {boolean} lit
 */
export const starStyle = (lit) => ({
  padding: '0 3px',
  border: 'none',
  background: 'none',
  color: lit ? 'light-dark(#b45309, #fbbf24)' : 'GrayText',
  fontSize: '24px',
  cursor: 'pointer',
});
