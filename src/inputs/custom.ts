import { clone, equal } from '../model/plain.js';
import { applyAttributes, type Attributes } from '../ui/spread.js';
import type { Control } from './controls.js';
import type { Editor } from './editor.js';

type CustomInput = HTMLElement & { value?: unknown; disabled?: boolean; field?: unknown };

const made = new WeakMap<
  Editor,
  { element: CustomInput; attributes: Attributes; value?: { given: unknown } }
>();

/** The user's own element. It gets `value`, `disabled` and `field`, and fires `change`. */
export const customControl: Control = {
  grouped: true,
  render(editor) {
    const { field, disabled } = editor;
    let state = made.get(editor);
    if (!state || state.element.localName !== field.input) {
      const element: CustomInput = document.createElement(field.input ?? '');
      const fresh = (state = { element, attributes: {} } as NonNullable<typeof state>);
      element.classList.add('custom');
      element.addEventListener('change', () => {
        fresh.value = { given: clone(element.value) };
        editor.choose(fresh.value.given);
      });
      made.set(editor, state);
    }
    const { element } = state;
    const { 'aria-required': _, ...shared } = editor.attributes;
    const attributes = { role: 'group', 'aria-labelledby': `${editor.id}-label`, ...shared, ...field.attrs };
    applyAttributes(element, attributes, state.attributes);
    state.attributes = attributes;
    Object.assign(element, { disabled, field });
    // It gets a copy, which it may change in place, and only when the value is not the one that it gave.
    if (!state.value || !equal(state.value.given, editor.value)) element.value = clone(editor.value);
    state.value = { given: editor.value };
    return element;
  },
};
