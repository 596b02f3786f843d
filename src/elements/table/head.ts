import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Source } from '../../data/source.js';
import { listText } from '../../i18n/list-messages.js';
import type { Sort } from '../../model/query.js';
import { arrowUpIcon, icon } from '../../ui/icons.js';
import type { Column, Widths } from './columns.js';

export interface Head {
  source: Source;
  columns: readonly Column[];
  widths: Widths;
  sort: readonly Sort[];
  sortBy(field: string, adding: boolean): void;
  leadHeading?: string;
  /** The share of the rows that is selected, from 0 to 1. Without it, there are no checkboxes. */
  selected?: number;
  /** Absent while there are no rows to select. */
  selectAll?(event: Event): unknown;
  /** The pixels that the collection's own row actions take. Without it, there is no column of buttons. */
  actionsWidth?: number;
}

export function headView({
  source,
  columns,
  widths,
  sort,
  sortBy,
  leadHeading,
  selected,
  selectAll,
  actionsWidth,
}: Head): TemplateResult {
  const { wording } = source;
  const unseen = (text: string): TemplateResult => html`<span class="unseen">${text}</span>`;
  const header = (column: Column): TemplateResult => {
    const { field, label, className } = column;
    const rank = sort.findIndex((entry) => entry.field === field.name);
    const direction = sort[rank]?.direction;
    const button = html`<button
      title=${source.collection.supports?.sort === 'single' ? nothing : wording.say(listText.sortHint)}
      @click=${(event: MouseEvent) => sortBy(field.name, event.shiftKey)}
    >
      ${label}${icon(arrowUpIcon)}${direction && sort.length > 1 ? html`<small aria-hidden="true">${wording.number(rank + 1)}</small>` : nothing}
    </button>`;
    return html`<th
      part="header-cell"
      scope="col"
      class=${className}
      aria-sort=${direction ? `${direction}ending` : nothing}
      .style=${`width:${widths.of(column)}`}
    >
      ${field.sortable ? button : label}
    </th>`;
  };
  const checkbox = html`<th class="select" scope="col">
    <input
      type="checkbox"
      aria-label=${wording.say(listText.selectPage)}
      ?disabled=${!selectAll}
      .checked=${live(selected === 1)}
      .indeterminate=${live(Boolean(selected) && selected !== 1)}
      @click=${selectAll}
    />
  </th>`;
  const headings = [listText.editHeading, listText.deleteHeading].map((heading) => wording.say(heading));
  const least = `${Math.max(104, headings.join('').length * 8 + 32) + (actionsWidth ?? 0)}px`;
  // Spare room goes to the last column, so that widths which were set in pixels hold.
  const width = columns.some(({ width, field }) => width ?? Number(field.width))
    ? `max(${least},100cqi - ${columns.map(widths.of).join(' - ')} - ${(selected === undefined ? 0 : 48) + (leadHeading ? 40 : 0)}px)`
    : least;
  const actions = html`<th class="actions" scope="col" .style=${`width:${width}`}>
    ${headings.join('') ? headings.map((heading) => html`<span>${heading}</span>`) : unseen(wording.say(listText.actions))}
  </th>`;
  return html`<tr>
    ${leadHeading ? html`<th class="lead" scope="col">${unseen(leadHeading)}</th>` : nothing}${selected === undefined ? nothing : checkbox}${columns.map(header)}${actionsWidth === undefined ? nothing : actions}
  </tr>`;
}
