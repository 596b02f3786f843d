// The entry `acp-elements/react`.
import type { AcpEventMap } from './elements/events.js';
import type { AcpTag } from './elements/host-types.js';
import * as elements from './index.js';
import { wrap, type ElementProps, type Wrapper } from './react/wrap.js';

export { defineInput, embed, type InputProps } from './react/embed.js';

export const AcpAdmin: Wrapper<'acp-admin'> = wrap('acp-admin', elements.AcpAdmin);
export const AcpCollection: Wrapper<'acp-collection'> = wrap('acp-collection', elements.AcpCollection);
export const AcpField: Wrapper<'acp-field'> = wrap('acp-field', elements.AcpField);
export const AcpForm: Wrapper<'acp-form'> = wrap('acp-form', elements.AcpForm);
export const AcpPaginator: Wrapper<'acp-paginator'> = wrap('acp-paginator', elements.AcpPaginator);
export const AcpTable: Wrapper<'acp-table'> = wrap('acp-table', elements.AcpTable);
export const AcpWidget: Wrapper<'acp-widget'> = wrap('acp-widget', elements.AcpWidget);

/** On a bare tag, React 19 listens for whatever follows `on`. */
type Listeners = { [Type in keyof AcpEventMap as `on${Type}`]?: (event: AcpEventMap[Type]) => void };

type BareTags = { [Tag in AcpTag]: ElementProps<Tag> & Listeners };

declare module 'react' {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- React's own
  namespace JSX {
    // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- merged into React's own
    interface IntrinsicElements extends BareTags {}
  }
}
