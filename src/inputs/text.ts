import { html } from 'lit';
import { live } from 'lit/directives/live.js';
import { formText } from '../i18n/form-messages.js';
import { isPassword } from '../model/field.js';
import { isEmpty, toText } from '../model/plain.js';
import { hasOwnParser, isReadable, isTypedAsJson, valueToText } from '../model/values/codecs.js';
import { isDateKind, type DateKind } from '../model/values/date-text.js';
import { numberToText } from '../model/values/number-text.js';
import type { ProblemCode } from '../model/values/problem.js';
import { typeOf } from '../model/values/types.js';
import { spread, type Attributes } from '../ui/spread.js';
import type { Control } from './controls.js';
import { datePlaceholder, NATIVE_INPUTS, withPicker } from './date-input.js';
import type { Editor } from './editor.js';

// An input of these types shows nothing at all for text of another form.
const NATIVE_FORMS = new Map([
  ['date', /^\d{4}-\d\d-\d\d$/],
  ['datetime-local', /^\d{4}-\d\d-\d\dT\d\d:\d\d(:\d\d)?$/],
  ['time', /^\d\d:\d\d(:\d\d(\.\d{1,3})?)?$/],
  ['month', /^\d{4}-\d\d$/],
  ['week', /^\d{4}-W\d\d$/],
  ['color', /^#[\da-f]{6}$/i],
  ['number', /^-?[\d.]+$/],
]);

const INCOMPLETE: Record<string, ProblemCode> = { date: 'notDate', 'datetime-local': 'notDatetime' };

/** The kind of date that is typed as text in the page's language, if this is one. */
function spelledKind({ field, typing }: Editor): DateKind | undefined {
  const plain = (field.input ?? 'text') === 'text' && !hasOwnParser(field);
  return plain && typing.localDates && isDateKind(field.type) ? field.type : undefined;
}

function inputType(editor: Editor): string {
  const { field, original, typing } = editor;
  const text = valueToText(original, typing);
  // A one-line input would drop the line breaks of a stored value.
  if (isTypedAsJson(typing) || /[\r\n]/.test(text)) return 'textarea';
  if (hasOwnParser(field)) return field.input ?? (field.type === 'text' ? 'textarea' : 'text');
  if (spelledKind(editor)) return 'text';
  const type = field.input ?? { text: 'textarea', ...NATIVE_INPUTS }[field.type] ?? 'text';
  const fits =
    isEmpty(original) || (isReadable(original, typing) && (NATIVE_FORMS.get(type)?.test(text) ?? true));
  return fits ? type : 'text';
}

function nativeAttributes(editor: Editor, type: string): Attributes {
  const { field, original, typing } = editor;
  const bound = (value: unknown): string | undefined => (value === undefined ? undefined : toText(value));
  if (type === 'range' || type === 'number') {
    const step = field.type === 'integer' || (type === 'range' && Number(field.max ?? 100) > 10) ? 1 : 'any';
    return { min: bound(field.min), max: bound(field.max), step };
  }
  // Without a maximum, browsers let the year run to six digits.
  if (type === 'date') return { max: '9999-12-31' };
  const seconds = /:\d\d:\d\d/.test(valueToText(original, typing)) && 1;
  if (type === 'datetime-local') return { max: '9999-12-31T23:59:59', step: seconds };
  if (type === 'time') return { step: seconds };
  // Phones' number pads have no minus sign.
  const pad = typeOf(field).numeric && !field.parse && Number(field.min) >= 0;
  return { inputmode: pad && (field.type === 'integer' ? 'numeric' : 'decimal') };
}

function report(editor: Editor, input: HTMLInputElement): void {
  const incomplete = input.validity.badInput;
  const code = INCOMPLETE[input.type] ?? 'invalid';
  const stored = toText(editor.original);
  // A colour input lowers the case of what it is given.
  const text = input.type === 'color' && input.value === stored.toLowerCase() ? stored : input.value;
  editor.type(text, incomplete ? { code } : undefined);
}

const inputOf = (editor: Editor): HTMLInputElement | null => editor.element.querySelector('input');

/** A half-typed date has no value and fires no input event. */
function flush(editor: Editor): void {
  const input = inputOf(editor);
  if (input && !input.value && input.validity.badInput !== Boolean(editor.problem)) report(editor, input);
}

export const textControl: Control = {
  flush,
  assigned(editor) {
    const input = inputOf(editor);
    if (input?.validity.badInput) input.value = '';
  },
  render(editor) {
    const { field, wording, disabled, text } = editor;
    const type = inputType(editor);
    const kind = spelledKind(editor);
    const pattern = kind && !disabled && datePlaceholder(kind, editor.typing.locale);
    const keeps = isPassword(field) && editor.owner.stored();
    const attributes: Attributes = {
      ...editor.attributes,
      ...(keeps && { 'aria-required': false }),
      ...nativeAttributes(editor, type),
      placeholder:
        wording.text(field.placeholder) || pattern || (keeps && wording.say(formText.keepPassword)),
      // The browser's saved addresses and passwords are the user's own, not the record's.
      autocomplete: isPassword(field) ? 'new-password' : 'off',
      readonly: disabled,
      disabled: disabled && (type === 'range' || type === 'color'),
      // A value has its own direction, whatever the page's. A date keeps clear of its button.
      dir: Boolean(text) && !kind && !NATIVE_FORMS.has(type) && type !== 'range' && 'auto',
      ...field.attrs,
    };
    const input = (event: Event): void => report(editor, event.target as HTMLInputElement);
    if (type === 'textarea') {
      const json = isTypedAsJson(editor.typing);
      return html`<textarea
        class=${json ? 'input code' : 'input'}
        spellcheck=${!json}
        ${spread(attributes)}
        .value=${live(text)}
        @input=${input}
      ></textarea>`;
    }
    const control = html`<input
      class="input"
      type=${type}
      ${spread(attributes)}
      .value=${live(text)}
      @input=${input}
      @keyup=${() => flush(editor)}
    />`;
    if (kind) return withPicker(editor, kind, control);
    if (type !== 'range') return control;
    const shown = text ? numberToText(text, wording.locale) : '—';
    return html`<div class="slider">${control}<span aria-hidden="true">${shown}</span></div>`;
  },
};
