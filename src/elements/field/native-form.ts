import { css } from 'lit';
import { isComposing } from '../../ui/dom.js';
import type { AcpField } from './field.js';

export const outerLabelStyles = css`
  .labelled-outside > .label {
    display: none;
  }
`;

/** The text of the page's own `<label>`s for this field, which cannot name a control inside a shadow root. */
export const outerLabel = ({ internals }: AcpField): string =>
  [...internals.labels].map((label) => label.textContent?.trim()).join(' ');

/** Submits as Enter in a native input does: through the form's first submit button, if it has one. */
function submit(form: HTMLFormElement): void {
  // A control named "elements" would hide the form's own list.
  const buttons = (form.getRootNode() as ParentNode).querySelectorAll<HTMLInputElement>('button, input');
  const button = [...buttons].find((one) => one.form === form && /^(submit|image)$/.test(one.type));
  if (button) button.click();
  else form.requestSubmit();
}

/** Gives a field what a browser gives its own inputs, but not those inside a shadow root. */
export function actNatively(host: AcpField): void {
  host.addEventListener('keydown', (event) => {
    const [target] = event.composedPath();
    const inInput = target instanceof HTMLInputElement && !/^(file|color)$/.test(target.type);
    if (event.key !== 'Enter' || !inInput || event.defaultPrevented || event.repeat || isComposing(event))
      return;
    void host.validate().then(() => host.internals.form && submit(host.internals.form));
  });
  // A label passes its click on to the element, and not to the control.
  host.addEventListener('click', (event) => {
    if (event.composedPath()[0] !== host) return;
    host.focus();
    if (host.internals.labels.length) host.root.querySelector<HTMLElement>('input.toggle')?.click();
  });
}
