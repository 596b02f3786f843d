import { html, type TemplateResult } from 'lit';
import { isEmpty, toJson } from '../model/plain.js';
import { displayFor } from './display.js';
import type { Editor } from './editor.js';
import { richDisplay } from './rich-display.js';

const MOST_ITEMS = 100;

/** A field's label and its value in full, for reading. */
export function shownView(editor: Editor): TemplateResult {
  const { field, value, owner, wording } = editor;
  const json = field.type === 'json' && !field.render && !field.format && !isEmpty(value);
  const display = displayFor(owner.source, field, { changed: editor.redraw, most: MOST_ITEMS, richDisplay });
  return html`<dl class="shown">
    <dt part="label">${wording.text(field.label)}</dt>
    <dd class=${json ? 'code' : ''}>${json ? toJson(value, 2) : display.content(value, owner.record())}</dd>
  </dl>`;
}
