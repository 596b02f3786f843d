import { html, type TemplateResult } from 'lit';
import type { Source } from '../../../data/source.js';
import { importText } from '../../../i18n/import-messages.js';
import { importableFields } from '../../../transfer/convert/match-columns.js';
import { icon, uploadIcon } from '../../../ui/icons.js';
import { download } from './download.js';

export interface Picker {
  take(files: readonly File[]): void;
  /** Runs work, and shows its failure with Retry. */
  attempt(work: () => Promise<void>): unknown;
}

export const pastedFile = ({ wording }: Source, text: string): File =>
  new File([text], wording.say(importText.importPasted));

/** The first step: a file, pasted rows, or a template to fill in. */
export function pickerView(source: Source, { take, attempt }: Picker): TemplateResult {
  const { wording, collection } = source;
  const choose = ({ target }: Event): void => {
    const input = target as HTMLInputElement;
    take([...(input.files ?? [])]);
    // So that the same file can be chosen again once it is mended.
    input.value = '';
  };
  // Some phones' keyboards put in the clipboard's text with no `paste` event.
  const typed = ({ target }: Event): void => {
    const { value } = target as HTMLTextAreaElement;
    if (value.trim()) take([pastedFile(source, value)]);
  };
  async function template(format: 'csv' | 'xlsx'): Promise<void> {
    const { templateFile } = await import('../../../transfer/write/template.js');
    const name = wording.say(importText.importTemplateName, { name: wording.text(collection.label) });
    download(await templateFile(source, importableFields(source), format), `${name}.${format}`);
  }
  const templateButton = (format: 'csv' | 'xlsx'): TemplateResult =>
    html`<button
      class="link"
      aria-label=${wording.say(importText.importTemplateAs, { format: format.toUpperCase() })}
      @click=${() => attempt(() => template(format))}
    >
      ${format.toUpperCase()}
    </button>`;
  return html`<p class="muted">${wording.say(importText.importIntro)}</p>
    <label class="file-drop">
      ${icon(uploadIcon)}
      <b>${wording.say(importText.importChoose)}</b>
      <span class="muted">${wording.say(importText.importFormats)}</span>
      <input type="file" autofocus @change=${choose} />
    </label>
    <textarea
      class="input"
      rows="2"
      aria-label=${wording.say(importText.importPaste)}
      placeholder=${wording.say(importText.importPaste)}
      @change=${typed}
    ></textarea>
    <p class="templates muted">
      ${wording.say(importText.importTemplate)} ${templateButton('xlsx')} ${templateButton('csv')}
    </p>`;
}
