import { fewAtATime } from '../../data/batches.js';
import { explainAll } from '../../data/field-errors.js';
import { junctionOf, readLinks } from '../../data/junction.js';
import { deleteRecord, saveEdit } from '../../data/save.js';
import { inputText } from '../../i18n/input-messages.js';
import type { Message } from '../../i18n/wording.js';
import type { Key, Row } from '../../model/config.js';
import { valueAt } from '../../model/path.js';
import { itemsOf } from '../../model/relation.js';
import type { RowWriter } from '../controls.js';
import type { Editor } from '../editor.js';
import { OwnedRows } from '../owned-rows.js';
import { RelationState } from './relation-state.js';

/** The value of a `through` field: the rows of its junction table. */
export class Links extends OwnedRows {
  protected override async read(parent: Key, signal: AbortSignal): Promise<void> {
    const { editor } = this;
    const junction = junctionOf(editor.owner.source, editor.field);
    const rows = await readLinks(junction, junction.from, [parent], signal);
    signal.throwIfAborted();
    editor.rebase([...new Set(rows.map((row) => valueAt(row, junction.to)))]);
  }

  /** Writes only what this user added and removed, so other people's links stay. */
  async save(parent: Key, writer: RowWriter): Promise<string[]> {
    const { editor } = this;
    const relation = editor.local(RelationState);
    const junction = junctionOf(editor.owner.source, editor.field);
    const { source, from, to } = junction;
    const byId = (value: unknown): Map<string, unknown> =>
      new Map(itemsOf(value).map((item) => [relation.idOf(item), item]));
    const wanted = byId(editor.value);
    const held = byId(editor.original);
    const stored = new Map<string, Row[]>();
    let rows: Row[];
    try {
      rows = await readLinks(junction, from, [parent], writer.signal);
    } catch (error) {
      // The record itself is saved, so this must not pass for its failure, nor hold back other rows.
      writer.signal.throwIfAborted();
      writer.emit('acp-error', { collection: source.collection.name, operation: 'read', error });
      const name = editor.wording.text(editor.field.label);
      return [editor.wording.say(inputText.rowFailed, { name, reason: explainAll(error, source) })];
    }
    for (const row of rows) {
      const id = relation.idOf(valueAt(row, to));
      stored.set(id, [...(stored.get(id) ?? []), row]);
    }
    const failures: string[] = [];
    const attempt = async (item: unknown, failed: Message, write: () => Promise<void>): Promise<void> => {
      try {
        await write();
      } catch (error) {
        writer.emit('acp-error', {
          collection: source.collection.name,
          operation: failed === inputText.linkFailed ? 'create' : 'delete',
          error,
        });
        failures.push(
          editor.wording.say(failed, { name: relation.nameOf(item).name, reason: explainAll(error, source) }),
        );
      }
    };
    const added = [...wanted].filter(([id]) => !held.has(id));
    const removed = [...held].filter(([id]) => !wanted.has(id));
    await fewAtATime(removed, ([id, item]) =>
      attempt(item, inputText.unlinkFailed, async () => {
        for (const row of stored.get(id) ?? []) await deleteRecord(source, row, writer.emit);
        held.delete(id);
      }),
    );
    // One at a time, so that the junction's own keys follow the order of choosing.
    for (const [id, item] of added) {
      await attempt(item, inputText.linkFailed, async () => {
        if (!stored.has(id))
          await saveEdit(source, { values: { [from]: parent, [to]: item }, signal: writer.signal }, writer);
        held.set(id, item);
      });
    }
    editor.original = [...held.values()];
    relation.hold(itemsOf(editor.value));
    return failures;
  }
}

export const linksOf = (editor: Editor): Links => editor.local(Links);
