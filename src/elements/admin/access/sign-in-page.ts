import { html, type ReactiveController } from 'lit';
import { authText } from '../../../i18n/auth-messages.js';
import type { View } from '../../lazy-view.js';
import { styles } from './account.styles.js';
import type { Session } from './session.js';
import { SignInForm } from './sign-in-form.js';

/** What an admin shows while nobody is signed in. */
export class SignInPage implements View, ReactiveController {
  readonly styles = [styles];
  #form: SignInForm | undefined;
  #focused = false;

  constructor(readonly session: Session) {
    session.owner.host.addController(this);
  }

  render(): unknown {
    const { session } = this;
    const { host } = session.owner;
    const { wording } = host;
    const heading = host.shownHeading;
    this.#form ??= new SignInForm(session, {
      update: () => host.requestUpdate(),
      async signedIn(user) {
        await session.become(user);
        await host.updateComplete;
        host.focusMain();
      },
    });
    return html`<section class="sign-in" part="sign-in">
      <h1>
        <slot name="brand"><span class="logo" aria-hidden="true">${[...heading][0]}</span>${heading}</slot>
      </h1>
      <p class="muted">${wording.say(authText.signInTo)}</p>
      ${this.#form.view()}
      <slot name="sign-in"></slot>
    </section>`;
  }

  hostUpdated(): void {
    const { host } = this.session.owner;
    const shown = Boolean(host.root.querySelector('.sign-in'));
    // An admin that is one part of a page does not take the focus from the rest.
    if (shown && !this.#focused && document.activeElement === document.body) this.#form?.focus();
    this.#focused = shown;
    if (shown) return;
    this.#form?.element.remove();
    this.#form = undefined;
  }
}
