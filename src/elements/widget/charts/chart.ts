import { html, type TemplateResult } from 'lit';
import { AsyncDirective, directive } from 'lit/async-directive.js';
import { widgetText } from '../../../i18n/widget-messages.js';
import type { Row } from '../../../model/config.js';
import { valueAt } from '../../../model/path.js';
import { toArray } from '../../../model/plain.js';
import { dataTable, noData, requireRows, type TemplateView } from '../data.js';
import { toNumber } from '../stat.js';
import { Canvas, type Plot } from './canvas.js';

/** Keeps one chart for as long as its widget is on the page. */
class Drawn extends AsyncDirective {
  readonly #canvas = new Canvas();

  render(plot: Plot): HTMLElement {
    this.#canvas.show(plot);
    return this.#canvas.element;
  }

  protected override disconnected(): void {
    this.#canvas.stop();
  }

  protected override reconnected(): void {
    this.#canvas.show();
  }
}

const drawn = directive(Drawn);

/** The columns to plot. Unless named, `x` is the first and `y` all others that hold numbers. */
function axesOf(rows: Row[], { config, wording }: TemplateView): { x: string; y: string[] } {
  const names = [...new Set(rows.flatMap((row) => Object.keys(row)))];
  const x = config.x ?? names[0] ?? '';
  const y = config.y
    ? [...toArray(config.y)]
    : names.filter((name) => name !== x && rows.some((row) => toNumber(row[name]) !== null));
  for (const name of [x, ...y]) {
    if (rows.some((row) => valueAt(row, name) !== undefined)) continue;
    throw new Error(
      wording.say(widgetText.noColumn, { option: name === x ? 'x' : 'y', name, names: names.join(', ') }),
    );
  }
  return { x, y };
}

/** A line, area, bar or donut chart, and its data as a table. */
export function chart(data: unknown, view: TemplateView): TemplateResult {
  const rows = requireRows(data, view);
  if (!rows.length) return noData(view);
  const { x, y } = axesOf(rows, view);
  if (!y.some((name) => rows.some((row) => toNumber(valueAt(row, name)) !== null))) return noData(view);
  return html`${drawn({ rows, x, y, view })}
    <details>
      <summary>${view.wording.say(widgetText.chartData)}</summary>
      ${dataTable(rows, view, [x, ...y])}
    </details>`;
}
