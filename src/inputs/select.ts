import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Choice } from '../model/options.js';
import { isEmpty } from '../model/plain.js';
import { spread } from '../ui/spread.js';
import { chooseOne, chooseSeveral, chosenOne, chosenSeveral, singleChoices } from './choices.js';
import type { Control } from './controls.js';
import type { Editor } from './editor.js';

const MOST_ROWS = 8;

const optionViews = (
  editor: Editor,
  choices: readonly Choice[],
  chosen: Set<Choice | undefined>,
): TemplateResult[] =>
  choices.map(
    (choice) =>
      html`<option
        value=${String(choice.value ?? '')}
        ?disabled=${choice.disabled && !chosen.has(choice)}
        .selected=${live(chosen.has(choice))}
      >
        ${editor.wording.text(choice.label)}
      </option>`,
  );

const attributesOf = (editor: Editor): unknown =>
  spread({
    ...editor.attributes,
    disabled: editor.disabled,
    'aria-busy': editor.choices.loading && 'true',
    ...editor.field.attrs,
  });

export const select: Control = {
  render(editor) {
    // The blank stays for as long as the stored value is empty, so that the list does not shift under the user.
    const choices = singleChoices(editor, isEmpty(editor.original) || isEmpty(editor.value));
    const change = (event: Event): void =>
      chooseOne(editor, choices, choices[(event.target as HTMLSelectElement).selectedIndex]);
    return html`<select class="input" ${attributesOf(editor)} @change=${change}>
      ${optionViews(editor, choices, new Set([chosenOne(editor, choices)]))}
    </select>`;
  },
};

export const multiselect: Control = {
  render(editor) {
    const choices = editor.choices.list;
    const change = (event: Event): void => {
      const { selectedOptions } = event.target as HTMLSelectElement;
      chooseSeveral(editor, choices, new Set([...selectedOptions].map((option) => choices[option.index])));
    };
    return html`<select
      class="input"
      multiple
      size=${Math.min(choices.length, MOST_ROWS)}
      ${attributesOf(editor)}
      @change=${change}
    >
      ${optionViews(editor, choices, chosenSeveral(editor, choices))}
    </select>`;
  },
};
