import { recordsOf, targetOf } from '../../data/related.js';
import type { Source } from '../../data/source.js';
import { labelOf } from '../../model/collection.js';
import type { Row } from '../../model/config.js';
import { keyOf, looseId } from '../../model/key.js';
import type { Choice } from '../../model/options.js';
import { clone } from '../../model/plain.js';
import { itemsOf, keyOfItem } from '../../model/relation.js';
import type { Editor } from '../editor.js';
import { nameRelated, type Named } from '../rich-display.js';
import { firstMatches, PICKER_PAGE, readMatches, type Matches } from './search.js';

/** How long a form waits to learn whether a simple choice will do. */
const UNDECIDED_MS = 1500;

/** What the picker and the simple choice share: the target, the items held, and which of the two is in use. */
export class RelationState {
  /** Every record, where there are few. `null` means that the picker is used; nothing, that it is not yet known. */
  few: Row[] | null | undefined;
  #version: number | undefined;

  constructor(readonly editor: Editor) {}

  get target(): Source | undefined {
    return targetOf(this.editor.owner.source, this.editor.field);
  }

  get creatable(): boolean {
    return Boolean(this.editor.owner.createRelated && this.target?.can('create')) && !this.editor.disabled;
  }

  /** The records on offer, and the held items that are not among them. */
  get choices(): Choice[] {
    const { editor, target } = this;
    const held = [...itemsOf(editor.original), ...itemsOf(editor.value)];
    const choices = new Map<string, Choice>();
    for (const record of this.few ?? []) {
      const value = this.itemFor(record);
      choices.set(this.idOf(value), { value, label: labelOf((target as Source).collection, record) });
    }
    for (const item of held) {
      if (!choices.has(this.idOf(item)))
        choices.set(this.idOf(item), { value: item, label: this.nameOf(item).name });
    }
    return [...choices.values()];
  }

  idOf(item: unknown): string {
    const { target, editor } = this;
    return target
      ? looseId(target.collection, keyOfItem(editor.field, target.collection, item))
      : String(item);
  }

  nameOf(item: unknown): Named {
    return nameRelated(this.editor.owner.source, this.editor.field, item, this.editor.redraw);
  }

  /** What the field holds for a record. If it has held that record, it is the very item that it was. */
  itemFor(record: Row): unknown {
    const { field, original, typing } = this.editor;
    const key = keyOf((this.target as Source).collection, record);
    const [like] = [...itemsOf(original), ...itemsOf(typing.example)];
    const item = field.embedded
      ? clone(record)
      : typeof like === 'string' && typeof key === 'number'
        ? `${key}`
        : key;
    const id = this.idOf(item);
    return itemsOf(original).find((held) => this.idOf(held) === id) ?? item;
  }

  /** Chooses a record; in a field that takes several, choosing it again removes it. */
  pick(record: Row): void {
    const { editor } = this;
    const item = this.itemFor(record);
    if (!editor.field.multiple) return editor.choose(item);
    const id = this.idOf(item);
    const others = itemsOf(editor.value).filter((held) => this.idOf(held) !== id);
    this.hold(others.length < itemsOf(editor.value).length ? others : [...others, item]);
  }

  /** Removing an item and adding it back is no change, so the stored order returns with the stored set. */
  hold(items: readonly unknown[]): void {
    const original = itemsOf(this.editor.original);
    const ids = new Set(items.map((item) => this.idOf(item)));
    const same = ids.size === original.length && original.every((item) => ids.has(this.idOf(item)));
    this.editor.choose(same ? this.editor.original : items);
  }

  async create(name = ''): Promise<void> {
    const { editor, target } = this;
    const record = target && (await editor.owner.createRelated?.(target, name));
    const key = record && keyOf(target.collection, record);
    if (record && key !== undefined) {
      recordsOf(target).remember(key, { value: record });
      this.pick(record);
    }
    editor.focus();
  }

  /** Call before drawing: finds out whether the target is small, and keeps a small one's records current. */
  sync(): void {
    const { target, editor } = this;
    if (!target?.can('view') || editor.field.input === 'combobox') this.few = null;
    if (this.few === null || !target || this.#version === target.version) return;
    this.#version = target.version;
    void this.#decide(target);
  }

  async #decide(target: Source): Promise<void> {
    const { editor } = this;
    const { input } = editor.field;
    const { version } = target;
    const settle = (few: Row[] | null): void => {
      // A control is never swapped for another under the user's hands.
      if (this.few === null || version !== target.version || (this.few && !few)) return;
      const focused = editor.element.matches(':focus-within');
      this.few = few;
      editor.draw();
      if (focused && !editor.element.matches(':focus-within')) editor.focus();
    };
    const timer = input ? undefined : setTimeout(() => settle(null), UNDECIDED_MS);
    try {
      let matches: Matches = await firstMatches(target);
      // An `input` that was asked for by name lists every record, up to the largest page.
      while (input && matches.more && matches.records.length < editor.typing.limits.pageSize) {
        matches = await readMatches(target, '', new AbortController().signal, matches);
      }
      settle(
        matches.more || (!input && !this.few && matches.records.length >= PICKER_PAGE)
          ? null
          : matches.records,
      );
    } catch {
      // The picker says what went wrong, and offers Retry.
      settle(null);
    } finally {
      clearTimeout(timer);
    }
  }
}
