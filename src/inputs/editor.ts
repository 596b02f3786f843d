import { filterValue, validateValue, type Subject } from '../data/check-value.js';
import { explain } from '../data/explain.js';
import type { Source } from '../data/source.js';
import { typingFor } from '../data/value-context.js';
import { sayProblem } from '../i18n/problem-messages.js';
import type { Wording } from '../i18n/wording.js';
import type { Row } from '../model/config.js';
import type { FormMode } from '../model/field-config.js';
import { isPassword, subFieldsOf, type Field } from '../model/field.js';
import { equal, isEmpty } from '../model/plain.js';
import { textToValue, valueToText, type TypingContext } from '../model/values/codecs.js';
import { isDateKind } from '../model/values/date-text.js';
import { readMoment } from '../model/values/moment.js';
import type { Parsed, Problem } from '../model/values/problem.js';
import type { Attributes } from '../ui/spread.js';
import { ChoiceLoader } from './choice-loader.js';
import { controlFor, type Control } from './controls.js';
import { hasNativeDates } from './date-input.js';
import { EditorView, focusControl } from './editor-view.js';

/** The form, or whatever else holds editors. */
export interface EditorOwner {
  readonly source: Source;
  /** The value stands alone: it is not measured against one that it started from. */
  readonly lone?: boolean;
  /** The record as it now stands in the form. */
  record(): Row;
  /** The stored record; there is none on create. */
  stored(): Row | undefined;
  readonly mode?: FormMode;
  /** Other forms' editors share its `<form>`. */
  readonly nested?: boolean;
  changed(editor: Editor, hasNewValue: boolean): void;
  /** Lets the user create a record of `target`, starting from a name. */
  createRelated?(target: Source, name: string): Promise<Row | undefined>;
  /** An editor's message has changed. */
  checked?(): void;
}

let editorCount = 0;

/**
 * One field's label, control and messages. It draws into an element of its own,
 * so a keystroke renders this field and nothing else.
 */
export class Editor {
  readonly element = Object.assign(document.createElement('div'), { className: 'field', part: 'field' });
  readonly id = `field-${++editorCount}`;
  readonly choices = new ChoiceLoader(this);
  readonly #view = new EditorView(this);
  /** The value that editing started from. */
  original: unknown;
  value: unknown;
  /** The text cannot be read as a value. */
  problem: Problem | undefined;
  /** The message on show. */
  error: string | undefined;
  disabled = false;
  hidden = false;
  /** `value` is what the field's filters made of it. */
  filtered = false;
  /** `read` says that the text has been parsed here. Otherwise its control has given the problem. */
  #typed: { text: string; locale: string | undefined; read: boolean } | undefined;
  /** The wording on the screen. Text is read in the language that it was shown in. */
  #drawnIn: Wording | undefined;
  /** Keeps the kind of date input that holds unfinished text, whatever the language. */
  #localDates: boolean | undefined;
  #checking: AbortController | undefined;
  #locals: Map<unknown, object> | undefined;

  constructor(
    readonly owner: EditorOwner,
    public field: Field,
    original: unknown,
  ) {
    this.original = this.value = isPassword(field) ? undefined : original;
    this.element.addEventListener('focusout', (event) => {
      const left = !this.element.contains(event.relatedTarget as Node | null);
      // Switching to another window is not leaving the field.
      if (left && document.hasFocus()) void this.#checkOnLeaving();
    });
  }

  get wording(): Wording {
    return this.owner.source.wording;
  }

  get dirty(): boolean {
    return Boolean(this.problem) || !equal(this.value, this.original) || Boolean(this.control.dirty?.(this));
  }

  /** It shows its value, and has no control. */
  get readOnly(): boolean {
    const { field } = this;
    return Boolean(field.value) || (this.owner.mode === 'show' && !field.children && !subFieldsOf(field));
  }

