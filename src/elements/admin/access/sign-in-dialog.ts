import { html, nothing, render } from 'lit';
import { authText } from '../../../i18n/auth-messages.js';
import { formText } from '../../../i18n/form-messages.js';
import { openModal } from '../../../ui/dialog.js';
import { adoptStyles } from '../../../ui/dom.js';
import { buttonView } from '../../../ui/states.js';
import { styles } from './account.styles.js';
import type { Session } from './session.js';
import { SignInForm } from './sign-in-form.js';
import { signOut } from './user-menu.js';

/** Shows the dialog until it closes, for whatever reason. Resolves with whether the user was settled in it. */
async function show(session: Session): Promise<boolean> {
  const { host } = session.owner;
  let settling: Promise<void> | undefined;
  let draw = (): void => undefined;
  const form = new SignInForm(session, {
    update: () => draw(),
    async signedIn(user) {
      settling = session.become(user);
      modal.element.close();
    },
  });
  adoptStyles(host.root, [styles]);
  const modal = openModal(host.root, 'dialog', (dialog) => {
    dialog.classList.add('again');
    dialog.setAttribute('aria-labelledby', 'again-title');
    dialog.setAttribute('aria-describedby', 'again-body');
    const hold = (event: Event): unknown => session.ended === 'idle' && event.preventDefault();
    dialog.addEventListener('cancel', hold);
    dialog.addEventListener('keydown', (event) => event.key === 'Escape' && hold(event));
    draw = (): void => {
      const { wording } = host;
      const idle = session.ended === 'idle';
      const leave = session.owner.auth?.signOut
        ? buttonView(wording.say(authText.signOut), () => signOut(session, { keepDrafts: true }))
        : nothing;
      dialog.classList.toggle('idle', idle);
      render(
        html`<h2 id="again-title">${wording.say(authText.signInAgain)}</h2>
          <p id="again-body" class="muted">
            ${wording.say(idle ? authText.sessionIdle : authText.sessionEnded)}
          </p>
          ${form.view()}${idle ? leave : buttonView(wording.say(formText.cancel), () => dialog.close())}`,
        dialog,
      );
    };
    draw();
  });
  // The session may turn idle while this is open.
  const follower = { hostUpdated: (): unknown => modal.element.open && draw() };
  host.addController(follower);
  form.focus();
  await modal.closed;
  host.removeController(follower);
  form.element.remove();
  await settling;
  return Boolean(settling);
}

/** Asks for sign-in over the view, which stays as it is. Resolves with whether someone signed in. */
export async function askAgain(session: Session): Promise<boolean> {
  const { host } = session.owner;
  const { store } = host;
  while (host.isConnected && store === host.store && session.ended) {
    if (await show(session)) return true;
    // A phone's Back gesture can close any dialog, but an idle session stays locked.
    if (session.ended !== 'idle') break;
    await host.updateComplete;
  }
  return false;
}
