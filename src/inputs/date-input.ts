import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { inputText } from '../i18n/input-messages.js';
import type { Field } from '../model/field.js';
import { valueToText } from '../model/values/codecs.js';
import { dateFormOf, fillPattern, hasDateForm, spellDate } from '../model/values/date-form.js';
import { isDateKind, TIME_OF_DAY, type DateKind } from '../model/values/date-text.js';
import { withOwnDigits } from '../model/values/digits.js';
import { icon } from '../ui/icons.js';
import type { Editor } from './editor.js';

export const NATIVE_INPUTS = { date: 'date', datetime: 'datetime-local', [TIME_OF_DAY]: 'time' };

const calendarIcon =
  'M8 2v4M16 2v4M5 4h14a2 2 0 0 1 2 2v14a2 2 0 0 1-2 2H5a2 2 0 0 1-2-2V6a2 2 0 0 1 2-2zM3 10h18';
const clockIcon = 'M2 12a10 10 0 1 0 20 0a10 10 0 1 0-20 0M12 6v6l4 2';

// A picker opens only from an input that is laid out, and opens beside it.
const UNSEEN = 'position:absolute;inset:0;inline-size:100%;opacity:0;pointer-events:none';

// Native inputs follow the language of the browser itself, as Intl does, and not the list in `navigator`.
let browserLocale: string | undefined;

function habitsOf(locale: string, kind: DateKind): string {
  const { order, twelveHours } = dateFormOf(locale);
  return [withOwnDigits('0', locale), kind !== TIME_OF_DAY && order, kind !== 'date' && twelveHours].join();
}

/** Whether a field's dates go into one of the browser's own inputs, which hold them as ISO text. */
export function hasNativeDates({ input, type }: Field, locale: string): boolean {
  if (input) return /^(date|datetime-local|time|month|week)$/.test(input);
  if (!isDateKind(type)) return false;
  browserLocale ??= new Intl.DateTimeFormat().resolvedOptions().locale;
  return !hasDateForm(locale) || habitsOf(locale, type) === habitsOf(browserLocale, type);
}

/** "TT.MM.JJJJ" in German, "年/月/日" in Japanese. */
export function datePlaceholder(kind: DateKind, locale: string): string {
  const form = dateFormOf(locale);
  const names = new Intl.DisplayNames(locale, { type: 'dateTimeField' });
  const day = fillPattern(form, (part) => {
    const name = names.of(part) ?? part;
    const initial = name.charAt(0).toUpperCase();
    return initial === initial.toLowerCase() ? name : initial.repeat(part === 'year' ? 4 : 2);
  });
  const time = form.twelveHours ? `--:-- ${form.halves.join('/')}` : '--:--';
  const halves = hasDateForm(locale) ? [day, time] : ['YYYY-MM-DD', '--:--'];
  return kind === 'datetime' ? halves.join(' ') : (halves[kind === 'date' ? 0 : 1] as string);
}

/** Puts a button that opens the browser's own picker beside a text input. */
export function withPicker(editor: Editor, kind: DateKind, textInput: unknown): unknown {
  const { typing, wording, element } = editor;
  const iso = valueToText(editor.value, { ...typing, localDates: false });
  const open = (): void => {
    editor.focus();
    try {
      element.querySelector<HTMLInputElement>('[aria-hidden][type]')?.showPicker();
    } catch {
      // Browsers refuse in a frame from another origin. The date can still be typed.
    }
  };
  const keydown = (event: KeyboardEvent): void => {
    if (!event.altKey || event.key !== 'ArrowDown') return;
    event.preventDefault();
    open();
  };
  const picked = (event: Event): void => {
    const { value } = event.target as HTMLInputElement;
    editor.type(value && spellDate(value, editor.typing.locale));
  };
  const name = wording.say(kind === TIME_OF_DAY ? inputText.chooseTime : inputText.chooseDate);
  const picker = html`<input
      type=${NATIVE_INPUTS[kind]}
      tabindex="-1"
      aria-hidden="true"
      step=${/:\d\d:/.test(iso) ? 1 : nothing}
      .style=${UNSEEN}
      .value=${live(/^[\d:T-]+$/.test(iso) ? iso : '')}
      @input=${picked}
    />
    <button
      type="button"
      class="quiet"
      aria-label=${name}
      title=${name}
      @mousedown=${(event: Event) => event.preventDefault()}
      @click=${open}
    >
      ${icon(kind === TIME_OF_DAY ? clockIcon : calendarIcon)}
    </button>`;
  return html`<div class="combobox" @keydown=${keydown}>
    ${textInput}${editor.disabled ? nothing : picker}
  </div>`;
}
