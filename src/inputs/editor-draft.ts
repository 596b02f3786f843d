import type { FieldDraft } from '../data/drafts.js';
import { formText } from '../i18n/form-messages.js';
import { isPassword, subFieldsOf } from '../model/field.js';
import type { FieldConfig } from '../model/field-config.js';
import { sameStored } from '../model/merge.js';
import { isPlain, toArray } from '../model/plain.js';
import type { Editor } from './editor.js';

const holdsPassword = (field: Pick<FieldConfig, 'input' | 'of'>): boolean =>
  isPassword(field) || Object.values(subFieldsOf(field) ?? {}).some(holdsPassword);

/** The parts of a value that storage would not give back as they are: files and class instances. */
function unstorable(value: unknown): unknown[] {
  if (Array.isArray(value) || isPlain(value)) return Object.values(value).flatMap(unstorable);
  return typeof value === 'object' && value && !(value instanceof Date) ? [value] : [];
}

/** What a draft keeps of an editor: one entry, or none. */
export function snapshotEditor(editor: Editor): FieldDraft[] {
  const { field, value, original, problem, control } = editor;
  if (holdsPassword(field)) return [];
  const lost = unstorable(value);
  if (lost.length) {
    const names = lost.flatMap((part) =>
      part instanceof File && !toArray(original).includes(part) ? part.name : [],
    );
    return names.length ? [{ file: names.join(', ') }] : [];
  }
  const seen = unstorable(original).length ? {} : { original: original ?? null };
  if (control.snapshot) return [{ ...seen, rows: control.snapshot(editor) }];
  return [{ ...seen, value, text: problem && editor.text, locale: problem && editor.typedIn }];
}

export async function restoreEditor(
  editor: Editor,
  { original, value, text, locale, rows, file }: FieldDraft,
): Promise<void> {
  await editor.control.ready?.(editor);
  if (file) return editor.showError(editor.wording.say(formText.chooseAgain, { name: file }));
  // The merge must start from what the user saw then, or it would overwrite what others have saved since.
  const moved = editor.owner.stored() && original !== undefined && !sameStored(original, editor.original);
  if (moved) editor.original = original;
  if (rows) return editor.control.restore?.(editor, rows);
  editor.assign(value === undefined ? editor.original : value);
  if (text) editor.retype(text, locale);
  return undefined;
}
