import { nothing, css, type CSSResultGroup } from 'lit';
import { property } from 'lit/decorators/property.js';
import type { Key, Row } from '../../model/config.js';
import type { FormMode } from '../../model/field-config.js';
import { decodeKey } from '../../model/key.js';
import { equal } from '../../model/plain.js';
import type { Query } from '../../model/query.js';
import type { RecordRoute } from '../../model/route.js';
import { base } from '../../ui/base.styles.js';
import { formChunk } from '../chunks.js';
import { LazyView } from '../lazy-view.js';
import { SourceElement } from '../source-element.js';
import { problemsView } from '../status-views.js';
import type { ListLoader } from '../table/list-loader.js';

/** What a form gets from the collection around it. */
export interface FormOwner {
  query: Query;
  /** The list beside the form. A form in a dialog has none. */
  list?: ListLoader;
  /** A new record's starting values, besides the collection's `defaults`. */
  seed?: Row;
  show(route: RecordRoute, query?: Query): void;
}

const keyFromAttribute = (text: string | null): Key | undefined =>
  text === null ? undefined : (decodeKey({ primaryKey: [''] }, encodeURIComponent(text)) ?? text);

/**
 * A form that creates, edits or shows one record.
 *
 * @tag acp-form
 * @fires acp-change - The user changed a field.
 * @fires acp-submit - The record has passed its checks and is about to be saved. Cancelable.
 * @fires acp-cancel - The user gave up the form.
 * @fires acp-create - A record was created.
 * @fires acp-update - A record was updated.
 * @fires acp-delete - A record was deleted.
 * @fires acp-error - A data function failed.
 * @csspart form - The form.
 * @csspart form-header - The title bar, when the form is in a collection.
 * @csspart form-body - The area that holds the fields.
 * @csspart form-footer - The row of buttons.
 * @csspart tab - Each tab of a layout.
 * @csspart section - Each section of a layout.
 * @csspart form-row - Each row of children or sub-records.
 * @csspart tooltip - A field's tooltip.
 * @csspart field - Each field: its label, control and messages.
 * @csspart label - Each field's label.
 * @csspart control - Each field's control.
 * @csspart hint - Each field's hint.
 * @csspart error - Each field's message.
 */
export class AcpForm extends SourceElement {
  static override styles: CSSResultGroup = [
    base,
    css`
      :host {
        background: var(--_surface);
      }
    `,
  ];

  /** The record to edit or show. Give this, or `recordKey`. */
  @property({ attribute: false }) record?: Row;

  /** The key of the record to read. */
  @property({ attribute: 'record-key', converter: { fromAttribute: keyFromAttribute } }) recordKey?: Key;

  /** The default is `edit` with a record or a key, else `create`. */
  @property() mode?: FormMode;

  /** @internal */
  @property({ attribute: false }) within?: FormOwner;

  readonly #view = new LazyView(this, formChunk, ({ FormView }) => new FormView(this));
  #givenValue: Row | undefined;
  #valuePending = false;

  /** The record as it stands in the form. Setting it fills in those fields, as typing would. */
  @property({ attribute: false })
  set value(value: Row | undefined) {
    this.#valuePending ||= !equal(value, this.#givenValue);
    this.#givenValue = value;
  }
  get value(): Row {
    const shown = this.#view.current?.state?.record() ?? this.record;
    return { ...shown, ...(this.#valuePending && this.#givenValue) };
  }

  /** Whether there are unsaved changes. */
  get dirty(): boolean {
    return this.#view.current?.dirty ?? false;
  }

  /** Validates and saves. Resolves with whether that succeeded. */
  async submit(): Promise<boolean> {
    return (await this.#view.ready()).submit();
  }

  /** Validates, and shows the messages. Resolves with whether all is well. */
  async validate(): Promise<boolean> {
    return (await this.#view.ready()).validate();
  }

  /** Drops all changes. */
  reset(): void {
    this.#valuePending = false;
    this.#view.current?.reset();
  }

  /**
   * Asks whether to discard the changes, and if so drops them.
   * @internal
   */
  async confirmLeave(): Promise<boolean> {
    return this.#view.current?.confirmLeave() ?? true;
  }

  /** @internal */
  protected override get needsRead(): boolean {
    return false;
  }

  protected override willUpdate(changed: Map<PropertyKey, unknown>): void {
    super.willUpdate(changed);
    if (!this.source) return;
    this.settle();
    const view = this.#view.prepare();
    if (this.source.problems.length && !view?.state?.dirty) return;
    view?.sync(this.source);
    if (view?.state && this.#valuePending) {
      this.#valuePending = false;
      view.state.fill(this.#givenValue ?? {});
    }
  }

  override render(): unknown {
    const { source } = this;
    if (!source) return nothing;
    return source.problems.length && !this.dirty
      ? problemsView(this.wording, source.problems)
      : this.#view.render();
  }
}
