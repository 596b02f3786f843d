import { explainAll, fieldErrorsOf } from '../../../data/field-errors.js';
import { rowId } from '../../../data/row-id.js';
import { saveEdit, type Saved } from '../../../data/save.js';
import type { Source } from '../../../data/source.js';
import { formText } from '../../../i18n/form-messages.js';
import { tableText } from '../../../i18n/table-messages.js';
import { labelOf } from '../../../model/collection.js';
import type { Row } from '../../../model/config.js';
import type { Field } from '../../../model/field.js';
import { withChanges } from '../../../model/changes.js';
import { valueAt } from '../../../model/path.js';
import { clone } from '../../../model/plain.js';
import { conflictResolver, Postponed } from '../../conflict-dialog.js';
import { undoAction } from '../../undo.js';
import type { AcpTable } from '../table.js';
import { cellText, cellValue } from './cell-text.js';

/** What has been entered in a cell and is not yet shown from the backend. */
export interface Entry {
  field: Field;
  text: string;
  /** The language that the text was entered in, and is read in. */
  locale?: string;
  /** Absent for pasted text, until it has been read. */
  parsed?: { value: unknown; filtered?: boolean };
  /** The stored value that the user saw. */
  seen: unknown;
  /** Why the cell cannot be changed at all. */
  locked?: string;
  /** Why it is not saved. */
  message?: string;
  saved?: boolean;
}

interface RowEntries {
  record: Row;
  cells: Map<string, Entry>;
}

/** Saves cells a row at a time, in the order of entry, and keeps those that could not be saved. */
export class CellWrites {
  readonly #rows = new Map<string, RowEntries>();
  #queue = Promise.resolve();
  #running = 0;
  #dismiss: (() => void) | undefined;

  constructor(readonly table: AcpTable) {}

  get #source(): Source {
    return this.table.source as Source;
  }

  /** The cells that were refused, each with its record. */
  get refused(): [Row, Entry][] {
    return [...this.#rows.values()].flatMap(({ record, cells }) =>
      [...cells.values()].filter((entry) => entry.message).map((entry): [Row, Entry] => [record, entry]),
    );
  }

  get unsaved(): boolean {
    return this.#running > 0 || this.refused.length > 0;
  }

  entryOf(record: Row, field: Field): Entry | undefined {
    return this.#rows.size ? this.#rows.get(rowId(this.#source, record))?.cells.get(field.name) : undefined;
  }

  /** What a cell shows while it is not saved. A value is written in the page's present language. */
  textOf({ field, text, locale, parsed }: Entry): string {
    const source = this.#source;
    return parsed && locale !== source.wording.locale ? cellText(source, field, parsed.value) : text;
  }

  /** Enters cells, and saves each row that they are in together with what it still holds unsaved. */
  enter(rows: readonly [Row, Omit<Entry, 'seen'>[]][]): void {
    const saves: Saved[] = [];
    for (const [record, entries] of rows) {
      const id = rowId(this.#source, record);
      const row = this.#rows.get(id) ?? { record, cells: new Map<string, Entry>() };
      this.#rows.set(id, Object.assign(row, { record }));
      for (const entry of entries) {
        const before = row.cells.get(entry.field.name);
        row.cells.set(entry.field.name, {
          seen: before ? before.seen : clone(valueAt(record, entry.field.name)),
          ...entry,
          locale: entry.locale ?? this.#source.wording.locale,
        });
      }
      this.#later(async () => void saves.push(...(await this.#save(row))));
    }
    this.#later(() => this.#tell(saves));
    this.table.redraw();
  }

  retry(): void {
    this.enter([...this.#rows.values()].map(({ record }) => [record, []]));
  }

  discard(): void {
    this.#drop((entry) => entry.message);
  }

  /** Call when the list has been read again: it now shows what was saved. */
  settle(): void {
    if (!this.#running) this.#drop((entry) => entry.saved);
  }

  #drop(unwanted: (entry: Entry) => unknown): void {
    for (const [id, { cells }] of this.#rows) {
      for (const [name, entry] of cells) if (unwanted(entry) && cells.delete(name)) this.table.redraw();
      if (!cells.size) this.#rows.delete(id);
    }
  }

  #later(work: () => Promise<void>): void {
    this.#running++;
    this.#queue = this.#queue.then(work).finally(() => {
      this.#running--;
      this.table.redraw();
    });
  }

  async #save({ record, cells }: RowEntries): Promise<Saved[]> {
    const { table } = this;
    const source = this.#source;
    const entries = [...cells].filter(([, entry]) => !entry.saved);
    const held = source.wording.say(tableText.cellHeld);
    const errors = new Map<string, string>();
    for (const [name, entry] of entries) {
      try {
        if (entry.locked) throw new Error(entry.locked);
        entry.parsed ??= {
          value: await cellValue(source, entry.field, entry.text, entry.seen, entry.locale),
        };
      } catch (error) {
        errors.set(name, explainAll(error, source));
      }
    }
    const refuse = (fallback: string): [] => {
      for (const [name, entry] of entries) entry.message = errors.get(name) ?? fallback;
      return [];
    };
    if (errors.size || !entries.length) return refuse(held);
    const edit = {
      base: withChanges(record, Object.fromEntries([...cells].map(([name, { seen }]) => [name, seen]))),
      values: Object.fromEntries(entries.map(([name, { parsed }]) => [name, parsed?.value])),
      filtered: new Set(entries.filter(([, { parsed }]) => parsed?.filtered).map(([name]) => name)),
      signal: new AbortController().signal,
    };
    try {
      const saved = await saveEdit(source, edit, { emit: table.emit, resolve: conflictResolver(table) });
      for (const [name, entry] of entries) {
        Object.assign(entry, { saved: true, message: undefined });
        // The cell may have been entered again meanwhile. That is a change to what has just been stored.
        Object.assign(cells.get(name) ?? entry, { seen: valueAt(saved.stored, name) });
      }
      return saved.update ? [saved] : [];
    } catch (error) {
      if (error instanceof Postponed) return refuse(source.wording.say(formText.conflict));
      table.emit('acp-error', { collection: source.collection.name, operation: 'update', error });
      for (const [name, message] of fieldErrorsOf(error, source.wording)) errors.set(name, message);
      if (!table.isConnected) {
        const message = source.wording.say(formText.notSaved, {
          name: labelOf(source.collection, record),
          reason: explainAll(error, source),
        });
        void table.toast({ message, failed: true });
      }
      return refuse(entries.some(([name]) => errors.has(name)) ? held : explainAll(error, source));
    }
  }

  async #tell(saves: Saved[]): Promise<void> {
    const { table } = this;
    const source = this.#source;
    const { wording, collection } = source;
    const [saved] = saves;
    if (!saved) return;
    const message =
      saves.length > 1
        ? wording.say(tableText.rowsSaved, { count: saves.length })
        : wording.say(formText.saved, { name: labelOf(collection, saved.record) });
    // One notification stands for a run of edits.
    this.#dismiss?.();
    this.#dismiss = await table.toast({
      message,
      action: undoAction(table, source, ...saves),
    });
    await table.owner.updateComplete;
  }
}
