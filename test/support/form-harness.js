import { fixture, html, waitUntil } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import '../../src/index.ts';

/** Waits for a condition. The limit only ends a hang. */
export const until = (condition) =>
  waitUntil(condition, `Never true: ${condition}`, { interval: 5, timeout: 10_000 });

export const press = (key) => sendKeys({ press: key });

/** What a user can see and do in an `<acp-form>` or an `<acp-field>`. */
export class Harness {
  constructor(element) {
    this.element = element;
  }

  all(selector) {
    return [...this.element.shadowRoot.querySelectorAll(selector)];
  }

  #textOf(ids) {
    return (ids ?? '')
      .split(' ')
      .map((id) => this.element.shadowRoot.getElementById(id)?.textContent.trim())
      .join(' ');
  }

  /** The control or group that a label names. */
  control(label) {
    return this.all('input, select, textarea, [aria-labelledby]').find(
      (control) =>
        (control.labels?.[0]?.textContent.trim() ?? this.#textOf(control.getAttribute('aria-labelledby'))) ===
        label,
    );
  }

  /** The message that an invalid control is described by. */
  error(label) {
    const control = this.control(label);
    return control.ariaInvalid === 'true'
      ? this.#textOf(control.getAttribute('aria-describedby'))
      : undefined;
  }

  button(name) {
    return this.all('button').find((button) => (button.ariaLabel ?? button.textContent.trim()) === name);
  }

  /** Replaces a control's text by key presses. */
  async type(label, text) {
    this.control(label).focus();
    await press('ControlOrMeta+a');
    await (text ? sendKeys({ type: text }) : press('Delete'));
  }

  async keys(label, ...keys) {
    this.control(label).focus();
    for (const key of keys) await press(key);
  }

  /** The details of an event, from now on. */
  record(type) {
    const details = [];
    this.element.addEventListener(type, ({ detail }) => details.push(detail));
    return details;
  }
}

/** A lone `<acp-form>` with these properties. */
export async function formWith(properties) {
  const element = Object.assign(await fixture(html`<acp-form></acp-form>`), properties);
  await until(() => element.shadowRoot.querySelector('form, [part=state]'));
  await element.updateComplete;
  return new Harness(element);
}

/** A lone form for one record, with no data functions. */
export const formFor = (fields, record) => formWith({ config: { name: 'People', fields }, record });
