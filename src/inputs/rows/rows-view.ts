import { html, nothing, type TemplateResult } from 'lit';
import { icon, plusIcon } from '../../ui/icons.js';
import { repeat } from '../../ui/repeat.js';
import type { Editor } from '../editor.js';
import type { FormState } from '../form-state.js';

/** This many plain fields fit on one line, under one row of labels. */
const MOST_ON_A_LINE = 4;

export interface RowView {
  state: FormState;
  name: string;
  buttons: unknown;
  /** Stands in for the fields. */
  instead?: unknown;
  below?: unknown;
}

/** Rows of fields. Each row keeps its own elements, so values and messages go where it goes. */
export function rowsView(editor: Editor, rows: RowView[], footer: unknown): TemplateResult {
  const row = ({ state, name, buttons, instead, below }: RowView): TemplateResult => {
    const editors = [...state.editors.values()];
    const line =
      editors.length <= MOST_ON_A_LINE && !editors.some((one) => one.control.wide || one.field.when);
    return html`<div
      class=${instead ? 'row gone' : line ? 'row line' : 'row'}
      part="form-row"
      role="group"
      aria-label=${name}
    >
      <div class="cells">
        ${
          instead ??
          repeat(
            editors,
            (one) => one.id,
            (one) => one.element,
          )
        }
      </div>
      <div class="row-buttons">${buttons}</div>
      ${below}
    </div>`;
  };
  return html`<div
    class="rows"
    role="group"
    aria-labelledby="${editor.id}-label"
    aria-describedby="${editor.id}-error"
  >
    ${repeat(rows, ({ state }) => state, row)}
    <div class="rows-footer">${footer}</div>
  </div>`;
}

export const addButton = (label: string, add: (() => void) | undefined): unknown =>
  add
    ? html`<button type="button" class="button add" part="button" @click=${add}>
        ${icon(plusIcon)}${label}
      </button>`
    : nothing;

/** Moves the focus to the button that adds a row, before the row that holds it goes. */
export const focusAdd = (editor: Editor): void =>
  editor.element.querySelector<HTMLElement>(':scope > .rows > .rows-footer > .add')?.focus();
