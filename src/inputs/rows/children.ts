import { html, nothing } from 'lit';
import { formText } from '../../i18n/form-messages.js';
import { inputText } from '../../i18n/input-messages.js';
import { listText } from '../../i18n/list-messages.js';
import { trashIcon } from '../../ui/icons.js';
import { buttonView, noticeView } from '../../ui/states.js';
import { iconButton } from '../../ui/icon-button.js';
import type { Control } from '../controls.js';
import { ChildRows, type ChildDraft, type ChildRow } from './child-rows.js';
import { addButton, rowsView, type RowView } from './rows-view.js';

function rowView(children: ChildRows, row: ChildRow): RowView {
  const { editor, source } = children;
  const { wording } = editor;
  const { state, removed, failure } = row;
  const name = children.nameOf(row);
  const stored = state.stored();
  const removable = !editor.disabled && (!stored || source.can('delete', stored));
  const remove = iconButton(trashIcon, wording.say(formText.removeItem, { name }), () =>
    children.setRemoved(row, true),
  );
  return {
    state,
    name,
    buttons: removed
      ? buttonView(wording.say(inputText.keepRow), () => children.setRemoved(row, false))
      : removable
        ? remove
        : nothing,
    instead: removed
      ? html`<p class="muted">${wording.say(inputText.willBeDeleted, { name })}</p>`
      : undefined,
    below: failure ? noticeView(failure, nothing, 'note') : nothing,
  };
}

/** A record's child rows, inside its form. */
export const children: Control = {
  grouped: true,
  wide: true,
  prepare(editor) {
    const list = editor.local(ChildRows);
    list.sync();
    for (const { state } of list.rows) state.sync();
  },
  ready: (editor) => editor.local(ChildRows).ready(),
  assigned: (editor) => editor.local(ChildRows).reset(),
  dirty: (editor) => editor.local(ChildRows).changed.length > 0,
  rows: (editor) => editor.local(ChildRows).rows.flatMap(({ state, removed }) => (removed ? [] : state)),
  snapshot: (editor) => editor.local(ChildRows).snapshot(),
  restore: (editor, drafts) => editor.local(ChildRows).restore(drafts as ChildDraft[]),
  save: (editor, parent, writer) => editor.local(ChildRows).save(parent, writer),
  render(editor) {
    const list = editor.local(ChildRows);
    if (!list.loaded) return list.waiting();
    const { wording } = editor;
    const { source, rows, more } = list;
    const add = !editor.disabled && source.can('create') ? (): void => list.add().state.focus() : undefined;
    const none = html`<p class="muted">
      ${wording.say(listText.empty, { name: wording.noun(editor.field.label) })}
    </p>`;
    const footer = [
      more ? buttonView(wording.say(inputText.loadMore), () => list.loadMore()) : nothing,
      addButton(wording.say(inputText.addChild, { name: wording.noun(source.collection.singular) }), add),
      rows.length || add ? nothing : none,
    ];
    return [
      rowsView(
        editor,
        rows.map((row) => rowView(list, row)),
        footer,
      ),
      list.waiting(),
    ];
  },
};
