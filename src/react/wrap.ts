import { createComponent } from '@lit/react';
import * as React from 'react';
import type { AcpEventMap } from '../elements/events.js';
import type { AcpTag, PropertiesOf } from '../elements/host-types.js';
import { PortalList, Portals } from './portals.js';

type HandlerName<Type> = Type extends `acp-${infer Name}` ? `onAcp${Capitalize<Name>}` : never;

// Events bubble, so an element may be heard to fire any of them.
const events: { [Type in keyof AcpEventMap as HandlerName<Type>]: Type } = {
  onAcpCancel: 'acp-cancel',
  onAcpChange: 'acp-change',
  onAcpCreate: 'acp-create',
  onAcpDelete: 'acp-delete',
  onAcpError: 'acp-error',
  onAcpLoad: 'acp-load',
  onAcpNavigate: 'acp-navigate',
  onAcpNavigated: 'acp-navigated',
  onAcpOpen: 'acp-open',
  onAcpPage: 'acp-page',
  onAcpQuery: 'acp-query',
  onAcpReorder: 'acp-reorder',
  onAcpSelect: 'acp-select',
  onAcpSort: 'acp-sort',
  onAcpState: 'acp-state',
  onAcpSubmit: 'acp-submit',
  onAcpUpdate: 'acp-update',
};

type Handlers = {
  [Type in keyof AcpEventMap as HandlerName<Type>]?: ((event: AcpEventMap[Type]) => void) | undefined;
};

/** An element's properties, and the attributes that any element takes. */
export type ElementProps<Tag extends AcpTag> = PropertiesOf<Tag> &
  Omit<React.HTMLAttributes<HTMLElementTagNameMap[Tag]>, keyof PropertiesOf<Tag>> &
  React.RefAttributes<HTMLElementTagNameMap[Tag]>;

export type Wrapper<Tag extends AcpTag> = React.ForwardRefExoticComponent<ElementProps<Tag> & Handlers>;

// The browser's build of @lit/react is bundled in, and React 18 warns of its layout effects on a server.
const react = typeof document === 'object' ? React : { ...React, useLayoutEffect: React.useEffect };

export function wrap<Tag extends AcpTag>(
  tagName: Tag,
  elementClass: new () => HTMLElementTagNameMap[Tag],
): Wrapper<Tag> {
  const Element = createComponent<HTMLElement>({ react, tagName, elementClass, events });

  const Wrapped = React.forwardRef<HTMLElement | null, object>((props, ref) => {
    const [portals] = React.useState(() => new Portals());
    const element = React.useRef<HTMLElement>(null);
    React.useImperativeHandle<HTMLElement | null, HTMLElement | null>(ref, () => element.current, []);
    react.useLayoutEffect(() => portals.serve(element.current as HTMLElement), [portals]);
    return React.createElement(
      React.Fragment,
      null,
      React.createElement(Element, { ...props, ref: element }),
      React.createElement(PortalList, { portals }),
    );
  });
  Wrapped.displayName = elementClass.name;
  return Wrapped as Wrapper<Tag>;
}
