import type { Source } from '../data/source.js';
import { actionChunk } from './chunks.js';
import type { AcpElement } from './element.js';

const told = new WeakSet<Source>();

/** The code that draws a collection's actions, once it is here. Only a collection that has some fetches it. */
export function actionsFor(host: AcpElement, source: Source): typeof actionChunk.module {
  if (!source.collection.actions?.length) return undefined;
  const load = (): Promise<void> => actionChunk.load().then(source.redraw);
  if (!actionChunk.module)
    load().catch((error: unknown) => {
      host.emit('acp-error', { collection: source.collection.name, operation: 'actions', error });
      // Every row asks, at every render.
      if (!told.has(source)) host.report(error, () => host.owner.attempt(load));
      told.add(source);
    });
  return actionChunk.module;
}
