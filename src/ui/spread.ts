import { noChange } from 'lit';
import { directive, Directive, type ElementPart } from 'lit/directive.js';

export type Attributes = Record<string, string | number | boolean | null | undefined>;

/** Changes an element's attributes from `before` to `attributes`. `false` and `null` remove one. */
export function applyAttributes(element: HTMLElement, attributes: Attributes, before: Attributes): void {
  for (const name in { ...before, ...attributes }) {
    const value = attributes[name] ?? false;
    if (value === (before[name] ?? false) || /^on/i.test(name)) continue;
    // A strict CSP refuses the style attribute, but not the property.
    if (name === 'style') element.style.cssText = String(value || '');
    else if (value === false) element.removeAttribute(name);
    else element.setAttribute(name, value === true ? '' : String(value));
  }
}

class Spread extends Directive {
  #applied: Attributes = {};

  render(_attributes: Attributes): unknown {
    return noChange;
  }

  override update({ element }: ElementPart, [attributes]: [Attributes]): unknown {
    applyAttributes(element as HTMLElement, attributes, this.#applied);
    this.#applied = attributes;
    return noChange;
  }
}

/** Sets attributes whose names are not known in advance. */
export const spread = directive(Spread);