  /** The state that a control keeps for this editor. It is made on first use. */
  local<State extends object>(Kind: new (editor: Editor) => State): State {
    const locals = (this.#locals ??= new Map());
    if (!locals.has(Kind)) locals.set(Kind, new Kind(this));
    return locals.get(Kind) as State;
  }

  get control(): Control {
    return controlFor(this);
  }

  get typing(): TypingContext {
    const typed = this.#typed;
    // A control that reads its text later, as tags do, must read it in the language that it was typed in.
    return this.#typingIn((typed && !typed.read && typed.locale) || this.#locale);
  }

  /** The language that the text was typed in, if that is known. */
  get typedIn(): string | undefined {
    return this.#typed?.locale;
  }

  /** What the input shows: what was typed, to the letter, or else the value. */
  get text(): string {
    return this.#typed?.text ?? this.#textOf(this.value, this.typing);
  }

  /** What ties a control to its name, its label and its messages. */
  get attributes(): Attributes {
    const { id, field, error } = this;
    return {
      id,
      name: field.name,
      part: 'control',
      'aria-required': field.required && !this.disabled && 'true',
      'aria-invalid': Boolean(error) && 'true',
      'aria-describedby':
        [error && `${id}-error`, field.hint && `${id}-hint`].filter(Boolean).join(' ') || false,
    };
  }

  /** Takes text from the control. Text that is back as it was gives the very value that was there. */
  type(text: string, problem?: Problem): void {
    const typing = this.#typingIn(this.#locale);
    const locale = problem && text === this.#typed?.text ? this.typedIn : this.#locale;
    const untouched = text === this.#textOf(this.original, typing);
    this.#take(problem ? { problem } : untouched ? { value: this.original } : textToValue(text, typing));
    this.#typed = { text, locale, read: !problem };
    this.#announce();
  }

  /** Puts back text that was no value when it was typed, in `locale`. It does not become one in another language. */
  retype(text: string, locale: string | undefined): void {
    const { control } = this;
    this.#typed = { text, locale, read: !control.retype };
    if (control.retype) return control.retype(this, text);
    // A native input could not show it.
    if (!this.field.input && !readMoment(text)) this.#localDates = true;
    if (locale === this.#locale) return this.type(text);
    this.problem = this.#problemOf(text);
    this.#announce();
  }

  /** Takes a value from the control. */
  choose(value: unknown): void {
    this.#take({ value: isEmpty(value) && isEmpty(this.original) ? this.original : value });
    this.#announce();
  }

  /** Shows a value that the user did not enter. */
  assign(value: unknown): void {
    this.#take({ value });
    this.#localDates = undefined;
    this.control.assigned?.(this);
    this.draw();
  }

  /** Says that the control's own state has changed, though the value has not. */
  touch(): void {
    this.error = undefined;
    this.draw();
    this.owner.changed(this, false);
  }

  /** Works out a computed field. One that throws, as it may on a half-filled record, is empty. */
  compute(record: Row): void {
    try {
      this.value = this.field.value?.(record);
    } catch {
      this.value = undefined;
    }
    this.original = this.value;
  }

  /** Follows a newer stored value, unless the user has changed this one. */
  rebase(original: unknown): void {
    if (!this.dirty && !equal(original, this.original)) this.restart(original);
  }

  /** Starts again from a stored value. */
  restart(original: unknown): void {
    this.original = isPassword(this.field) ? undefined : original;
    this.assign(this.original);
  }

  showError(message: string | undefined): void {
    if (message === this.error) return;
    this.error = message;
    this.draw();
    this.owner.checked?.();
  }

  /** Takes in what the control holds but has not reported, and stops the check in progress. */
  flush(): void {
    this.#checking?.abort();
    this.control.flush?.(this);
  }

  /** Runs the filters, then the validators, and shows the outcome. Resolves with whether the value passed. */
  async check(): Promise<boolean> {
    this.flush();
    const { signal } = (this.#checking = new AbortController());
    const { owner, field, wording } = this;
    const subject: Subject = { record: owner.record(), previous: owner.stored(), signal };
    let message: string | undefined;
    try {
      if (!this.problem && !this.filtered && this.dirty) {
        const value = await filterValue(owner.source, field, this.value, subject);
        signal.throwIfAborted();
        this.acceptFiltered(value);
      }
      message = this.problem
        ? sayProblem(wording, this.problem)
        : await validateValue(owner.source, field, this.value, subject);
    } catch (error) {
      message = explain(error, wording);
    }
    if (!signal.aborted) this.showError(message);
    return !message;
  }

  /** The message that refuses the value of a `through` field, which the record's own checks never see. */
  async verdict(signal: AbortSignal): Promise<string | undefined> {
    const { owner } = this;
    const previous = owner.stored();
    if (this.disabled || (previous && !this.dirty)) return undefined;
    return validateValue(owner.source, this.field, this.value, { record: owner.record(), previous, signal });
  }

  acceptFiltered(value: unknown): void {
    this.filtered = true;
    if (equal(value, this.value)) return;
    this.value = value;
    this.#typed = undefined;
    this.#announce();
  }

  focus(): void {
    focusControl(this);
  }

  dispose(): void {
    this.#checking?.abort();
    this.choices.abort();
    for (const state of this.#locals?.values() ?? []) (state as { dispose?(): void }).dispose?.();
  }

  readonly redraw = (): void => this.draw();

  draw(): void {
    const { element, wording } = this;
    const before = this.#drawnIn;
    if (!before || before === wording) {
      this.#drawnIn = wording;
      return this.#view.draw();
    }
    const focused = element.matches(':focus-within');
    this.#changeLanguage(wording);
    this.#view.draw();
    // The new language may have another kind of input.
    if (focused && !element.matches(':focus-within')) this.focus();
  }

  get #locale(): string {
    return (this.#drawnIn ?? this.wording).locale;
  }

  #typingIn(locale: string): TypingContext {
    const { field } = this;
    return {
      ...typingFor(this.owner.source, field, this.original),
      // Native number inputs hold their value in one form, whatever the language.
      locale: field.input === 'number' || field.input === 'range' ? 'en' : locale,
      localDates: this.#localDates ?? !hasNativeDates(field, locale),
    };
  }

  #problemOf(refused: string): Problem {
    return textToValue(refused, this.typing).problem ?? { code: 'typeAgain' };
  }

  /** A value stays what it is, and is written anew. Text that is no value stays as it is, and stays refused. */
  #changeLanguage(wording: Wording): void {
    const typed = this.#typed;
    const switched = wording.locale !== this.#locale;
    if (switched) this.#localDates = this.problem && !this.field.input ? this.typing.localDates : undefined;
    this.#drawnIn = wording;
    if (switched && typed?.read) {
      const readsAlike =
        !isDateKind(this.field.type) && equal(textToValue(typed.text, this.typing).value, this.value);
      if (this.problem) this.problem = this.#problemOf(typed.text);
      else if (!readsAlike) this.#typed = undefined;
    }
    if (this.error && this.problem) this.error = sayProblem(wording, this.problem);
    else if (this.error) void this.#rewordError();
  }

  /** A message that the field's own checks do not give, the server's perhaps, stands. */
  async #rewordError(): Promise<void> {
    const { error, wording } = this;
    const message = await this.verdict(new AbortController().signal).catch(() => undefined);
    if (message && error === this.error && wording === this.wording) this.showError(message);
  }

  #textOf(value: unknown, typing: TypingContext): string {
    return valueToText(value, typing).replace(/\r\n?/g, '\n');
  }

  #take({ value, problem }: Parsed): void {
    this.#checking?.abort();
    if (!problem) this.value = value;
    this.problem = problem;
    this.error = this.#typed = undefined;
    this.filtered = false;
  }

  #announce(): void {
    this.draw();
    this.owner.changed(this, true);
  }

  async #checkOnLeaving(): Promise<void> {
    // Focus also leaves when the control is removed in the middle of a render.
    await Promise.resolve();
    if (
      !this.element.isConnected ||
      this.element.matches(':focus-within') ||
      this.disabled ||
      this.control.rows
    )
      return;
    this.flush();
    // A message on show, the server's perhaps, stands until the value changes.
    if (!this.error && (this.dirty || !this.owner.stored())) await this.check();
  }
}
