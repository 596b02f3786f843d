import { html, type TemplateResult } from 'lit';
import { describeWrongReply } from '../../data/wrong-reply.js';
import { listText } from '../../i18n/list-messages.js';
import { widgetText } from '../../i18n/widget-messages.js';
import type { Message, Wording } from '../../i18n/wording.js';
import type { Row } from '../../model/config.js';
import { normalizeField } from '../../model/field.js';
import { inferFields } from '../../model/infer.js';
import type { WidgetConfig } from '../../model/page-config.js';
import { valueAt } from '../../model/path.js';
import { isEmpty, isObject, toArray } from '../../model/plain.js';
import { isNumeric } from '../../model/values/numeric.js';
import { formatterFor } from '../../model/values/types.js';

export interface TemplateView {
  config: WidgetConfig;
  wording: Wording;
}

/** Draws a widget's data. It throws, with a message for the user, on data that it cannot show. */
export type Template = (data: unknown, view: TemplateView) => unknown;

export function wrongData(got: unknown, { config, wording }: TemplateView, expected: Message): Error {
  const params = { template: String(config.template), expected: wording.say(expected) };
  return new Error(
    describeWrongReply(wording, { message: 'wrongWidgetData', operation: 'read', got, params }),
  );
}

export function requireRows(data: unknown, view: TemplateView): Row[] {
  // What a collection's `read` returns will do.
  const rows = isObject(data) && Array.isArray(data.records) ? data.records : data === null ? [] : data;
  if (Array.isArray(rows) && rows.every(isObject)) return rows;
  throw wrongData(Array.isArray(rows) ? rows.find((row) => !isObject(row)) : data, view, widgetText.someRows);
}

export const noData = ({ wording }: TemplateView): TemplateResult =>
  html`<p class="muted nothing">${wording.say(widgetText.noData)}</p>`;

/** Shows a number in the widget's `format`, and anything else as it is. */
export function valueFormat({ config, wording }: TemplateView): (value: unknown) => string {
  const format = formatterFor(normalizeField('value', { type: 'number', format: config.format }), wording);
  return (value) =>
    isEmpty(value) || Number.isNaN(value) ? '—' : isNumeric(value) ? format(value) : String(value);
}

export interface DataColumn {
  name: string;
  label: string;
  numeric: boolean;
  text(row: Row): string;
}

/** The columns that rows have. `format` applies to those in `y`, or with no `y` to all numbers. */
export function dataColumns(
  rows: readonly Row[],
  view: TemplateView,
  names?: readonly string[],
): DataColumn[] {
  const { wording, config } = view;
  const inferred = inferFields(rows, {});
  const formatted = valueFormat(view);
  return (names ?? Object.keys(inferred)).map((name) => {
    const field = normalizeField(name, inferred[name] ?? {});
    const measured = config.y
      ? toArray(config.y).includes(name)
      : field.type === 'number' && name !== config.x;
    const format = measured && config.format ? formatted : formatterFor(field, wording);
    const text = (row: Row): string => {
      const value = valueAt(row, name);
      return typeof value === 'boolean'
        ? wording.say(value ? listText.yes : listText.no)
        : isEmpty(value)
          ? '—'
          : format(value);
    };
    return { name, label: wording.text(field.label), numeric: measured || field.type === 'number', text };
  });
}

export function dataTable(
  rows: readonly Row[],
  view: TemplateView,
  names?: readonly string[],
): TemplateResult {
  const columns = dataColumns(rows, view, names);
  const align = ({ numeric }: DataColumn): string => (numeric ? 'end' : '');
  return html`<div class="scroller" tabindex="0">
    <table aria-label=${view.wording.text(view.config.title) || view.wording.say(widgetText.chartData)}>
      <thead>
        <tr>
          ${columns.map((column) => html`<th scope="col" class=${align(column)}>${column.label}</th>`)}
        </tr>
      </thead>
      <tbody>
        ${rows.map(
          (row) =>
            html`<tr>
              ${columns.map((column) => html`<td class=${align(column)}>${column.text(row)}</td>`)}
            </tr>`,
        )}
      </tbody>
    </table>
  </div>`;
}
