import { html, nothing, type TemplateResult } from 'lit';
import { explain } from '../data/explain.js';
import { formText } from '../i18n/form-messages.js';
import { inputText } from '../i18n/input-messages.js';
import { accepts } from '../model/accepts.js';
import { itemsOf } from '../model/relation.js';
import { isEmpty } from '../model/plain.js';
import { numberFormat } from '../model/values/intl.js';
import { fileIcon, xIcon } from '../ui/editing-icons.js';
import { uploadIcon, icon } from '../ui/icons.js';
import { spread } from '../ui/spread.js';
import { noticeView } from '../ui/states.js';
import { iconButton } from '../ui/icon-button.js';
import type { Control } from './controls.js';
import type { Editor } from './editor.js';
import { describeFile, type FileInfo } from './file-value.js';

interface Upload {
  file: File;
  stop: AbortController;
  fraction?: number;
  done?: Promise<void>;
}

function sizeText(bytes: number, locale: string): string {
  const step = Math.min(3, Math.floor(Math.log10(bytes || 1) / 3));
  const unit = ['byte', 'kilobyte', 'megabyte', 'gigabyte'][step];
  const unitDisplay = step ? 'short' : 'long';
  return numberFormat(locale, { style: 'unit', unit, unitDisplay, maximumFractionDigits: 1 }).format(
    bytes / 1000 ** step,
  );
}

/** The uploads of one `file` field. The value changes only once a file is safely stored. */
class Uploads {
  readonly running = new Set<Upload>();
  /** Why files were turned away. */
  refusals: string[] = [];
  /** Goes up with each failed upload, so that a save that waited can tell. */
  failures = 0;

  constructor(readonly editor: Editor) {}

  take(files: File[]): void {
    const { editor } = this;
    const { field, wording } = editor;
    if (!files.length || editor.disabled) return;
    this.refusals = files.length > 1 && !field.multiple ? [wording.say(inputText.oneFileOnly)] : [];
    for (const file of this.refusals.length ? [] : files) {
      const refusal = this.#refusalOf(file);
      if (refusal) this.refusals.push(refusal);
      else if (field.upload) this.#start(file);
      else this.#store(file);
    }
    editor.touch();
  }

  stop(upload: Upload): void {
    upload.stop.abort();
    this.running.delete(upload);
  }

  dispose(): void {
    for (const upload of this.running) this.stop(upload);
    this.refusals = [];
  }

  #refusalOf(file: File): string | undefined {
    const { field, wording, typing } = this.editor;
    const { name, size } = file;
    const limit = Number(field.max ?? typing.limits.uploadBytes);
    if (!accepts(field.accept, file))
      return wording.say(inputText.wrongFileType, { name, accept: field.accept ?? '' });
    if (size <= limit) return undefined;
    return wording.say(inputText.fileTooLarge, {
      name,
      size: sizeText(size, wording.locale),
      limit: sizeText(limit, wording.locale),
    });
  }

  #store(value: unknown): void {
    const { editor } = this;
    editor.choose(editor.field.multiple ? [...itemsOf(editor.value), value] : value);
  }

  #start(file: File): void {
    const { editor } = this;
    if (!editor.field.multiple) for (const older of this.running) this.stop(older);
    const upload: Upload = { file, stop: new AbortController() };
    const { signal } = upload.stop;
    const progress = (loaded: number, total = 1): void => {
      upload.fraction = loaded / total;
      editor.draw();
    };
    const send = async (): Promise<void> => {
      try {
        const value = await editor.owner.source.store.track(
          () => editor.field.upload?.(file, { signal, progress }),
          signal,
        );
        if (isEmpty(value)) throw new Error(editor.wording.say(inputText.uploadEmpty));
        this.running.delete(upload);
        this.#store(value);
      } catch (error) {
        if (signal.aborted) return;
        this.running.delete(upload);
        this.failures++;
        this.refusals.push(
          editor.wording.say(inputText.uploadFailed, {
            name: file.name,
            reason: explain(error, editor.wording),
          }),
        );
        editor.touch();
      }
    };
    this.running.add(upload);
    // An `upload` that ignores its signal must not hold up a save once it has been stopped.
    upload.done = Promise.race([
      send(),
      new Promise<void>((resolve) => signal.addEventListener('abort', () => resolve())),
    ]);
  }
}

