import type { ReactiveController } from 'lit';
import type { Source } from '../../data/source.js';
import { sayProblem } from '../../i18n/problem-messages.js';
import { Editor, type EditorOwner } from '../../inputs/editor.js';
import { inputStyles } from '../../inputs/inputs.styles.js';
import { richStyles } from '../../inputs/rich.styles.js';
import { fieldOf } from '../../model/collection.js';
import type { Row } from '../../model/config.js';
import { constraintProblem, isBlank } from '../../model/constraints.js';
import { isEditable } from '../../model/editable.js';
import { defaultOf } from '../../model/form-fields.js';
import { equal, isEmpty, toArray, toText } from '../../model/plain.js';
import { textToValue } from '../../model/values/codecs.js';
import { overlayStyles } from '../../ui/overlay.styles.js';
import { valueStyles } from '../../ui/value.styles.js';
import { checkLoneField } from '../config-check.js';
import type { View } from '../lazy-view.js';
import { problemsView } from '../status-views.js';
import type { AcpField } from './field.js';
import { actNatively, outerLabel, outerLabelStyles } from './native-form.js';

/** All of `<acp-field>` that the first list does not need. */
export class FieldView implements View, EditorOwner, ReactiveController {
  readonly lone = true;
  readonly styles = [overlayStyles, valueStyles, inputStyles, richStyles, outerLabelStyles];
  source!: Source;
  #editor: Editor | undefined;
  #problems: string[] = [];
  #config: unknown[] = [];
  /** The value that the host element was last known to hold. */
  #held: unknown;
  #drawnDisabled = false;

  constructor(readonly host: AcpField) {
    host.addController(this);
    host.addEventListener('invalid', () => this.#editor?.showError(host.internals.validationMessage));
    actNatively(host);
  }

  get #name(): string {
    return this.host.name || 'value';
  }

  record(): Row {
    return { [this.#name]: this.#editor?.value };
  }

  stored(): undefined {
    return undefined;
  }

  changed(editor: Editor, hasNewValue: boolean): void {
    const { host } = this;
    if (!editor.problem) host.value = this.#held = editor.value;
    this.checked();
    if (!editor.problem && hasNewValue)
      host.emit('acp-change', { field: this.#name, value: editor.value, record: this.record() });
  }

  /** Tells the form around it what to submit, and whether it may. */
  checked(): void {
    const editor = this.#editor;
    if (!editor) return;
    const { field, value, wording } = editor;
    const { internals } = this.host;
    const entries = new FormData();
    const parts = field.type === 'list' || field.multiple ? toArray(value) : [value];
    if (this.host.name)
      for (const part of parts) entries.append(this.host.name, part instanceof Blob ? part : toText(part));
    internals.setFormValue(entries);
    const missing = field.required && isBlank(value) && field.type !== 'bool';
    const problem =
      editor.problem ??
      (missing
        ? { code: 'required' as const }
        : isEmpty(value)
          ? undefined
          : constraintProblem(field, value, wording));
    const message = editor.disabled ? undefined : (editor.error ?? (problem && sayProblem(wording, problem)));
    // The anchor must be inside the element, and before the first render there is none.
    const anchor = this.host.root.querySelector<HTMLElement>('input, select, textarea') ?? undefined;
    internals.setValidity(
      message ? { [missing ? 'valueMissing' : 'customError']: true } : {},
      message,
      anchor,
    );
  }

  sync(): void {
    const { host } = this;
    const name = this.#name;
    const config = [host.field, name, host.related];
    if (config.some((part, at) => part !== this.#config[at])) {
      this.#config = config;
      this.#problems = checkLoneField(host.store, name, host.field ?? {});
      [this.source] = host.store.define([
        { name: 'field', primaryKey: [], fields: { [name]: host.field ?? {} } },
        ...toArray(host.related),
      ]) as [Source];
    }
    const field = fieldOf(this.source.collection, name);
    if (this.#problems.length || !field) return;
    const editor = (this.#editor ??= new Editor(this, field, undefined));
    const label = host.field?.label === undefined && outerLabel(host);
    editor.field = label ? { ...field, label } : field;
    editor.element.classList.toggle('labelled-outside', Boolean(label));
    this.#drawnDisabled = host.matches(':disabled');
    editor.disabled = this.#drawnDisabled || !isEditable(field, undefined, this.record(), null);
    const given = host.value === undefined && editor.original === undefined ? defaultOf(field) : host.value;
    if (!equal(given, this.#held)) {
      // An attribute is text, whatever the field's type.
      const fromAttribute = typeof given === 'string' && given === host.getAttribute('value');
      const value = fromAttribute
        ? (textToValue(given, { ...editor.typing, locale: 'en' }).value ?? given)
        : given;
      editor.restart((host.value = this.#held = value));
    }
    editor.draw();
    this.checked();
  }

  // The `disabled` property reaches its attribute only in the course of an update.
  hostUpdated(): void {
    if (this.host.matches(':disabled') !== this.#drawnDisabled) this.sync();
    else this.checked();
  }

  async validate(): Promise<boolean> {
    return this.#editor?.check() ?? false;
  }

  focus(): void {
    this.#editor?.focus();
  }

  reset(): void {
    this.#editor?.restart(this.#editor.original);
    this.host.value = this.#held = this.#editor?.value;
    this.checked();
  }

  render(): unknown {
    return this.#problems.length ? problemsView(this.host.wording, this.#problems) : this.#editor?.element;
  }
}
