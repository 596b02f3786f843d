import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Source } from '../../data/source.js';
import { listText } from '../../i18n/list-messages.js';
import { labelOf } from '../../model/collection.js';
import type { Key, Row } from '../../model/config.js';
import type { Field } from '../../model/field.js';
import { encodeKey, keyOf } from '../../model/key.js';
import { isEmpty } from '../../model/plain.js';
import type { RecordRoute } from '../../model/route.js';
import { chevronRightIcon, icon, pencilIcon, trashIcon } from '../../ui/icons.js';
import type { Column } from './columns.js';

export interface RowContext {
  source: Source;
  columns: readonly Column[];
  hrefOf(route: RecordRoute): string;
  /** The encoded key of the record that is open. */
  openId?: string;
  /** The encoded key of the record that has just been saved. */
  savedId?: string;
  isSelected?(key: Key): boolean;
  /** Draws the collection's own actions for a row. */
  actionsFor?(record: Row): unknown;
  /** Rows end in a cell of buttons. */
  withActions: boolean;
  lead?(record: Row): unknown;
  cell?(record: Row, field: Field): unknown;
}

const editIcon = icon(pencilIcon);
const showIcon = icon(chevronRightIcon, 'mirror');
const deleteIcon = icon(trashIcon);

/** Rows carry no listeners and no keys, so a new page only changes their text. Cells have no white space to lay out. */
export function rowViews(
  records: readonly Row[],
  { source, columns, hrefOf, openId, savedId, isSelected, actionsFor, withActions, lead, cell }: RowContext,
  first?: number,
): TemplateResult[] {
  const { collection, wording } = source;
  const linked = columns.some((column) => column.links);
  return records.map((record, at) => {
    const key = keyOf(collection, record);
    const keyed = key !== undefined;
    const name = { name: labelOf(collection, record) };
    const mode = source.modeFor(record);
    const openLabel = wording.say(mode === 'edit' ? listText.editRecord : listText.showRecord, name);
    const selected = keyed && isSelected?.(key);
    const id = keyed && (openId ?? savedId) !== undefined && encodeKey(collection, key);
    const open = id === openId;

    const href = keyed && (collection.links?.record ? source.hrefOf(record) : hrefOf({ mode, key }));
    // With no column to bear the link, the row's first button is one.
    const picture = mode === 'edit' ? editIcon : showIcon;
    const opener = linked
      ? html`<button class="quiet" data-action="open" aria-label=${openLabel}>${picture}</button>`
      : html`<a class="quiet" data-action="open" href=${href} aria-label=${openLabel}>${picture}</a>`;

    const cells = columns.map(({ field, label, display, valueIn, className, links }) => {
      const value = valueIn(record);
      const content = cell?.(record, field) ?? display.content(value, record);
      const linkLabel = isEmpty(value) ? openLabel : nothing;
      // prettier-ignore
      return html`<td part="cell" class=${className} data-label=${label}>${
        links && href ? html`<a data-action="open" href=${href} aria-label=${linkLabel}>${content}</a>` : content
      }</td>`;
    });
    const checkbox =
      keyed && isSelected
        ? html`<input
            type="checkbox"
            data-action="select"
            aria-label=${wording.say(listText.selectRecord, name)}
            .checked=${live(selected)}
          />`
        : nothing;
    const deleteButton =
      keyed && source.can('delete', record)
        ? html`<button
            class="quiet"
            data-action="delete"
            aria-label=${wording.say(listText.deleteRecord, name)}
          >
            ${deleteIcon}
          </button>`
        : nothing;
    const actions = keyed
      ? html`${actionsFor?.(record)}${collection.view === 'log' ? nothing : opener}${deleteButton}`
      : nothing;

    return html`<tr
      part="row"
      .record=${record}
      aria-rowindex=${first === undefined ? nothing : first + at + 2}
      class=${open || selected ? 'marked' : id === savedId ? 'saved' : nothing}
      aria-current=${open ? 'true' : nothing}
    >
      ${lead ? html`<td class="lead">${lead(record)}</td>` : nothing}${
        isSelected ? html`<td class="select">${checkbox}</td>` : nothing
      }${cells}${withActions ? html`<td class="actions">${actions}</td>` : nothing}
    </tr>`;
  });
}
