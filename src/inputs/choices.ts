import { formText } from '../i18n/form-messages.js';
import { listText } from '../i18n/list-messages.js';
import { findChoice, type Choice } from '../model/options.js';
import { isEmpty, toArray } from '../model/plain.js';
import { booleanLike } from '../model/values/codecs.js';
import type { Editor } from './editor.js';

/** The choices of a control that takes one, with a way to choose none where that is allowed. */
export function singleChoices(editor: Editor, needsBlank = false): Choice[] {
  const { field, wording, original, typing } = editor;
  const like = original ?? typing.example;
  const choices: Choice[] =
    field.type === 'bool' && !field.options
      ? [true, false].map((truth) => ({
          value: booleanLike(truth, like),
          label: wording.say(truth ? listText.yes : listText.no),
        }))
      : editor.choices.list;
  const clearable = !field.required && (field.type !== 'bool' || field.nullable);
  if (!(clearable || needsBlank) || choices.some((choice) => isEmpty(choice.value))) return choices;
  const waiting = editor.choices.loading && wording.say(listText.loading);
  const label = waiting || (field.placeholder ?? wording.say(clearable ? formText.notSet : formText.choose));
  return [{ value: null, label }, ...choices];
}

export const chosenOne = (editor: Editor, choices: readonly Choice[]): Choice | undefined =>
  isEmpty(editor.value) ? choices.find((choice) => isEmpty(choice.value)) : findChoice(choices, editor.value);

export const chosenSeveral = (editor: Editor, choices: readonly Choice[]): Set<Choice | undefined> =>
  new Set(toArray(editor.value).map((item) => findChoice(choices, item)));

/** Choosing the stored value again gives it back in its own form. */
export function chooseOne(editor: Editor, choices: readonly Choice[], choice: Choice | undefined): void {
  editor.choose(
    choice && choice === findChoice(choices, editor.original) ? editor.original : (choice?.value ?? null),
  );
}

/** Stored items keep their order and form; new ones follow. */
export function chooseSeveral(
  editor: Editor,
  choices: readonly Choice[],
  chosen: Set<Choice | undefined>,
): void {
  const kept = toArray(editor.original).filter((item) => chosen.has(findChoice(choices, item)));
  const held = new Set(kept.map((item) => findChoice(choices, item)));
  const added = choices.filter((choice) => chosen.has(choice) && !held.has(choice));
  editor.choose([...kept, ...added.map((choice) => choice.value)]);
}
