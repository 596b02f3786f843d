import { html, nothing, render } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Source } from '../../data/source.js';
import { clockOf } from '../../data/value-context.js';
import { filterText } from '../../i18n/filter-messages.js';
import { formText } from '../../i18n/form-messages.js';
import { listText } from '../../i18n/list-messages.js';
import { sayProblem } from '../../i18n/problem-messages.js';
import type { Message, Wording } from '../../i18n/wording.js';
import { Editor, type EditorOwner } from '../../inputs/editor.js';
import type { Row } from '../../model/config.js';
import { itemFieldOf, normalizeField, type Field } from '../../model/field.js';
import { isEmpty, toArray, toText } from '../../model/plain.js';
import { TIME_OF_DAY } from '../../model/values/date-text.js';
import { momentToText, parseMoment } from '../../model/values/moment-text.js';
import { isDay } from '../../model/values/moment.js';
import { orderOf } from '../../model/values/order.js';
import { isComposing } from '../../ui/dom.js';
import type { Popup } from '../../ui/popup.js';
import { buttonView } from '../../ui/states.js';
import { verbsFor, verbText, type Rule, type Verb } from './filter-rule.js';

/** One value of a rule. A `datetime` is asked for as a day and an optional time. */
interface Operand {
  label: Message;
  editor: Editor;
  time?: Editor;
}

/** The form in which one filter is added or changed. */
export class FilterEditor implements EditorOwner {
  #field: Field;
  #verb: Verb = 'eq';
  #operands: Operand[] = [];
  #drawnIn: Wording | undefined;

  constructor(
    readonly source: Source,
    readonly fields: readonly Field[],
    readonly popup: Popup,
    readonly apply: (field: Field, rule: Rule) => void,
    start?: { field: Field; rule: Rule },
  ) {
    // A key is seldom what people filter by.
    this.#field = start?.field ?? fields.find((field) => !field.primary) ?? (fields[0] as Field);
    this.#ask(start?.rule);
  }

  record(): Row {
    return {};
  }

  stored(): Row {
    return {};
  }

  changed(): void {
    // Nothing is applied until the form is submitted.
  }

  focus(onValue: boolean): void {
    if (onValue && this.#operands[0]) this.#operands[0].editor.focus();
    else this.popup.element.querySelector('select')?.focus();
  }

  /** Follows the page's language. What has been typed keeps its meaning. */
  sync(): void {
    if (this.#drawnIn !== this.source.wording) this.#draw();
  }

  #operand(label: Message, value: unknown, several = false): Operand {
    return { label, ...this.#editorsFor(value, several) };
  }

  #editorsFor(value: unknown, several: boolean): Omit<Operand, 'label'> {
    const field = this.#field;
    const { source } = this;
    const { name, options, stored } = field;
    const itemType = field.type === 'list' ? itemFieldOf(field).type : field.type;
    const type = itemType === 'text' ? 'string' : itemType;
    if ('custom' in field && type !== 'datetime') {
      const input = field.input ?? (type === 'bool' ? 'buttons' : undefined);
      return { editor: new Editor(this, { ...field, input }, value) };
    }
    if (type === 'relation') {
      const relation = normalizeField(name, {
        to: field.to,
        multiple: several,
      });
      return { editor: new Editor(this, relation, value) };
    }
    const one = {
      ...normalizeField(name, {
        options,
        stored,
        ...(field.parse && { parse: field.parse, format: field.format }),
      }),
      type,
    };
    if (several)
      return { editor: new Editor(this, { ...one, type: 'list', of: { type, stored } } as Field, value) };
    // A field that asks for the browser's own input has it here too.
    const native = !options && (field.input === 'date' || field.input === 'datetime-local');
    const input = type === 'bool' ? 'buttons' : native ? 'date' : undefined;
    if (type !== 'datetime') return { editor: new Editor(this, { ...one, input }, value) };
    const [day, time] = isDay(value)
      ? [value]
      : (momentToText(value, clockOf(source, field))?.split('T') ?? []);
    const clock = {
      ...normalizeField(`${name}:time`, { input: native ? 'time' : undefined }),
      type: TIME_OF_DAY,
    };
    return {
      // Under other names, so that they do not take the form of the field's own values.
      editor: new Editor(this, normalizeField(`${name}:day`, { type: 'date', input }), day),
      time: new Editor(this, clock, time),
    };
  }

  #ask({ verb, values }: Partial<Rule> = {}): void {
    const { filterFrom, filterTo, filterValue } = filterText;
    this.#verb = verb ??= verbsFor(this.source.collection, this.#field)[0] ?? 'eq';
    if (verb === 'between')
      this.#operands = [this.#operand(filterFrom, values?.[0]), this.#operand(filterTo, values?.[1])];
    else if (verb === 'in' || verb === 'notIn') this.#operands = [this.#operand(filterValue, values, true)];
    else this.#operands = /Null|Blank/.test(verb) ? [] : [this.#operand(filterValue, values?.[0])];
    this.#draw();
  }

