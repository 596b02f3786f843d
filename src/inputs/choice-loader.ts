import { nothing } from 'lit';
import { formText } from '../i18n/form-messages.js';
import { listText } from '../i18n/list-messages.js';
import type { OptionList } from '../model/field-config.js';
import type { OptionsFunction } from '../model/field.js';
import { findChoice, toChoices, type Choice } from '../model/options.js';
import { isEmpty, toArray, toText } from '../model/plain.js';
import { buttonView, noticeView } from '../ui/states.js';
import { awaitReply } from './await-reply.js';
import { Dependent } from './dependent.js';
import type { Editor } from './editor.js';
import { RelationState } from './relation/relation-state.js';

/** An editor's choices. An `options` function is called again when a field that it read has changed. */
export class ChoiceLoader {
  loading = false;
  #loaded: OptionList = [];
  #failure: string | undefined;
  #dependent: Dependent | undefined;
  #request: AbortController | undefined;

  constructor(readonly editor: Editor) {}

  /** The choices on offer, and any held value that is not among them, so that it is not lost. */
  get list(): Choice[] {
    const { field, value, original, typing } = this.editor;
    if (field.type === 'relation') return this.editor.local(RelationState).choices;
    const options = typeof field.options === 'function' ? this.#loaded : (field.options ?? []);
    const choices = toChoices(options, field, isEmpty(original) ? typing.example : original);
    for (const held of [...toArray(original), ...toArray(value)]) {
      if (!isEmpty(held) && !findChoice(choices, held)) choices.push({ value: held, label: toText(held) });
    }
    return choices;
  }

  get stale(): boolean {
    return typeof this.editor.field.options === 'function' && (this.#dependent?.changed() ?? true);
  }

  sync(): void {
    if (this.stale) void this.#load();
  }

  abort(): void {
    this.#request?.abort();
    if (this.loading) this.#dependent = undefined;
  }

  failure(): unknown {
    const { wording } = this.editor;
    if (!this.#failure) return nothing;
    const retry = (): void => {
      void this.#load();
      this.editor.draw();
    };
    return noticeView(
      wording.say(formText.optionsFailed, { reason: this.#failure }),
      buttonView(wording.say(listText.retry), retry),
    );
  }

  async #load(): Promise<void> {
    const { editor } = this;
    const { field, owner } = editor;
    if (typeof field.options !== 'function') return;
    this.#request?.abort();
    const { signal } = (this.#request = new AbortController());
    const dependent = (this.#dependent = new Dependent(owner, field.name));
    this.loading = true;
    this.#failure = undefined;
    const request = async (): Promise<void> => {
      const options = await owner.source.store.track(
        () => (field.options as OptionsFunction)(dependent.record, { signal, user: owner.source.store.user }),
        signal,
      );
      // A reply that is not a list of options fails here, where it gets a message.
      toChoices(options, field);
      this.#loaded = options;
    };
    await awaitReply(editor, signal, request, (failure) => {
      this.#failure = failure;
      this.loading = false;
    });
  }
}
