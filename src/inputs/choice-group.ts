import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Choice } from '../model/options.js';
import { spread } from '../ui/spread.js';
import { chooseOne, chooseSeveral, chosenOne, chosenSeveral, singleChoices } from './choices.js';
import type { Control } from './controls.js';
import type { Editor } from './editor.js';

interface Group {
  type: 'radio' | 'checkbox';
  className: string;
  choices: readonly Choice[];
  chosen: Set<Choice | undefined>;
  change(choice: Choice): void;
}

function groupView(editor: Editor, { type, className, choices, chosen, change }: Group): TemplateResult {
  const { name, 'aria-required': required, ...attributes } = editor.attributes;
  const radio = type === 'radio';
  // Radios of one name are one group, however many rows they stand in.
  const groupName = radio && editor.owner.nested ? `${editor.field.name}-${editor.id}` : name;
  const inputs = choices.map(
    (choice) =>
      html`<label>
        <input
          type=${type}
          value=${String(choice.value ?? '')}
          ${spread({ name: groupName, ...editor.field.attrs })}
          ?disabled=${editor.disabled || (choice.disabled && !chosen.has(choice))}
          .checked=${live(chosen.has(choice))}
          @change=${() => change(choice)}
        /><span>${editor.wording.text(choice.label)}</span>
      </label>`,
  );
  return html`<div
    class=${className}
    role=${radio ? 'radiogroup' : 'group'}
    aria-labelledby="${editor.id}-label"
    ${spread({ ...attributes, 'aria-required': radio && required })}
  >
    ${inputs}
  </div>`;
}

function checkboxes(editor: Editor, className: string): TemplateResult {
  const choices = editor.choices.list;
  const chosen = chosenSeveral(editor, choices);
  const change = (choice: Choice): void => {
    if (!chosen.delete(choice)) chosen.add(choice);
    chooseSeveral(editor, choices, chosen);
  };
  return groupView(editor, { type: 'checkbox', className, choices, chosen, change });
}

function radios(editor: Editor, className: string): TemplateResult {
  const choices = singleChoices(editor);
  const chosen = new Set([chosenOne(editor, choices)]);
  return groupView(editor, {
    type: 'radio',
    className,
    choices,
    chosen,
    change: (choice) => chooseOne(editor, choices, choice),
  });
}

export const checkboxGroup: Control = { grouped: true, render: (editor) => checkboxes(editor, 'choices') };

export const radioGroup: Control = { grouped: true, render: (editor) => radios(editor, 'choices') };

export const segmented: Control = {
  grouped: true,
  render: (editor) =>
    (editor.field.type === 'list' || editor.field.multiple ? checkboxes : radios)(editor, 'segments'),
};
