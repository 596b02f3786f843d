import { html, LitElement, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { createElement, useReducer, type ComponentType, type ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import type { Field } from '../model/field.js';
import { register } from '../ui/dom.js';
import { Portals, type Outlet } from './portals.js';

/** An element whose children are React's. They are unmounted when it leaves the page. */
abstract class ReactHost extends LitElement {
  #outlet: Outlet | undefined;

  protected abstract draw(): ReactNode;

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // Later, so that an element that is only moved keeps its state, and React is not in mid-render.
    this.requestUpdate();
  }

  protected override createRenderRoot(): DocumentFragment {
    // Lit has nothing to draw here.
    return new DocumentFragment();
  }

  override render(): unknown {
    if (this.isConnected) {
      this.#outlet ??= Portals.around(this)?.outletFor(this) ?? createRoot(this);
      this.#outlet.render(this.draw());
    } else {
      this.#outlet?.unmount();
      this.#outlet = undefined;
    }
    return nothing;
  }
}

class Embedded extends ReactHost {
  @property({ attribute: false }) content: ReactNode;

  protected override draw(): ReactNode {
    return this.content;
  }
}

/** React content for wherever a config takes a Lit template: a field's `render`, a tab, a widget. */
export function embed(content: ReactNode): TemplateResult {
  register('acp-react', Embedded);
  return html`<acp-react .content=${content}></acp-react>`;
}

/** What a component gets as a field's input. */
export interface InputProps<Value = unknown> {
  value: Value | null | undefined;
  disabled: boolean;
  field: Field;
  onChange(value: Value | null): void;
}

const inputs = new Map<string, ComponentType<InputProps>>();

class Input extends ReactHost {
  @property({ attribute: false }) value: unknown;
  @property({ attribute: false }) disabled = false;
  @property({ attribute: false }) field!: Field;

  protected override draw(): ReactNode {
    return createElement(InputView, { input: this });
  }
}

function InputView({ input }: { input: Input }): ReactNode {
  const [, redraw] = useReducer((count: number) => count + 1, 0);
  const { value, disabled, field, localName } = input;

  function onChange(next: unknown): void {
    input.value = next;
    // Unless React has the value before its event ends, it puts the old text back and the caret jumps.
    redraw();
    input.dispatchEvent(new Event('change'));
  }

  const component = inputs.get(localName);
  return component && createElement(component, { value, disabled, field, onChange });
}

/** Makes a component the input of each field whose `input` is `tag`. */
export function defineInput<Value>(tag: string, component: ComponentType<InputProps<Value>>): void {
  // A tag is defined for good, but hot reloading calls this again with a new component.
  inputs.set(tag, component as ComponentType<InputProps>);
  register(tag, class extends Input {});
}
