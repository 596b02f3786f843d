import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { formText } from '../../i18n/form-messages.js';
import { inputText } from '../../i18n/input-messages.js';
import { listText } from '../../i18n/list-messages.js';
import { itemsOf } from '../../model/relation.js';
import { isComposing } from '../../ui/dom.js';
import { checkIcon, chevronDownIcon, xIcon } from '../../ui/editing-icons.js';
import { icon } from '../../ui/icons.js';
import { place } from '../../ui/popup.js';
import { spread } from '../../ui/spread.js';
import { iconButton } from '../../ui/icon-button.js';
import type { Control } from '../controls.js';
import type { Editor } from '../editor.js';
import { CHIPS_AT_ONCE, PickerState } from './picker-state.js';

const NEAR_END_PX = 60;

function keydown(editor: Editor, event: KeyboardEvent): void {
  const picker = editor.local(PickerState);
  const step = { ArrowDown: 1, ArrowUp: -1, PageDown: 8, PageUp: -8 }[event.key];
  if (isComposing(event) || editor.disabled) return;
  if (step && !picker.open) {
    picker.show();
  } else if (step) {
    picker.active = Math.max(0, Math.min(picker.options.length - 1, picker.active + step));
    if (picker.active === picker.matches?.records.length) picker.loadMore();
    editor.draw();
    editor.element.querySelector('.active')?.scrollIntoView({ block: 'nearest' });
  } else if (event.key === 'Enter' && picker.open) {
    if (picker.active < 0 && picker.typed !== undefined) picker.leave();
    else picker.options[picker.active]?.run();
  } else if (event.key === 'Escape' && (picker.open || editor.problem)) {
    picker.close();
    if (editor.problem) editor.choose(editor.value);
  } else {
    return;
  }
  event.preventDefault();
}

function chips(editor: Editor, picker: PickerState): unknown {
  const { wording, disabled } = editor;
  const { relation } = picker;
  const items = itemsOf(editor.value);
  const stored = new Set(itemsOf(editor.original));
  // Thousands may be linked. The first of them are shown, and always those just added.
  const shown = items.filter((item, at) => at < picker.chipCount || !stored.has(item));
  const chip = (item: unknown): TemplateResult => {
    const { name, unknown } = relation.nameOf(item);
    const remove = (): void => {
      editor.focus();
      relation.hold(items.filter((other) => other !== item));
    };
    const button = html`<button
      type="button"
      aria-label=${wording.say(formText.removeItem, { name })}
      @click=${remove}
    >
      ${icon(xIcon)}
    </button>`;
    return html`<li class="tag">
      <span class=${unknown ? 'muted' : nothing}>${name}</span>${disabled ? nothing : button}
    </li>`;
  };
  const showMore = (): void => {
    picker.chipCount += 3 * CHIPS_AT_ONCE;
    editor.draw();
  };
  const count = items.length - shown.length;
  return html`<ul class="chosen" ?hidden=${!items.length}>
    ${shown.map(chip)}
    ${count ? html`<li><button type="button" class="more" @click=${showMore}>${wording.say(inputText.showMore, { count })}</button></li>` : nothing}
  </ul>`;
}

