import type { FormDraft } from '../../data/drafts.js';
import { explainAll } from '../../data/field-errors.js';
import { readRecord, scan } from '../../data/records.js';
import { commitEdit, deleteRecord } from '../../data/save.js';
import type { Source } from '../../data/source.js';
import { formText } from '../../i18n/form-messages.js';
import { inputText } from '../../i18n/input-messages.js';
import { fieldsOf } from '../../model/collection.js';
import type { Key, Row } from '../../model/config.js';
import { statusOf } from '../../model/errors.js';
import type { Children } from '../../model/form-config.js';
import { encodeKey, keyOf } from '../../model/key.js';
import { sameStored } from '../../model/merge.js';
import { clone } from '../../model/plain.js';
import { defaultQuery } from '../../model/query.js';
import { checkState, showFailure } from '../check-state.js';
import type { RowWriter } from '../controls.js';
import { FormState } from '../form-state.js';
import { OwnedRows } from '../owned-rows.js';
import { focusAdd } from './rows-view.js';

const ROWS_AT_ONCE = 25;

export interface ChildRow {
  state: FormState;
  /** It is deleted when the form is saved. */
  removed?: boolean;
  /** Why its last write failed. */
  failure?: string;
}

export interface ChildDraft {
  key?: Key;
  removed?: boolean;
  fields: FormDraft;
}

const isChanged = ({ state, removed }: ChildRow): boolean =>
  Boolean(removed) || state.dirty || !state.stored();

/** The records that point at the form's record. They are written after it, each through the pipeline. */
export class ChildRows extends OwnedRows {
  rows: ChildRow[] = [];
  more = false;
  #wanted = ROWS_AT_ONCE;

  get source(): Source {
    const { collection } = this.#children;
    const source = this.editor.owner.source.store.sources.get(collection);
    if (!source) throw new Error(`\`children\` names "${collection}", which is not defined.`);
    return source;
  }

  get changed(): ChildRow[] {
    return this.rows.filter(isChanged);
  }

