// The entry `acp-elements/vue`: it defines the elements, and gives their tags types in templates.
import type { HTMLAttributes, PublicProps } from 'vue';
import type { AcpEventMap } from './elements/events.js';
import type { AcpTag, PropertiesOf } from './elements/host-types.js';
import './index.js';

/** Vue's checker looks `@acp-load` up as `onAcpLoad`. */
type Listeners = {
  [Type in keyof AcpEventMap as Type extends `acp-${infer Name}` ? `onAcp${Capitalize<Name>}` : never]?: (
    event: AcpEventMap[Type],
  ) => void;
};

type Tags = {
  [Tag in AcpTag]: new () => HTMLElementTagNameMap[Tag] & {
    /** For the template checker only. The element has no such property. */
    $props: PropertiesOf<Tag> & Listeners & Omit<HTMLAttributes, keyof PropertiesOf<Tag>> & PublicProps;
  };
};

declare module 'vue' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- merged into Vue's own
  interface GlobalComponents extends Tags {}
}
