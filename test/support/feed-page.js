import { expect, openWith } from './list-page.js';

/** Runs in the page: `length` generated records, which `window.server` can break, hold up or change. */
function generated({ element }, { length, mode = 'total', cap = Infinity, config }) {
  const server = (window.server = { length, names: {}, failing: false });
  const record = (id) => ({ id, name: server.names[id] ?? `Item ${id}`, kind: id % 7 ? null : 'odd' });
  function read(query) {
    if (server.failing) throw new Error('Down');
    const start = mode === 'cursor' ? Number(query.cursor ?? 0) : query.start;
    const total = query.search ? 300 : server.length;
    const end = Math.min(total, start + Math.min(cap, query.limit));
    const records = Array.from({ length: end - start }, (_, at) => record(start + at + 1));
    if (mode === 'cursor') return { records, next: end < total ? `${end}` : null };
    return mode === 'total' ? { records, total } : records;
  }
  const collection = {
    name: 'Items',
    paging: 'scroll',
    fields: { id: { type: 'auto' }, name: {}, kind: { options: ['odd'] } },
    read,
    readOne: record,
    update: (id, { name }) => ((server.names[id] = name), record(id)),
    delete: () => true,
    ...(mode === 'count' && { count: () => Promise.resolve(server.gate).then(() => server.length) }),
    ...config,
  };
  Object.assign(element, { collections: [collection], config: collection });
}

export const openGenerated = (t, data, options) => openWith(t, generated, { data, ...options });

export const rowAt = (page, position) => page.locator(`tbody tr[aria-rowindex="${position + 1}"]`);

/** The rows under the header, once all that are drawn have been read: each one's position, top and cells. */
export async function rowsInView(page) {
  const look = (table) => {
    const box = table.getBoundingClientRect();
    const all = [...table.shadowRoot.querySelectorAll('tbody tr')];
    if (all.length >= 200) throw new Error(`${all.length} rows are in the page.`);
    const rows = all
      .map((row) => ({
        position: row.ariaRowIndex - 1,
        top: row.getBoundingClientRect().top - box.top,
        height: row.getBoundingClientRect().height,
        cells: [...row.querySelectorAll('[data-label]')].map((cell) => cell.textContent.trim()),
      }))
      .filter(({ top, height }) => top + height > 0 && top < box.height);
    const covered = rows[0]?.top < 60 && rows.at(-1).top + rows.at(-1).height > box.height - 60;
    return covered && rows.every(({ cells }) => cells.length) ? rows : undefined;
  };
  let rows;
  await expect
    .poll(async () => (rows = await page.locator('acp-table').evaluate(look)), { intervals: [20] })
    .toBeTruthy();
  return rows;
}

/** As a drag of the scroll bar does. Headless browsers draw none to take hold of. */
export const jumpTo = (page, fraction) =>
  page.locator('acp-table').evaluate(
    (table, part) =>
      new Promise((resolve) => {
        table.scrollTop = part * (table.scrollHeight - table.clientHeight);
        requestAnimationFrame(() => requestAnimationFrame(resolve));
      }),
    fraction,
  );