  get #children(): Children {
    return this.editor.field.children as Children;
  }

  nameOf(row: ChildRow): string {
    const { wording } = this.editor;
    return wording.say(inputText.childRow, {
      name: wording.text(this.source.collection.singular),
      number: this.rows.indexOf(row) + 1,
    });
  }

  add(): ChildRow {
    const row = this.#makeRow();
    this.rows.push(row);
    this.#report();
    return row;
  }

  setRemoved(row: ChildRow, removed: boolean): void {
    focusAdd(this.editor);
    Object.assign(row, { removed, failure: undefined });
    if (!row.state.stored()) this.#drop(row);
    this.#report();
  }

  loadMore(): void {
    this.#wanted += 2 * ROWS_AT_ONCE;
    void this.load();
  }

  reset(): void {
    for (const row of [...this.rows]) {
      Object.assign(row, { removed: false, failure: undefined });
      if (row.state.stored()) row.state.reset();
      else this.#drop(row);
    }
  }

  override dispose(): void {
    super.dispose();
    for (const { state } of this.rows) state.dispose();
  }

  snapshot(): ChildDraft[] {
    return this.changed.map(({ state, removed }) => ({
      key: this.#keyOf(state.stored()),
      removed,
      fields: state.snapshot(),
    }));
  }

  async restore(drafts: ChildDraft[]): Promise<void> {
    for (const { key, removed, fields } of drafts) {
      let row = key === undefined ? undefined : this.#find(key);
      if (!row) {
        const stored =
          key === undefined ? null : await readRecord(this.source, key, new AbortController().signal);
        // What was typed into a row that has gone since comes back as a new row.
        if (!stored && removed) continue;
        this.rows.push((row = this.#makeRow(stored ?? undefined)));
      }
      row.removed = removed;
      await row.state.restore(fields);
    }
    this.#report();
  }

  async save(parent: Key, writer: RowWriter): Promise<string[]> {
    const failures: string[] = [];
    // Deletions go first: they may free a unique value that another row takes.
    for (const row of this.changed.sort((a, b) => Number(b.removed ?? 0) - Number(a.removed ?? 0))) {
      if (writer.signal.aborted) break;
      const operation = row.removed ? 'delete' : row.state.stored() ? 'update' : 'create';
      row.failure = undefined;
      try {
        await this.#write(row, parent, writer);
      } catch (error) {
        writer.emit('acp-error', { collection: this.source.collection.name, operation, error });
        row.failure = showFailure(row.state, error).join(' ');
        // Saving again keeps what was typed into a row that someone else has deleted.
        if (operation === 'update' && statusOf(error) === 404) row.state.detach();
        failures.push(
          this.editor.wording.say(inputText.rowFailed, {
            name: this.nameOf(row),
            reason: explainAll(error, this.source),
          }),
        );
      }
    }
    this.#report();
    return failures;
  }

  protected override async read(parent: Key, signal: AbortSignal): Promise<void> {
    const { source } = this;
    const records: Row[] = [];
    if (!source.can('view')) return;
    const filter = { [this.#children.field]: { eq: parent } };
    for await (const record of scan(source, filter, signal, { sort: source.collection.sort })) {
      if (records.push(clone(record)) > this.#wanted) break;
    }
    // With no rows here, other records must show what the fields are.
    if (source.awaitsFields) await source.pages.read(defaultQuery(source.collection), signal);
    signal.throwIfAborted();
    this.more = records.length > this.#wanted;
    const listed = records.slice(0, this.#wanted).map((record) => {
      const row = this.#find(this.#keyOf(record)) ?? this.#makeRow(record);
      row.state.rebase(record);
      return row;
    });
    this.rows = [...listed, ...this.changed.filter((row) => !listed.includes(row))];
  }

  async #write(row: ChildRow, parent: Key, writer: RowWriter): Promise<void> {
    const { state } = row;
    const stored = state.stored();
    if (row.removed && stored) {
      const merging = this.source.collection.conflicts !== 'overwrite';
      const current = merging
        ? await readRecord(this.source, this.#keyOf(stored) as Key, writer.signal)
        : stored;
      // The user meant to delete the row that they saw.
      if (
        current &&
        Object.keys(stored).some((name) => name in current && !sameStored(stored[name], current[name]))
      ) {
        row.removed = false;
        state.rebase(current);
        throw new Error(this.editor.wording.say(formText.changedSince));
      }
      await deleteRecord(this.source, stored, writer.emit).catch((error: unknown) => {
        if (statusOf(error) !== 404) throw error;
      });
      return this.#drop(row);
    }
    const { edit, checked, sent } = await checkState(
      state,
      writer.signal,
      stored ? {} : { [this.#children.field]: parent },
    );
    const saved = await commitEdit(this.source, edit, checked, writer);
    state.saved(saved.record, sent);
  }

  #keyOf(record: Row | undefined): Key | undefined {
    return record && keyOf(this.source.collection, record);
  }

  #find(key: Key | undefined): ChildRow | undefined {
    const idOf = (one: Key | undefined): unknown =>
      one === undefined ? NaN : encodeKey(this.source.collection, one);
    return this.rows.find(({ state }) => idOf(this.#keyOf(state.stored())) === idOf(key));
  }

  #drop(row: ChildRow): void {
    row.state.dispose();
    this.rows = this.rows.filter((other) => other !== row);
  }

  #makeRow(stored?: Row): ChildRow {
    const { editor, source } = this;
    const readOnly = editor.owner.mode === 'show' || (stored && !source.can('update', stored));
    const unwanted = fieldsOf(source.collection).filter(
      (field) => field.through ?? (field.type === 'auto' && field.primary),
    );
    const omit = [this.#children.field, ...unwanted.map((field) => field.name)];
    const mode = readOnly ? 'show' : stored ? 'edit' : 'create';
    return {
      state: new FormState(source, { mode, stored, omit, parent: editor, changed: () => this.#report() }),
    };
  }

  #report(): void {
    this.editor.touch();
  }
}
