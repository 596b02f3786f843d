import { html, nothing, render } from 'lit';
import { fieldErrorsOf } from '../../../data/field-errors.js';
import { explain } from '../../../data/explain.js';
import { authText } from '../../../i18n/auth-messages.js';
import type { User } from '../../../model/config.js';
import { statusError, statusOf } from '../../../model/errors.js';
import { isObject } from '../../../model/plain.js';
import { noticeView } from '../../../ui/states.js';
import { formStyles } from './account.styles.js';
import type { Session } from './session.js';

export interface SignInPlace {
  /** Draws `view` again. */
  update(): void;
  signedIn(user: User): Promise<void>;
}

/** The sign-in form. It is a child of the admin, not in its shadow root, where many password managers do not look. */
export class SignInForm {
  readonly element = Object.assign(document.createElement('form'), { slot: 'sign-in-form', method: 'post' });
  #problem = '';
  #waiting = false;

  constructor(
    readonly session: Session,
    readonly place: SignInPlace,
  ) {
    this.element.style.cssText = formStyles.form;
    this.element.addEventListener('submit', (event) => {
      // A host's own form must not hear of it.
      event.stopPropagation();
      event.preventDefault();
      if (!this.#waiting) void this.#submit();
    });
  }

  #input(name: string): HTMLInputElement | null {
    return this.element.querySelector(`[name=${name}]`);
  }

  focus(): void {
    const first = this.#input(this.#input('username')?.value ? 'password' : 'username');
    (first ?? this.element.querySelector('button'))?.focus();
  }

  /** Draws the form, and gives what shows it in the shadow root. */
  view(): unknown {
    const { host, auth } = this.session.owner;
    const { wording } = host;
    const { user, username } = this.session;
    const known = [username, user?.username, user?.email].find((name) => name && typeof name === 'string');
    const inputs = html`<label .style=${formStyles.label}>
        ${wording.say(authText.username)}
        <input
          name="username"
          autocomplete="username"
          autocapitalize="none"
          spellcheck="false"
          ?required=${!user}
          value=${known ?? nothing}
          .style=${formStyles.input}
        />
      </label>
      <label .style=${formStyles.label}>
        ${wording.say(authText.password)}
        <input
          name="password"
          type="password"
          autocomplete="current-password"
          required
          .style=${formStyles.input}
        />
      </label>`;
    const label = this.#waiting
      ? authText.signingIn
      : auth?.signIn
        ? authText.signIn
        : authText.continueSignedIn;
    const content = html`${auth?.signIn ? inputs : html`<span>${wording.say(authText.signInElsewhere)}</span>`}
      <button aria-disabled=${this.#waiting} .style=${formStyles.button}>${wording.say(label)}</button>`;
    render(content, this.element);
    if (this.element.parentNode !== host) host.append(this.element);
    return html`${this.#problem ? noticeView(this.#problem) : nothing}<slot name="sign-in-form"></slot>`;
  }

  async #submit(): Promise<void> {
    const { session } = this;
    const { host, auth } = session.owner;
    const username = this.#input('username')?.value.trim() ?? '';
    const password = this.#input('password');
    this.#problem = '';
    this.#waiting = true;
    this.place.update();
    try {
      const reply = await auth?.signIn?.({ username, password: password?.value ?? '' });
      // `fetch` resolves for a refusal too.
      if (reply instanceof Response && !reply.ok) throw statusError(reply.status);
      const user = reply !== false && (await session.read());
      if (!user) throw statusError(401);
      session.username = username;
      await this.place.signedIn(user);
    } catch (error) {
      this.#problem = this.#explain(error);
      host.emit('acp-error', { collection: undefined, operation: 'signIn', error });
      password?.focus();
      password?.select();
    }
    this.#waiting = false;
    if (this.element.isConnected) this.place.update();
  }

  #explain(error: unknown): string {
    const { host, auth } = this.session.owner;
    const { wording } = host;
    const fields = [...fieldErrorsOf(error, wording).values()].join(' ');
    const bare = isObject(error) && !error.message && [400, 401, 403].includes(statusOf(error) ?? 0);
    const refusal = auth?.signIn ? authText.wrongCredentials : authText.stillSignedOut;
    return fields || (bare ? wording.say(refusal) : explain(error, wording));
  }
}
