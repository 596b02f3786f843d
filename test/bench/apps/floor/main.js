// No library: rows are created once and reused, and an update only sets text nodes.
import '../plain.css';
import { columns, pageSize, read, readOne, statuses, wideFields, write } from '../../workload.js';
import { format, fromInput, inputTypes, toInput } from '../plain.js';

function h(tag, props, ...children) {
  const element = Object.assign(document.createElement(tag), props);
  element.append(...children);
  return element;
}

async function list() {
  let start = 0;
  let sort = { field: 'id', direction: 'asc' };
  const rows = [];
  const body = h('tbody');
  const range = new Text();
  const previous = h('button', { onclick: () => show(start - pageSize) }, 'Previous');
  const next = h('button', { id: 'next', onclick: () => show(start + pageSize) }, 'Next');
  const headers = columns.map(({ field, label }) =>
    h('th', {}, h('button', { name: field, onclick: () => sortBy(field) }, label)),
  );

  function sortBy(field) {
    sort = { field, direction: sort.field === field && sort.direction === 'asc' ? 'desc' : 'asc' };
    show(0);
  }
  function addRow() {
    const texts = columns.map(() => new Text());
    const onclick = () => (location.hash = `#/orders/${texts[0].data}`);
    body.append(h('tr', { onclick }, ...texts.map((text) => h('td', {}, text))));
    return texts;
  }
  async function show(from) {
    start = from;
    const { records, total } = await read({ start, limit: pageSize, sort: [sort] });
    records.forEach((record, r) => {
      const texts = (rows[r] ??= addRow());
      columns.forEach(({ field }, c) => (texts[c].data = format(field, record[field])));
    });
    for (; rows.length > records.length; rows.pop()) body.lastChild.remove();
    columns.forEach(
      ({ field }, c) => (headers[c].ariaSort = field === sort.field ? `${sort.direction}ending` : null),
    );
    range.data = ` ${start + 1}-${start + records.length} of ${total} `;
    previous.disabled = start === 0;
    next.disabled = start + pageSize >= total;
  }

  await show(0);
  const table = h('table', {}, h('thead', {}, h('tr', {}, ...headers)), body);
  return [h('h1', {}, 'Orders'), table, h('nav', {}, previous, range, next)];
}

async function form(resource, id) {
  const record = await readOne(resource, id);
  const fields =
    resource === 'wide' ? wideFields.map((field) => ({ field, label: field })) : columns.slice(1);
  const control = (name, value) =>
    name === 'status'
      ? h(
          'select',
          { name },
          ...statuses.map((status) => h('option', { selected: status === value }, status)),
        )
      : h('input', {
          name,
          type: inputTypes[name] ?? 'text',
          step: 'any',
          value: toInput(name, value),
          checked: value === true,
        });
  const oninput = ({ target }) => (record[target.name] = fromInput(target));
  async function onsubmit(event) {
    event.preventDefault();
    await write(resource, id, record);
    location.hash = '#/orders';
  }
  const labels = fields.map(({ field, label }) => h('label', {}, label, control(field, record[field])));
  return [h('h1', {}, 'Edit'), h('form', { oninput, onsubmit }, ...labels, h('button', {}, 'Save'))];
}

async function route() {
  const [, resource, id] = location.hash.split('/');
  document.querySelector('main').replaceChildren(...(await (id ? form(resource, id) : list())));
}
addEventListener('hashchange', route);
route();
