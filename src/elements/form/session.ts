import type { Source } from '../../data/source.js';
import { markedInState } from '../../inputs/check-state.js';
import type { Editor } from '../../inputs/editor.js';
import { FormState, type FormOptions } from '../../inputs/form-state.js';
import type { Row } from '../../model/config.js';
import { createRelated } from './create-related.js';
import { DraftKeeper } from './draft-keeper.js';
import type { AcpForm } from './form.js';
import { LayoutView } from './layout-view.js';
import { Submission } from './submission.js';

/** The editing of one record: its values, their layout, their draft and their saving. */
export class Session {
  readonly state: FormState;
  readonly layout: LayoutView;
  readonly drafts: DraftKeeper;
  readonly submission: Submission;
  /** What the footer last said. */
  drawnDirty = false;
  #reported = '';

  /** @param onStored Told of the record once its own write has succeeded. */
  constructor(
    readonly host: AcpForm,
    source: Source,
    options: Pick<FormOptions, 'mode' | 'stored' | 'seed'>,
    onStored: (record: Row) => void,
  ) {
    const state = (this.state = new FormState(source, {
      ...options,
      changed: (editor, hasNewValue) => this.#changed(editor, hasNewValue),
      checked: () => this.layout.draw(),
      // The first call comes while the state is being made.
      rearranged: () => (this.layout as LayoutView | undefined) && this.#arrange(),
      createRelated: (target, name) => createRelated(host, target, name),
    }));
    this.layout = new LayoutView(state);
    this.drafts = new DraftKeeper(state);
    this.submission = new Submission(host, state, {
      editors: () => this.layout.editors,
      stored: ({ edit, checked, sent }, saved) => {
        const record = saved?.record ?? (edit.base && checked.record);
        state.saved(record, sent);
        this.drafts.saved(Object.keys(sent));
        if (record) onStored(record);
      },
      storedAnyway: (record) => {
        onStored(record);
        host.requestUpdate();
      },
    });
    this.#arrange();
  }

  reset(): void {
    this.submission.discard();
    this.state.reset();
    this.drafts.write();
  }

  /** A host's router cannot be stopped, so a form that goes writes its draft first. */
  end(): void {
    this.drafts.write();
    this.state.dispose();
  }

  #arrange(): void {
    const problems = this.state.visibility.problems.join('\n');
    if (problems && problems !== this.#reported) console.error(`acp-elements: ${problems}`);
    this.#reported = problems;
    this.layout.draw();
  }

  #changed(editor: Editor, hasNewValue: boolean): void {
    const { host, state, submission } = this;
    const mended = submission.messages.length > 0 && !submission.running && !markedInState(state).length;
    if (mended) submission.messages = [];
    // The form around the field renders only if its footer has something new to say.
    if (mended || state.dirty !== this.drawnDirty) host.requestUpdate();
    this.layout.follow();
    this.drafts.schedule();
    if (hasNewValue && !editor.problem)
      host.emit('acp-change', { field: editor.field.name, value: editor.value, record: state.record() });
  }
}
