import { checkboxGroup, radioGroup, segmented } from './choice-group.js';
import { customControl } from './custom.js';
import type { Editor } from './editor.js';
import { multiselect, select } from './select.js';
import { tags } from './tags.js';
import { textControl } from './text.js';
import { toggle } from './toggle.js';

/** One way of entering a value. Its state lives in the editor. */
export interface Control {
  render(editor: Editor): unknown;
  /** It is several inputs, or none that a `<label>` can point at. */
  grouped?: boolean;
  /** Reports what the user has entered but the browser has fired no event for. */
  flush?(editor: Editor): void;
  /** Drops such input, as the value has been replaced. */
  assigned?(editor: Editor): void;
}

const byInput = new Map<string | undefined, Control>(
  Object.entries({ select, multiselect, radio: radioGroup, buttons: segmented, switch: toggle, tags }),
);

export function controlFor({ field, original }: Editor): Control {
  const { input, options, type } = field;
  const several = type === 'list' || Array.isArray(original);
  if (input?.includes('-') && input !== 'datetime-local') return customControl;
  if (input === 'checkbox') return options && type !== 'bool' ? checkboxGroup : toggle;
  if (input === 'select' && several) return multiselect;
  if (input) return byInput.get(input) ?? textControl;
  if (options) return several ? checkboxGroup : select;
  if (type === 'bool') return field.nullable ? segmented : toggle;
  return type === 'list' ? tags : textControl;
}
