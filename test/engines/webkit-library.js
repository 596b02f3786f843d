/** Runs in the page: a library of 60 books, and a note of every problem and download. */
function setUp({ memory }) {
  const problems = (window.problems = []);
  addEventListener('error', ({ message }) => problems.push(message));
  addEventListener('unhandledrejection', ({ reason }) => problems.push(`Rejected: ${reason}`));
  addEventListener('securitypolicyviolation', ({ violatedDirective }) => problems.push(violatedDirective));
  addEventListener('acp-error', ({ detail }) => problems.push(`acp-error: ${detail.error}`));

  // WebDriver cannot answer the system's question of where to save, so the file is taken just before it.
  const blobs = new Map();
  const { createObjectURL } = URL;
  URL.createObjectURL = (blob) => {
    const url = createObjectURL(blob);
    return (blobs.set(url, blob), url);
  };
  window.downloads = [];
  HTMLAnchorElement.prototype.click = function () {
    window.downloads.push({ name: this.download, blob: blobs.get(this.href) });
  };

  const books = memory(
    Array.from({ length: 60 }, (_, at) => ({
      id: at + 1,
      title: `Book ${at + 1}`,
      published: '2020-03-10',
      price: at + 1.5,
      binding: at % 20 ? 'Paper' : 'Cloth',
      author: 1,
      shelf: 'kept',
    })),
  );
  window.stored = async (id) => (await books.read()).records.find((book) => book.id === id) ?? null;
  const id = { type: 'auto' };
  const fields = {
    id,
    title: { required: true },
    published: { type: 'date' },
    price: { type: 'number', min: 0 },
    binding: { options: ['Paper', 'Cloth'] },
    author: { to: 'Authors' },
  };
  // Too many for a plain select, so they get the picker.
  const others = Array.from({ length: 60 }, (_, at) => `Author ${at + 4}`);
  const authors = ['Austen', 'Brontë', 'Carroll', ...others].map((name, at) => ({ id: at + 1, name }));
  document.querySelector('acp-admin').collections = [
    { name: 'Books', fields, ...books },
    { name: 'Authors', fields: { id, name: {} }, ...memory(authors) },
  ];
}

/** Options for `serveSite`. */
export const library = {
  html: '<acp-admin heading="Library"></acp-admin>',
  script: `import * as ACP from '/dist/acp.js'; (${setUp})(ACP);`,
};
