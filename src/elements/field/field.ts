import { property } from 'lit/decorators/property.js';
import type { CollectionConfig } from '../../model/config.js';
import type { FieldConfig } from '../../model/field-config.js';
import { fieldChunk } from '../chunks.js';
import { AcpElement } from '../element.js';
import { LazyView } from '../lazy-view.js';

/**
 * One labelled input. It is form-associated, so it works in a plain `<form>`.
 *
 * @tag acp-field
 * @fires acp-change - The user changed the value.
 * @csspart field - The label, control and messages together.
 * @csspart label - The label.
 * @csspart control - The control.
 * @csspart hint - The hint.
 * @csspart error - The message.
 */
export class AcpField extends AcpElement {
  /** @internal */
  static formAssociated = true;

  /** The field's options, as in a collection's `fields`. */
  @property({ attribute: false }) field?: FieldConfig;

  /** The collections that a relation or a validator names. */
  @property({ attribute: false }) related?: readonly CollectionConfig[];

  /** The name under which a form submits it, and the default of its label. */
  @property({ reflect: true }) name?: string;

  /** The value, of the field's type. */
  @property() value?: unknown;

  /** Whether the user cannot change it. */
  @property({ type: Boolean, reflect: true }) disabled = false;

  /** @internal */
  readonly internals = this.attachInternals();

  readonly #view = new LazyView(this, fieldChunk, ({ FieldView }) => new FieldView(this));

  /** Runs the filters and validators, and shows the message. Resolves with whether the value passed. */
  async validate(): Promise<boolean> {
    return (await this.#view.ready()).validate();
  }

  /** @internal */
  override focus(): void {
    void this.#view.ready().then((view) => view.focus());
  }

  /** @internal */
  formResetCallback(): void {
    this.#view.current?.reset();
  }

  /** @internal */
  formDisabledCallback(): void {
    this.requestUpdate();
  }

  protected override willUpdate(changed: Map<PropertyKey, unknown>): void {
    super.willUpdate(changed);
    this.#view.prepare()?.sync();
  }

  override render(): unknown {
    return this.#view.render(true);
  }
}
