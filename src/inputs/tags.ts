import { html, nothing } from 'lit';
import { formText } from '../i18n/form-messages.js';
import { itemFieldOf } from '../model/field.js';
import { findChoice } from '../model/options.js';
import { equal, toArray } from '../model/plain.js';
import { textToValue, valueToText, type TypingContext } from '../model/values/codecs.js';
import { isComposing } from '../ui/dom.js';
import { icon } from '../ui/icons.js';
import { xIcon } from '../ui/editing-icons.js';
import { spread } from '../ui/spread.js';
import type { Control } from './controls.js';
import type { Editor } from './editor.js';

const inputOf = (editor: Editor): HTMLInputElement | null => editor.element.querySelector('input');

function itemTyping({ field, typing, original }: Editor): TypingContext {
  const [example] = [...toArray(original), ...toArray(typing.example)];
  return { ...typing, field: itemFieldOf(field), original: undefined, example };
}

/** Turns the text in the box into tags. Text that is no value stays there, with its message. */
function addTyped(editor: Editor, text = inputOf(editor)?.value ?? ''): void {
  const input = inputOf(editor);
  if (!input || !text.trim()) return;
  const items = [...toArray(editor.value)];
  for (const line of text.split(/[\r\n\t]+/).map((part) => part.trim())) {
    const named = editor.choices.list.find((choice) => editor.wording.text(choice.label) === line);
    const { value, problem } = named
      ? { value: named.value, problem: undefined }
      : textToValue(line, itemTyping(editor));
    if (problem) return editor.type((input.value = text.replace(/\s+/g, ' ')), problem);
    if (line && !items.some((item) => equal(item, value))) items.push(value);
  }
  input.value = '';
  editor.choose(items);
}

export const tags: Control = {
  flush: (editor) => addTyped(editor),
  retype(editor, text) {
    const input = inputOf(editor);
    if (input) input.value = text;
    editor.type(text, { code: 'invalid' });
  },
  assigned(editor) {
    const input = inputOf(editor);
    if (input) input.value = '';
  },
  render(editor) {
    const { field, wording, disabled, id } = editor;
    const items = toArray(editor.value);
    const choices = editor.choices.list;
    const remove = (index: number): void => {
      editor.focus();
      editor.choose(items.filter((_, at) => at !== index));
    };
    const keydown = (event: KeyboardEvent): void => {
      const { value } = event.target as HTMLInputElement;
      if (isComposing(event) || disabled) return;
      if (event.key === 'Backspace' && !value && items.length && !event.repeat) remove(items.length - 1);
      if (event.key !== 'Enter' || !value) return;
      event.preventDefault();
      addTyped(editor);
    };
    const paste = (event: ClipboardEvent): void => {
      const text = event.clipboardData?.getData('text/plain') ?? '';
      if (disabled || !/[\n\t]/.test(text)) return;
      event.preventDefault();
      addTyped(editor, `${(event.target as HTMLInputElement).value}\n${text}`);
    };
    // Text that is not yet a tag is an unsaved change all the same.
    const input = (event: Event): void => {
      const { value } = event.target as HTMLInputElement;
      if (value.trim()) editor.type(value, { code: 'invalid' });
      else editor.choose(editor.value);
    };
    const chips = items.map((item, index) => {
      const choice = field.options && findChoice(choices, item);
      const name = choice ? wording.text(choice.label) : valueToText(item, itemTyping(editor));
      const button = html`<button
        type="button"
        aria-label=${wording.say(formText.removeItem, { name })}
        @click=${() => remove(index)}
      >
        ${icon(xIcon)}
      </button>`;
      return html`<span class="tag"><span>${name}</span>${disabled ? nothing : button}</span>`;
    });
    const placeholder = !disabled && (wording.text(field.placeholder) || wording.say(formText.addTag));
    const offered = field.options ? choices.filter((choice) => !choice.disabled) : [];
    return html`<div class="input tags">
      ${chips}
      <input
        autocomplete="off"
        enterkeyhint="enter"
        ${spread({ ...editor.attributes, placeholder, readonly: disabled, list: offered.length > 0 && `${id}-list`, ...field.attrs })}
        @keydown=${keydown}
        @paste=${paste}
        @input=${input}
      />
      <datalist id="${id}-list">
        ${offered.map((choice) => html`<option value=${wording.text(choice.label)}></option>`)}
      </datalist>
    </div>`;
  },
};
