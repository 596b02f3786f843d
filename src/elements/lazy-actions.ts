import type { Source } from '../data/source.js';
import { actionChunk } from './chunks.js';
import type { AcpElement } from './element.js';

/** The code that draws a collection's actions, once it is here. Only a collection that has some fetches it. */
export function actionsFor(host: AcpElement, source: Source): typeof actionChunk.module {
  if (!source.collection.actions?.length) return undefined;
  if (!actionChunk.module)
    actionChunk
      .load()
      .then(source.redraw, (error: unknown) =>
        host.emit('acp-error', { collection: source.collection.name, operation: 'actions', error }),
      );
  return actionChunk.module;
}
