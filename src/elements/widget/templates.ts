import { html, nothing } from 'lit';
import { replyText } from '../../i18n/reply-messages.js';
import { widgetText } from '../../i18n/widget-messages.js';
import { safeUrl } from '../../model/link.js';
import { isNil, isObject, toText } from '../../model/plain.js';
import { isNumeric } from '../../model/values/numeric.js';
import { dataTable, noData, requireRows, valueFormat, wrongData, type Template } from './data.js';
import { stat } from './stat.js';

const text: Template = (data, view) => {
  if (data !== null && typeof data !== 'string' && !isNumeric(data))
    throw wrongData(data, view, replyText.aString);
  return html`<p class="text">${data}</p>`;
};

const list: Template = (data, view) => {
  if (data === null) return noData(view);
  if (!Array.isArray(data)) throw wrongData(data, view, widgetText.someItems);
  const format = valueFormat(view);
  const item = (entry: unknown): unknown => {
    const { label, value, href } = isObject(entry)
      ? entry
      : { label: entry, value: undefined, href: undefined };
    const name = isObject(label) ? view.wording.text(label as Record<string, string>) : toText(label);
    const url = safeUrl(href);
    return html`<li>
      <span>${url ? html`<a href=${url}>${name}</a>` : name}</span
      >${isNil(value) ? nothing : html` <b>${format(value)}</b>`}
    </li>`;
  };
  return data.length
    ? html`<ul class="items">
        ${data.map(item)}
      </ul>`
    : noData(view);
};

const table: Template = (data, view) => {
  const rows = requireRows(data, view);
  return rows.length ? dataTable(rows, view) : noData(view);
};

/** The templates that need no more code than this. */
export const plainTemplates = new Map(Object.entries({ stat, text, list, table }));
