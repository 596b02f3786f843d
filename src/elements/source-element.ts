import { property } from 'lit/decorators/property.js';
import type { Source } from '../data/source.js';
import type { Wording } from '../i18n/wording.js';
import type { CollectionConfig, ViewConfig } from '../model/config.js';
import { toArray } from '../model/plain.js';
import { checkChunk } from './chunks.js';
import { AcpElement } from './element.js';

/** An element that shows one collection: the one in its `config`, or the one that its owner hands it. */
export class SourceElement extends AcpElement {
  /** The collection. */
  @property({ attribute: false }) config?: ViewConfig;

  /** The other collections that its relations and validators name. */
  @property({ attribute: false }) related?: readonly CollectionConfig[];

  /** @internal */
  @property({ attribute: false }) source?: Source;

  /** @internal */
  override get wording(): Wording {
    return this.source?.wording ?? super.wording;
  }

  /** @internal */
  protected get needsRead(): boolean {
    return true;
  }

  protected override willUpdate(changed: Map<PropertyKey, unknown>): void {
    super.willUpdate(changed);
    if (this.sharedStore) return;
    if (changed.has('config') || changed.has('related')) {
      const { config } = this;
      const others = toArray(this.related).filter((other) => other?.name !== config?.name);
      this.source = config && this.store.define([config, ...others])[0];
    }
    if (this.source) checkChunk.module?.checkLoneElement(this.source, this.needsRead);
    if (this.source?.problems.length) this.settle();
  }
}