  /** An operand's value, or the editor that is at fault. */
  #read({ editor, time }: Operand): unknown {
    const { wording } = this.source;
    for (const part of toArray(time).concat(editor)) {
      part.flush();
      if (part.problem) return this.#refuse(part, sayProblem(wording, part.problem));
    }
    if (isEmpty(editor.value)) return undefined;
    if (!time) return editor.value;
    if (isEmpty(time.value))
      return this.#verb === 'ne' ? this.#refuse(time, wording.say(filterText.filterNeedsTime)) : editor.value;
    const { value, problem } = this.#moment({ editor, time });
    return problem ? this.#refuse(time, sayProblem(wording, problem)) : value;
  }

  #moment({ editor, time }: Omit<Operand, 'label'>): ReturnType<typeof parseMoment> {
    return parseMoment(`${toText(editor.value)}T${toText(time?.value)}`, clockOf(this.source, this.#field));
  }

  #refuse(editor: Editor, message: string): Editor {
    editor.showError(message);
    editor.focus();
    return editor;
  }

  #submit(event: Event): void {
    event.preventDefault();
    const field = this.#field;
    const verb = this.#verb;
    const { wording } = this.source;
    const values = this.#operands.map((operand) => this.#read(operand));
    const [first, second] = this.#operands;
    const [from, to] = values;
    if (values.some((value) => value instanceof Editor)) return;
    if (first && values.every(isEmpty))
      return void this.#refuse(first.editor, wording.say(filterText.filterNeedsValue));
    const comparable = second && !values.some(isEmpty) && isDay(from) === isDay(to);
    if (comparable && orderOf(field).compare(from, to, field) > 0) {
      return void this.#refuse(second.editor, wording.say(filterText.filterBackwards));
    }
    this.popup.close();
    this.apply(field, { verb, values: verb === 'in' || verb === 'notIn' ? [...toArray(from)] : values });
  }

  #drawOperands(wording: Wording): void {
    for (const { label, editor, time } of this.#operands) {
      const name = wording.say(label);
      editor.field = { ...editor.field, label: name };
      if (time) time.field = { ...time.field, label: wording.say(filterText.filterTime, { name }) };
      editor.draw();
      time?.draw();
    }
  }

  #draw(): void {
    const wording = (this.#drawnIn = this.source.wording);
    this.popup.element.ariaLabel = wording.say(listText.filter);
    this.#drawOperands(wording);
    const field = this.#field;
    const verbs = [...new Set([...verbsFor(this.source.collection, field), this.#verb])];
    const index = (event: Event): number => (event.target as HTMLSelectElement).selectedIndex;
    const chooseField = (event: Event): void => {
      this.#field = this.fields[index(event)] ?? field;
      this.#ask();
    };
    const chooseVerb = (event: Event): void => {
      const values = this.#operands.flatMap((operand) => {
        const { editor, time } = operand;
        if (isEmpty(editor.value)) return [];
        return toArray(isEmpty(time?.value) ? editor.value : this.#moment(operand).value);
      });
      this.#ask({ verb: verbs[index(event)], values });
    };
    const keydown = (event: KeyboardEvent): unknown =>
      event.key === 'Enter' && isComposing(event) && event.preventDefault();
    render(
      html`<form novalidate @submit=${(event: Event) => this.#submit(event)} @keydown=${keydown}>
        <div class="pair">
          <div class="field">
            <label class="label" for="filter-field">${wording.say(filterText.filterField)}</label>
            <select class="input" id="filter-field" @change=${chooseField}>
              ${this.fields.map((one) => html`<option .selected=${live(one.name === field.name)}>${wording.text(one.label)}</option>`)}
            </select>
          </div>
          <div class="field">
            <label class="label" for="filter-verb">${wording.say(filterText.filterOperator)}</label>
            <select class="input" id="filter-verb" @change=${chooseVerb}>
              ${verbs.map((verb) => html`<option .selected=${live(verb === this.#verb)}>${wording.say(verbText(field, verb))}</option>`)}
            </select>
          </div>
        </div>
        <div class="operands">
          ${this.#operands.map(({ editor, time }) => [editor.element, time?.element ?? nothing])}
        </div>
        <div class="buttons">
          ${buttonView(wording.say(formText.cancel), this.popup.close)}
          <button class="button primary" part="button">${wording.say(filterText.apply)}</button>
        </div>
      </form>`,
      this.popup.element,
    );
  }
}
