import { html, nothing } from 'lit';
import { listText } from '../../i18n/list-messages.js';
import { plusIcon } from '../../ui/icons.js';
import { spread } from '../../ui/spread.js';
import { iconButton } from '../../ui/icon-button.js';
import { checkboxGroup, radioGroup, segmented } from '../choice-group.js';
import type { Control } from '../controls.js';
import type { Editor } from '../editor.js';
import { multiselect, select } from '../select.js';
import { linksOf } from './links.js';
import { picker } from './picker.js';
import { RelationState } from './relation-state.js';

/** Holds the place, and the focus, until it is known which control will do. */
const undecided: Control = {
  render: (editor) =>
    html`<input
      class="input"
      readonly
      aria-busy="true"
      placeholder=${editor.wording.say(listText.loading)}
      ${spread(editor.attributes)}
    />`,
};

/** A simple choice, with a button that creates a record to choose. */
const withCreate = (choice: Control): Control => ({
  ...choice,
  render(editor) {
    const relation = editor.local(RelationState);
    const { wording } = editor;
    const label = wording.say(listText.new, {
      name: wording.noun(relation.target?.collection.singular ?? ''),
    });
    const create = relation.creatable ? iconButton(plusIcon, label, () => relation.create()) : nothing;
    return html`<div class="with-button">${choice.render(editor)}${create}</div>`;
  },
});

const one = new Map([
  ['radio', radioGroup],
  ['buttons', segmented],
]);
const several = new Map([
  ['select', multiselect],
  ['multiselect', multiselect],
  ['buttons', segmented],
]);

function chooser(editor: Editor): Control {
  const { input = '', multiple } = editor.field;
  const { few } = editor.local(RelationState);
  if (few === undefined) return undecided;
  if (few === null) return picker;
  return withCreate(multiple ? (several.get(input) ?? checkboxGroup) : (one.get(input) ?? select));
}

export function relationControl(editor: Editor): Control {
  const control = chooser(editor);
  const prepare = (): void => editor.local(RelationState).sync();
  if (!editor.field.through) return { ...control, prepare };
  const links = linksOf(editor);
  const waiting = links.waiting();
  return {
    ...(links.loaded ? control : { grouped: true, render: () => waiting }),
    wide: true,
    prepare() {
      prepare();
      links.sync();
    },
    ready: () => links.ready(),
    save: (_, parent, writer) => links.save(parent, writer),
  };
}
