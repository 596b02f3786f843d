import type { Writer } from '../data/save.js';
import type { Key } from '../model/config.js';
import { subFieldsOf } from '../model/field.js';
import { hasOwnParser } from '../model/values/codecs.js';
import { checkboxGroup, radioGroup, segmented } from './choice-group.js';
import { customControl } from './custom.js';
import type { Editor } from './editor.js';
import { fileControl } from './file.js';
import type { FormState } from './form-state.js';
import { relationControl } from './relation/relation.js';
import { children } from './rows/children.js';
import { subRecords } from './rows/sub-records.js';
import { multiselect, select } from './select.js';
import { tags } from './tags.js';
import { textControl } from './text.js';
import { toggle } from './toggle.js';

export type RowWriter = Writer & { signal: AbortSignal };

/** One way of entering a value. Its state lives in the editor. */
export interface Control {
  render(editor: Editor): unknown;
  /** It is several inputs, or none that a `<label>` can point at. */
  grouped?: boolean;
  /** Reports what the user has entered but the browser has fired no event for. */
  flush?(editor: Editor): void;
  /** Drops such input, as the value has been replaced. */
  assigned?(editor: Editor): void;
  /** Puts a draft's unfinished text back, where that is not the editor's `text`. */
  retype?(editor: Editor, text: string): void;
  /** It takes a whole line of a layout with columns. */
  wide?: boolean;
  /** Called before and after each render. */
  prepare?(editor: Editor): void;
  drawn?(editor: Editor): void;
  /** It holds changes that the value does not show. */
  dirty?(editor: Editor): boolean;
  /** Resolves once it has read what it starts from. */
  ready?(editor: Editor): Promise<void>;
  /** Resolves once work that a save must wait for has ended, with a message if that work failed. */
  settle?(editor: Editor): Promise<string | undefined>;
  /** The forms within it. */
  rows?(editor: Editor): readonly FormState[];
  /** What a draft keeps of those forms, and the way back. */
  snapshot?(editor: Editor): unknown;
  restore?(editor: Editor, rows: unknown): Promise<void>;
  /** Writes rows of another collection once the record is stored. Resolves with what failed, in words. */
  save?(editor: Editor, parent: Key, writer: RowWriter): Promise<string[]>;
}

const byInput = new Map<string | undefined, Control>(
  Object.entries({ select, multiselect, radio: radioGroup, buttons: segmented, switch: toggle, tags }),
);

export function controlFor(editor: Editor): Control {
  const { field, original } = editor;
  const { input, options, type } = field;
  const several = type === 'list' || Array.isArray(original);
  if (field.children) return children;
  if (input?.includes('-') && input !== 'datetime-local' && !field.through) return customControl;
  if (type === 'relation') return relationControl(editor);
  if (type === 'file') return fileControl;
  if (subFieldsOf(field)) return subRecords;
  if (!input && hasOwnParser(field)) return textControl;
  if (input === 'checkbox') return options && type !== 'bool' ? checkboxGroup : toggle;
  if (input === 'select' && several) return multiselect;
  if (input) return byInput.get(input) ?? textControl;
  if (options) return several ? checkboxGroup : select;
  if (type === 'bool') return field.nullable ? segmented : toggle;
  return type === 'list' ? tags : textControl;
}
