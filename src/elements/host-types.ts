import type { LitElement } from 'lit';
import type { Query } from '../model/query.js';
import type {} from './register.js';

export type AcpTag = Extract<keyof HTMLElementTagNameMap, `acp-${string}`>;

type ReadOnly = 'state' | 'dirty';

/** An element's own properties, less its methods and what can only be read. */
type Settable<Element> = {
  [
    Name in Exclude<keyof Element, keyof LitElement | ReadOnly> as Element[Name] extends (
      ...args: never[]
    ) => unknown
      ? never
      : Name
  ]?: (Name extends 'query' ? Partial<Query> : Element[Name]) | undefined;
};

/** What a framework's template may give to a tag. */
export type PropertiesOf<Tag extends AcpTag> = Settable<HTMLElementTagNameMap[Tag]>;