const fileRow = (
  editor: Editor,
  { name, size, preview }: FileInfo,
  middle: unknown,
  button: unknown,
): TemplateResult =>
  html`<li>
    ${preview ? html`<img src=${preview} alt="" />` : html`<span class="blank">${icon(fileIcon)}</span>`}
    <div>
      <p>${name}</p>
      ${middle ?? (size === undefined ? nothing : html`<p class="hint">${sizeText(size, editor.wording.locale)}</p>`)}
    </div>
    ${button}
  </li>`;

export const fileControl: Control = {
  wide: true,
  dirty: (editor) => editor.local(Uploads).running.size > 0,
  assigned: (editor) => editor.local(Uploads).dispose(),
  async settle(editor) {
    const uploads = editor.local(Uploads);
    const { failures } = uploads;
    // A file may be chosen while the save waits.
    while (uploads.running.size) await Promise.all([...uploads.running].map((upload) => upload.done));
    return uploads.failures > failures ? uploads.refusals.at(-1) : undefined;
  },
  render(editor) {
    const { field, wording, disabled } = editor;
    const uploads = editor.local(Uploads);
    const items = itemsOf(editor.value);
    const stored = items.map((item, index) => {
      const info = describeFile(item);
      const remove = (): void => {
        editor.focus();
        editor.choose(field.multiple ? items.filter((_, at) => at !== index) : null);
      };
      return fileRow(
        editor,
        info,
        undefined,
        disabled ? nothing : iconButton(xIcon, wording.say(formText.removeItem, { name: info.name }), remove),
      );
    });
    const running = [...uploads.running].map((upload) => {
      const name = { name: upload.file.name };
      const stop = (): void => {
        editor.focus();
        uploads.stop(upload);
        editor.touch();
      };
      const bar = html`<progress
        aria-label=${wording.say(inputText.uploading, name)}
        value=${upload.fraction ?? nothing}
      ></progress>`;
      return fileRow(
        editor,
        describeFile(upload.file),
        bar,
        iconButton(xIcon, wording.say(inputText.stopUpload, name), stop),
      );
    });
    const change = (event: Event): void => {
      const input = event.target as HTMLInputElement;
      uploads.take([...(input.files ?? [])]);
      // So that choosing the same file again is a change.
      input.value = '';
    };
    const drag = (event: DragEvent): void => {
      event.preventDefault();
      (event.currentTarget as HTMLElement).classList.toggle('over', event.type === 'dragover' && !disabled);
      if (event.type === 'drop') uploads.take([...(event.dataTransfer?.files ?? [])]);
    };
    const prompt = field.multiple
      ? inputText.chooseFiles
      : items.length
        ? inputText.replaceFile
        : inputText.chooseFile;
    const attributes = {
      ...editor.attributes,
      'aria-required': false,
      accept: field.accept,
      multiple: field.multiple,
      disabled,
    };
    return html`<div class="files" @dragover=${drag} @dragleave=${drag} @drop=${drag}>
      <ul ?hidden=${!stored.length && !running.length}>
        ${stored}${running}
      </ul>
      <div class="drop" ?hidden=${disabled && items.length > 0}>
        <input type="file" title="" ${spread({ ...attributes, ...field.attrs })} @change=${change} />
        ${icon(uploadIcon)}${wording.text(field.placeholder) || wording.say(prompt)}
      </div>
      ${uploads.refusals.length ? noticeView(uploads.refusals.map((refusal) => html`<p>${refusal}</p>`)) : nothing}
    </div>`;
  },
};
