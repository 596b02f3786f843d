import { html, type TemplateResult } from 'lit';
import type { Source } from '../../data/source.js';
import type { Row } from '../../model/config.js';
import type { Field } from '../../model/field.js';
import { valueAt } from '../../model/path.js';
import { isEmpty, toJson } from '../../model/plain.js';
import { displayFor } from '../display.js';

/** A field's label and its value in full, for reading. */
export function shownField(source: Source, field: Field, record: Row): TemplateResult {
  const value = valueAt(record, field.name);
  const json = field.type === 'json' && !field.render && !field.format && !isEmpty(value);
  return html`<dl class="shown" part="field">
    <dt part="label">${source.wording.text(field.label)}</dt>
    <dd class=${json ? 'code' : ''}>
      ${json ? toJson(value, 2) : displayFor(source, field).content(value, record)}
    </dd>
  </dl>`;
}