function results(editor: Editor, picker: PickerState): TemplateResult {
  const { id, wording, field } = editor;
  const { options, matches, loading, failure } = picker;
  const count = matches?.total ?? matches?.records.length;
  const status =
    failure ??
    wording.say(loading ? listText.loading : count ? inputText.resultCount : inputText.noResults, {
      count: count ?? 0,
    });
  const scroll = ({ target }: Event): void => {
    const { scrollTop, scrollHeight, clientHeight } = target as HTMLElement;
    if (scrollHeight - scrollTop - clientHeight < NEAR_END_PX) picker.loadMore();
  };
  const option = (
    { label, detail, selected = false, command, run }: (typeof options)[number],
    at: number,
  ): TemplateResult =>
    html`<li
      role="option"
      id="${id}-option-${at}"
      class="${command ? 'command' : ''} ${at === picker.active ? 'active' : ''}"
      aria-selected=${selected}
      @click=${run}
    >
      <span>${label}</span>${detail && html` <small>${detail}</small>`}${selected ? icon(checkIcon) : nothing}
    </li>`;
  // The focus stays in the box while the pointer works the list.
  return html`<div
    class="results floating"
    popover="manual"
    part="popup"
    @mousedown=${(event: Event) => event.preventDefault()}
  >
    <ul
      role="listbox"
      id="${id}-options"
      tabindex="-1"
      aria-label=${wording.text(picker.relation.target?.collection.label)}
      aria-multiselectable=${Boolean(field.multiple)}
      aria-busy=${loading}
      ?hidden=${!options.length}
      @scroll=${scroll}
    >
      ${options.map(option)}
    </ul>
    <p aria-live="polite" class=${failure ? 'failed' : 'muted'}>${status}</p>
  </div>`;
}

function fit(popup: HTMLElement, box: Element): void {
  popup.style.width = `${Math.max(box.clientWidth, 260)}px`;
  place(popup, box);
}

/** Keeps the list at its box. It looks on each frame, as scroll events do not leave their shadow root. */
function follow(popup: HTMLElement, box: Element, before?: string): void {
  if (!popup.matches(':popover-open')) return;
  const { x, y, width } = box.getBoundingClientRect();
  const now = [x, y, width, innerHeight].join();
  if (before && now !== before) fit(popup, box);
  requestAnimationFrame(() => follow(popup, box, now));
}

/** A combobox that searches and pages the related collection. */
export const picker: Control = {
  flush: (editor) => editor.local(PickerState).leave(),
  dirty: (editor) => editor.local(PickerState).unfinished,
  settle: async (editor) => void (await editor.local(PickerState).matching),
  retype: (editor, text) => editor.type(text, { code: 'notChosen' }),
  drawn(editor) {
    const popup = editor.element.querySelector<HTMLElement>('.results');
    const box = editor.element.querySelector('.combobox');
    if (!popup?.isConnected || !box) return;
    if (!popup.matches(':popover-open')) {
      popup.showPopover();
      follow(popup, box);
    }
    fit(popup, box);
  },
  render(editor) {
    const { id, field, wording, disabled } = editor;
    const state = editor.local(PickerState);
    const { relation, open, active } = state;
    const [item] = field.multiple ? [] : itemsOf(editor.value);
    const name = item === undefined ? '' : relation.nameOf(item).name;
    const placeholder = wording.say(inputText.searchRelated, {
      name: wording.noun(relation.target?.collection.label ?? ''),
    });
    const attributes = {
      ...editor.attributes,
      'aria-controls': open && `${id}-options`,
      'aria-activedescendant': open && active >= 0 && `${id}-option-${active}`,
      placeholder: !disabled && (wording.text(field.placeholder) || placeholder),
      readonly: disabled,
      ...field.attrs,
    };
    const click = (event: Event): void => {
      if (!state.open) (event.target as HTMLInputElement).select();
      state.show();
    };
    const clear = (): void => {
      editor.focus();
      editor.choose(null);
    };
    return html`<div class="combobox">
        <input
          class="input"
          role="combobox"
          autocomplete="off"
          aria-autocomplete="list"
          aria-expanded=${open}
          ${spread(attributes)}
          .value=${live(state.typed ?? (editor.problem ? editor.text : name))}
          @input=${(event: Event) => state.type((event.target as HTMLInputElement).value)}
          @keydown=${(event: KeyboardEvent) => keydown(editor, event)}
          @click=${click}
          @blur=${() => queueMicrotask(() => state.leave())}
        />
        ${item !== undefined && !disabled && !field.required ? iconButton(xIcon, wording.say(inputText.clearValue), clear) : icon(chevronDownIcon)}
        ${open ? results(editor, state) : nothing}
      </div>
      ${field.multiple ? chips(editor, state) : nothing}`;
  },
};
