import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { isNil } from '../model/plain.js';
import { booleanLike } from '../model/values/codecs.js';
import { readBoolean } from '../model/values/types.js';
import { spread } from '../ui/spread.js';
import type { Control } from './controls.js';

export const toggle: Control = {
  render(editor) {
    const { field, value, original, typing } = editor;
    const isSwitch = field.input === 'switch';
    const change = (event: Event): void => {
      const { checked } = event.target as HTMLInputElement;
      // On and off again is no change, even from no value. A nullable field tells the two apart.
      const backToNone = !checked && isNil(original) && !field.nullable && !editor.owner.lone;
      editor.choose(backToNone ? original : booleanLike(checked, original ?? typing.example));
    };
    return html`<input
      type="checkbox"
      class=${isSwitch ? 'toggle switch' : 'toggle'}
      role=${isSwitch ? 'switch' : nothing}
      ${spread({ ...editor.attributes, 'aria-required': false, disabled: editor.disabled, ...field.attrs })}
      .checked=${live(readBoolean(value) === true)}
      .indeterminate=${live(!isSwitch && Boolean(field.nullable) && isNil(value))}
      @change=${change}
    />`;
  },
};
