import { nothing } from 'lit';
import { property } from 'lit/decorators/property.js';
import type { WidgetConfig } from '../../model/page-config.js';
import { widgetChunk } from '../chunks.js';
import { AcpElement } from '../element.js';
import { LazyView } from '../lazy-view.js';

/**
 * A card that reads and shows one piece of data, with its own loading and error states.
 *
 * @tag acp-widget
 * @fires acp-error - Its `read` failed.
 * @csspart widget - The card.
 * @csspart widget-title - The title.
 * @csspart widget-body - The content.
 */
export class AcpWidget extends AcpElement {
  /** The widget. */
  @property({ attribute: false }) config?: WidgetConfig;

  /**
   * The parameters of the page's route.
   * @internal
   */
  @property({ attribute: false }) params: Record<string, string> = {};

  /**
   * It is a whole page's content, and has no card around it.
   * @internal
   */
  @property({ attribute: false }) bare = false;

  readonly #view = new LazyView(this, widgetChunk, ({ WidgetView }) => new WidgetView(this));

  /** Reads the data again. */
  refresh(): void {
    this.#view.current?.refresh();
  }

  protected override willUpdate(changed: Map<PropertyKey, unknown>): void {
    super.willUpdate(changed);
    if (this.config !== undefined) this.#view.prepare()?.sync();
  }

  override render(): unknown {
    return this.config === undefined ? nothing : this.#view.render(true);
  }
}
