import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Source } from '../../data/source.js';
import { listText } from '../../i18n/list-messages.js';
import { labelOf } from '../../model/collection.js';
import type { Key, Row } from '../../model/config.js';
import { encodeKey, keyOf } from '../../model/key.js';
import { valueAt } from '../../model/path.js';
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
  isSelected?(key: Key): boolean;
}

export const modeFor = (source: Source, record: Row): 'edit' | 'show' =>
  source.can('update', record) ? 'edit' : 'show';

const editIcon = icon(pencilIcon);
const showIcon = icon(chevronRightIcon, 'mirror');
const deleteIcon = icon(trashIcon);

/** Rows carry no listeners and no keys, so a new page only changes their text. */
export function rowViews(
  records: readonly Row[],
  { source, columns, hrefOf, openId, isSelected }: RowContext,
): TemplateResult[] {
  const { collection, wording } = source;
  return records.map((record) => {
    const key = keyOf(collection, record);
    const keyed = key !== undefined;
    const name = { name: labelOf(collection, record) };
    const mode = modeFor(source, record);
    const openLabel = wording.say(mode === 'edit' ? listText.editRecord : listText.showRecord, name);
    const selected = keyed && isSelected?.(key);
    const open = keyed && openId !== undefined && encodeKey(collection, key) === openId;

    const cells = columns.map(({ field, label, display, className, links }) => {
      const value = valueAt(record, field.name);
      const content = display.content(value, record);
      return html`<td part="cell" class=${className} data-label=${label}>
        ${
          links && keyed
            ? html`<a
                data-action="open"
                href=${hrefOf({ mode, key })}
                aria-label=${isEmpty(value) ? openLabel : nothing}
                >${content}</a
              >`
            : content
        }
      </td>`;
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
      ? html`<button class="quiet" data-action="open" aria-label=${openLabel}>
            ${mode === 'edit' ? editIcon : showIcon}</button
          >${deleteButton}`
      : nothing;

    return html`<tr
      part="row"
      class=${open || selected ? 'marked' : nothing}
      aria-current=${open ? 'true' : nothing}
    >
      ${
        isSelected ? html`<td class="select">${checkbox}</td>` : nothing
      }${cells}${source.keyless ? nothing : html`<td class="actions">${actions}</td>`}
    </tr>`;
  });
}
