import { html, nothing, render, type TemplateResult } from 'lit';
import { formText } from '../../i18n/form-messages.js';
import { markedIn } from '../../inputs/check-state.js';
import type { Editor } from '../../inputs/editor.js';
import type { FormState } from '../../inputs/form-state.js';
import type { Layout, Tab } from '../../model/form-config.js';
import { entriesOf, isTab, namesIn, type LayoutEntry } from '../../model/layout.js';
import { explain } from '../../data/explain.js';
import { focusedElement } from '../../ui/dom.js';
import { circleAlertIcon, icon } from '../../ui/icons.js';
import { repeat } from '../../ui/repeat.js';
import { noticeView } from '../../ui/states.js';

/** Arranges a form's editors in tabs, sections and columns. */
export class LayoutView {
  readonly element = document.createElement('div');
  /** The label of the open tab, in each set of tabs. */
  readonly #open = new Map<string, string>();
  #drawsRecord = false;
  #marksTab = false;

  constructor(readonly state: FormState) {}

  /** The editors, in the order on the screen. */
  get editors(): Editor[] {
    return this.#editorsIn(this.#layout);
  }

  /** Follows a change of one value. Only a tab that draws the record, or that bears a mark, depends on that. */
  follow(): void {
    if (this.#drawsRecord || this.#marksTab) this.draw();
  }

  draw(): void {
    const focused = focusedElement();
    const hadFocus = this.element.matches(':focus-within');
    const { problems } = this.state.visibility;
    this.#drawsRecord = this.#marksTab = false;
    render(
      [problems.length ? noticeView(problems.join(' ')) : nothing, this.#grid(this.#layout, 1, 'layout')],
      this.element,
    );
    // A field that has moved to another section has lost the focus on the way.
    if (hadFocus && focused !== focusedElement()) focused?.focus();
  }

  get #layout(): Layout {
    const { editors, visibility } = this.state;
    if (!visibility.layout) return [...editors.keys()];
    const placed = namesIn(visibility.layout, true);
    const children = [...editors.values()].filter(
      ({ field }) => field.children && !placed.includes(field.name),
    );
    return [...visibility.layout, ...children.map(({ field }) => field.name)];
  }

  #editorsIn(layout: Layout | undefined): Editor[] {
    return namesIn(layout)
      .flatMap((name) => this.state.editors.get(name) ?? [])
      .filter((editor) => !editor.hidden);
  }

  #grid(layout: Layout | undefined, columns: number, id: string): TemplateResult {
    const entries = entriesOf(layout);
    const tabs = entries.filter(isTab);
    const { wording } = this.state.source;
    const block = (entry: LayoutEntry, at: number): unknown => {
      if (typeof entry === 'string') return this.state.editors.get(entry)?.element;
      if (isTab(entry)) return entry === tabs[0] ? this.#tabs(tabs, columns, id) : nothing;
      return html`<section
        class="wide"
        part="section"
        role="group"
        aria-labelledby="${id}-${at}"
        ?hidden=${!this.#editorsIn(entry.fields).length}
      >
        <p class="heading" id="${id}-${at}">${wording.text(entry.section)}</p>
        ${this.#grid(entry.fields, entry.columns ?? columns, `${id}-${at}`)}
      </section>`;
    };
    const keyOf = (entry: LayoutEntry): string =>
      typeof entry === 'string'
        ? entry
        : isTab(entry)
          ? `\0tab ${wording.text(entry.tab)}`
          : `\0section ${wording.text(entry.section)}`;
    return html`<div class="grid" .style=${`--_columns:${columns}`}>${repeat(entries, keyOf, block)}</div>`;
  }

  #tabs(all: Tab[], columns: number, id: string): TemplateResult {
    const { state } = this;
    const { wording } = state.source;
    const labelOf = (tab: Tab): string => wording.text(tab.tab);
    const tabs = all.filter(
      (tab) => Boolean(tab.disabled) || Boolean(tab.render) || this.#editorsIn(tab.fields).length,
    );
    const enabled = tabs.filter((tab) => !tab.disabled);
    const open = enabled.find((tab) => labelOf(tab) === this.#open.get(id)) ?? enabled[0];
    const idOf = (tab: Tab): string => `${id}-tab-${all.indexOf(tab)}`;
    const choose = (tab: Tab): void => {
      this.#open.set(id, labelOf(tab));
      this.draw();
    };
    const keydown = (event: KeyboardEvent): void => {
      const at = open ? enabled.indexOf(open) : 0;
      const forward = this.element.matches(':dir(rtl)') ? -1 : 1;
      const to = { ArrowRight: at + forward, ArrowLeft: at - forward, Home: 0, End: -1 }[event.key];
      const tab = to === undefined ? undefined : enabled.at(to % enabled.length);
      if (!tab) return;
      event.preventDefault();
      choose(tab);
      this.element.querySelector<HTMLElement>(`#${idOf(tab)}`)?.focus();
    };
    const button = (tab: Tab): TemplateResult => {
      const marked = markedIn(this.#editorsIn(tab.fields)).length > 0;
      this.#marksTab ||= marked;
      return html`<button
        type="button"
        role="tab"
        part="tab"
        id=${idOf(tab)}
        aria-controls="${idOf(tab)}-panel"
        aria-selected=${tab === open}
        aria-description=${marked ? wording.say(formText.tabHasErrors) : nothing}
        tabindex=${tab === open ? 0 : -1}
        ?disabled=${tab.disabled}
        @click=${() => choose(tab)}
      >
        ${labelOf(tab)}${marked ? icon(circleAlertIcon) : nothing}
      </button>`;
    };
    const panel = (tab: Tab): TemplateResult =>
      html`<div
        role="tabpanel"
        id="${idOf(tab)}-panel"
        aria-labelledby=${idOf(tab)}
        ?hidden=${tab !== open}
        @reveal=${() => tab !== open && choose(tab)}
      >
        ${tab.disabled ? nothing : this.#grid(tab.fields, tab.columns ?? columns, idOf(tab))}${tab === open ? this.#custom(tab) : nothing}
      </div>`;
    return html`<div class="wide">
      <div class="tabs" role="tablist" @keydown=${keydown}>${repeat(tabs, labelOf, button)}</div>
      ${repeat(tabs, labelOf, panel)}
    </div>`;
  }

  #custom(tab: Tab): unknown {
    const { state } = this;
    this.#drawsRecord ||= Boolean(tab.render);
    try {
      return tab.render?.({ mode: state.mode, record: state.record() });
    } catch (error) {
      return noticeView(explain(error, state.source.wording));
    }
  }
}
