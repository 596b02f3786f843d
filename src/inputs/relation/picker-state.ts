import { explain } from '../../data/explain.js';
import { inputText } from '../../i18n/input-messages.js';
import { listText } from '../../i18n/list-messages.js';
import { labelOf } from '../../model/collection.js';
import { keyOf, keyText, looseId } from '../../model/key.js';
import { itemsOf } from '../../model/relation.js';
import { SLOW_MS } from '../../ui/load.js';
import type { Editor } from '../editor.js';
import { RelationState } from './relation-state.js';
import { firstMatches, readMatches, type Matches } from './search.js';

const DEBOUNCE_MS = 200;
export const CHIPS_AT_ONCE = 30;

export interface PickerOption {
  label: string;
  /** Tells apart records of one name. */
  detail?: string;
  selected?: boolean;
  command?: boolean;
  run(): void;
}

/** The search, the results and the highlighted option of one picker. */
export class PickerState {
  open = false;
  /** What has been typed. With nothing, the box shows the chosen record's name. */
  typed: string | undefined;
  active = -1;
  loading = false;
  failure: string | undefined;
  matches: Matches | undefined;
  chipCount = CHIPS_AT_ONCE;
  /** The look-up of a name that was typed and left. */
  matching: Promise<void> | undefined;
  /** The text in the box has led to a choice. */
  #used = false;
  /** The last read never came, so the shared first page may be one that hangs. */
  #retrying = false;
  #request: AbortController | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(readonly editor: Editor) {}

  get relation(): RelationState {
    return this.editor.local(RelationState);
  }

  get search(): string {
    return this.typed?.trim() ?? '';
  }

  /** There is text in the box that is not a choice. */
  get unfinished(): boolean {
    return Boolean(this.search) && !this.#used;
  }

  /** The results are those of an earlier search. They stay on show, but Enter must not choose from them. */
  get outdated(): boolean {
    return this.matches?.search !== this.search;
  }

  get options(): PickerOption[] {
    const { editor, relation, matches, search } = this;
    const { wording } = editor;
    const collection = relation.target?.collection;
    if (!collection) return [];
    const held = new Set(itemsOf(editor.value).map((item) => relation.idOf(item)));
    const records = matches?.records ?? [];
    const labels = records.map((record) => labelOf(collection, record));
    const options = records.map((record, at): PickerOption => {
      const label = labels[at] ?? '';
      const key = keyOf(collection, record);
      const run = (): void => {
        this.#used = true;
        if (!editor.field.multiple) this.close();
        relation.pick(record);
        if (editor.field.multiple) editor.element.querySelector('input')?.select();
      };
      const detail =
        labels.indexOf(label) === labels.lastIndexOf(label) ? undefined : `#${keyText(collection, key)}`;
      return { label, detail, selected: held.has(looseId(collection, key)), run };
    });
    const command = (label: string, run: () => void): number => options.push({ label, command: true, run });
    if (this.failure) command(wording.say(listText.retry), () => void this.load(!this.outdated));
    else if (matches?.more) command(wording.say(inputText.loadMore), () => this.loadMore());
    if (relation.creatable && !this.outdated) {
      const label = search
        ? wording.say(inputText.createNamed, { name: search })
        : wording.say(listText.new, { name: wording.noun(collection.singular) });
      command(label, () => {
        this.close();
        void relation.create(search);
      });
    }
    return options;
  }

  show(): void {
    if (this.open || this.editor.disabled) return;
    this.open = true;
    this.matches = undefined;
    void this.load();
  }

  close(): void {
    const { typed } = this;
    this.dispose();
    if (typed === undefined) this.editor.draw();
    else this.editor.touch();
  }

  /** An emptied box clears the value. A name that one record has chooses it; other text stays, and is refused. */
  leave(): void {
    const { editor, typed, search, unfinished } = this;
    if (this.open) this.close();
    if (typed === undefined) return;
    if (!search) return editor.choose(editor.field.multiple ? editor.value : null);
    if (!unfinished) return;
    const [item] = editor.field.multiple ? [] : itemsOf(editor.value);
    if (item !== undefined && this.relation.nameOf(item).name === search) return editor.choose(editor.value);
    editor.type(typed, { code: 'notChosen' });
    // If the look-up fails, the text stays refused.
    this.matching = this.#chooseNamed(typed, search).catch(() => undefined);
  }

  dispose(): void {
    this.#stop();
    Object.assign(this, { open: false, typed: undefined, active: -1, loading: false, failure: undefined });
  }

  type(text: string): void {
    this.#stop();
    Object.assign(this, { open: true, typed: text, active: -1, loading: true, failure: undefined });
    this.#used = false;
    this.#timer = setTimeout(() => void this.load(), DEBOUNCE_MS);
    this.editor.touch();
  }

  loadMore(): void {
    if (this.matches?.more && !this.loading && !this.failure) void this.load(true);
  }

  async load(more = false): Promise<void> {
    const { editor, search } = this;
    const { target } = this.relation;
    this.#stop();
    const { signal } = (this.#request = new AbortController());
    const finish = (failure?: string): void => {
      Object.assign(this, { failure, loading: false });
      editor.draw();
    };
    if (!target?.can('view')) return finish(editor.wording.say(listText.forbiddenHint));
    Object.assign(this, { failure: undefined, loading: true });
    this.#timer = setTimeout(() => finish(editor.wording.say(listText.slow)), SLOW_MS);
    editor.draw();
    try {
      const shared = !more && !search && !this.#retrying;
      this.#retrying = true;
      const matches = await (shared
        ? firstMatches(target)
        : readMatches(target, search, signal, more ? this.matches : undefined));
      if (signal.aborted) return;
      this.#stop();
      this.#retrying = false;
      this.matches = matches;
      if (!more) this.active = search && matches.records.length ? 0 : -1;
      finish();
    } catch (error) {
      if (signal.aborted) return;
      this.#stop();
      editor.owner.source.store.owner.emit('acp-error', {
        collection: target.collection.name,
        operation: 'read',
        error,
      });
      finish(explain(error, editor.wording));
    }
  }

  async #chooseNamed(typed: string, name: string): Promise<void> {
    const { editor, relation } = this;
    const { target } = relation;
    if (!target?.can('view')) return;
    const { records, more } = await readMatches(target, name, AbortSignal.timeout(SLOW_MS));
    const [record, ...others] = records.filter(
      (one) => labelOf(target.collection, one).toLowerCase() === name.toLowerCase(),
    );
    // Another of that name may be on a page that has not been read.
    if (!record || others.length || more || !editor.problem || editor.text !== typed || this.open) return;
    const id = relation.idOf(relation.itemFor(record));
    if (itemsOf(editor.value).some((item) => relation.idOf(item) === id)) editor.choose(editor.value);
    else relation.pick(record);
  }

  #stop(): void {
    clearTimeout(this.#timer);
    this.#request?.abort();
  }
}
