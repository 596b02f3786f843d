import { explain } from '../data/explain.js';
import { fieldErrorsOf, labelled } from '../data/field-errors.js';
import { checkEdit, type Checked, type Edit } from '../data/save.js';
import { formText } from '../i18n/form-messages.js';
import { sayProblem } from '../i18n/problem-messages.js';
import type { Row } from '../model/config.js';
import { equal, isObject } from '../model/plain.js';
import type { Editor } from './editor.js';
import type { FormState } from './form-state.js';

export interface Attempt {
  edit: Edit;
  checked: Checked;
  /** What the form held when it was checked, by field name. */
  sent: Row;
  /** The messages that belong to no input. */
  loose: string[];
  passed: boolean;
}

const shownEditors = (state: FormState): Editor[] =>
  [...state.editors.values()].filter((editor) => !editor.hidden);

const rowsOf = (editor: Editor): readonly FormState[] => editor.control.rows?.(editor) ?? [];

/** The editors that show a message, those in rows too. */
export const markedIn = (editors: readonly Editor[]): Editor[] =>
  editors.flatMap((editor) =>
    editor.hidden ? [] : [...(editor.error ? [editor] : []), ...rowsOf(editor).flatMap(markedInState)],
  );

export const markedInState = (state: FormState): Editor[] => markedIn([...state.editors.values()]);

/** The editor for a path such as `lines.2.price`, or else for the longest part of it that has one. */
function editorAt(state: FormState, path: string): Editor | undefined {
  const steps = path.replace(/\[(\d+)\]/g, '.$1').split('.');
  for (let length = steps.length; length > 0; length--) {
    const editor = state.editors.get(steps.slice(0, length).join('.'));
    if (!editor || editor.hidden) continue;
    const row = rowsOf(editor)[Number(steps[length])];
    return (row && editorAt(row, steps.slice(length + 1).join('.'))) ?? editor;
  }
  return undefined;
}

/** Puts messages on their inputs, and returns those that have none. */
function showErrors(state: FormState, errors: Map<string, string>): string[] {
  const homes = new Map<Editor, string>();
  const loose: string[] = [];
  for (const [path, message] of errors) {
    const editor = editorAt(state, path);
    if (editor && !editor.readOnly) homes.set(editor, [homes.get(editor), message].filter(Boolean).join(' '));
    else loose.push(labelled(state.source, path, message));
  }
  for (const editor of new Set([...state.editors.values(), ...homes.keys()]))
    editor.showError(homes.get(editor));
  return loose;
}

/** Shows what a save threw, and returns the messages that belong to no input. */
export function showFailure(state: FormState, error: unknown): string[] {
  const { wording } = state.source;
  const errors = fieldErrorsOf(error, wording);
  const worded = !errors.size || (isObject(error) && error.message);
  return [...(worded ? [explain(error, wording)] : []), ...showErrors(state, errors)];
}

/** Checks the new and changed rows of a field. Gives whether all passed, and their messages that have no input. */
async function checkRows(editor: Editor, signal: AbortSignal): Promise<{ passed: boolean; loose: string[] }> {
  const attempts = await Promise.all(
    rowsOf(editor).map(async (row) => (row.dirty || !row.stored() ? checkState(row, signal) : undefined)),
  );
  const { wording } = editor;
  const loose = attempts.flatMap(
    (attempt, at) =>
      attempt?.loose.map((message) => wording.say(formText.inRow, { number: at + 1, message })) ?? [],
  );
  return { passed: attempts.every((attempt) => attempt?.passed ?? true), loose };
}

/**
 * Takes a form through the first half of the save pipeline, and shows each message on its input.
 * `given` holds values that the form does not ask for, such as a child's key to its parent.
 */
export async function checkState(state: FormState, signal: AbortSignal, given: Row = {}): Promise<Attempt> {
  const { source } = state;
  const own = new Map<string, string>();
  let rowsPassed = true;
  for (const editor of shownEditors(state)) editor.flush();
  for (const editor of shownEditors(state).filter(({ control }) => control.settle ?? control.rows)) {
    const failure = await editor.control.settle?.(editor);
    const rows = await checkRows(editor, signal);
    rowsPassed &&= rows.passed;
    if (failure ?? rows.loose.length) own.set(editor.field.name, failure ?? rows.loose.join(' '));
  }
  const entered = state.edit(signal);
  const edit = { ...entered, defaults: { ...entered.defaults, ...given } };
  for (const editor of shownEditors(state)) {
    const message = editor.problem
      ? sayProblem(source.wording, editor.problem)
      : editor.field.through && (await editor.verdict(signal));
    if (message) own.set(editor.field.name, message);
  }
  const checked = await checkEdit(source, edit, rowsPassed && !own.size);
  for (const [name, message] of own) checked.errors.set(name, message);
  const sent = { ...edit.values };
  for (const [name, editor] of state.editors) {
    // A field that was typed in while the checks ran is left to the next save.
    const untouched = Object.hasOwn(sent, name) && equal(editor.value, sent[name]) && !editor.problem;
    if (untouched && Object.hasOwn(checked.filtered, name))
      editor.acceptFiltered((sent[name] = checked.filtered[name]));
  }
  return {
    edit,
    checked,
    sent,
    loose: showErrors(state, checked.errors),
    passed: rowsPassed && !checked.errors.size,
  };
}
