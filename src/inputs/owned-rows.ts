import { listText } from '../i18n/list-messages.js';
import type { Key } from '../model/config.js';
import { keyOf } from '../model/key.js';
import { buttonView, noticeView, skeletonView } from '../ui/states.js';
import { awaitReply } from './await-reply.js';
import type { Editor } from './editor.js';

/** A field whose value is rows of another collection, read once the form is open. */
export abstract class OwnedRows {
  loaded = false;
  #failure: string | undefined;
  #request: AbortController | undefined;
  #reading: Promise<void> | undefined;
  #readFor: number | undefined;

  constructor(readonly editor: Editor) {}

  protected abstract read(parent: Key, signal: AbortSignal): Promise<void>;

  /** Resolves once the rows are there, or have failed to come. */
  async ready(): Promise<void> {
    this.sync();
    await this.#reading;
  }

  /** Call before drawing. It reads at first, and again after a refresh if nothing has been changed. */
  sync(): void {
    const { version } = this.editor.owner.source;
    if (this.#readFor === version || (this.loaded && this.editor.dirty)) return;
    this.#readFor = version;
    this.#reading = this.load();
  }

  dispose(): void {
    this.#request?.abort();
    if (!this.loaded) this.#readFor = undefined;
  }

  /** What stands in for the rows until they are there. */
  waiting(): unknown {
    const { wording } = this.editor;
    const retry = (): void => {
      this.#reading = this.load();
      this.editor.draw();
    };
    if (this.#failure) return noticeView(this.#failure, buttonView(wording.say(listText.retry), retry));
    return this.loaded ? undefined : skeletonView(wording.say(listText.loading));
  }

  protected async load(): Promise<void> {
    const { editor } = this;
    const { source } = editor.owner;
    const stored = editor.owner.stored();
    const parent = stored && keyOf(source.collection, stored);
    this.#request?.abort();
    const { signal } = (this.#request = new AbortController());
    this.#failure = undefined;
    if (parent === undefined) return void (this.loaded = true);
    const request = async (): Promise<void> => {
      await this.read(parent, signal);
      this.loaded = true;
    };
    await awaitReply(editor, signal, request, (failure) => (this.#failure = failure));
  }
}
