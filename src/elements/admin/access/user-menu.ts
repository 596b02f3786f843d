import { draftsOf, removeDrafts } from '../../../data/drafts.js';
import { explain } from '../../../data/explain.js';
import { authText } from '../../../i18n/auth-messages.js';
import { statusError, statusOf } from '../../../model/errors.js';
import { ask } from '../../../ui/dialog.js';
import { toggleMenu } from '../../../ui/menu.js';
import { discardQuestion } from '../../feedback.js';
import type { AcpAdmin } from '../admin.js';
import type { Session } from './session.js';

/** Whether the user agrees to lose what they have not saved, if there is any such thing. */
async function mayDiscard(host: AcpAdmin): Promise<boolean> {
  const { wording } = host;
  const inner = host.root.querySelector('acp-collection')?.root;
  if (!inner?.querySelector('acp-form')?.dirty && !draftsOf(host.store).length) {
    const grid = inner?.querySelector('acp-table')?.features.find((feature) => feature.confirmLeave);
    return grid?.confirmLeave?.() ?? true;
  }
  const words = { title: wording.say(authText.signOutTitle), body: wording.say(authText.signOutBody) };
  return ask(host.root, { ...discardQuestion(wording), ...words });
}

/** @param keepDrafts For a locked screen: whoever stands at it has not shown that the drafts are theirs. */
export async function signOut(session: Session, { keepDrafts = false } = {}): Promise<void> {
  const { host } = session.owner;
  const { store } = host;
  if (!keepDrafts && !(await mayDiscard(host))) return;
  try {
    const reply = await session.owner.auth?.signOut?.();
    if (reply instanceof Response && !reply.ok) throw statusError(reply.status);
  } catch (error) {
    // With 401, there was no session left to end.
    if (statusOf(error) !== 401) {
      const message = host.wording.say(authText.notSignedOut, { reason: explain(error, host.wording) });
      host.emit('acp-error', { collection: undefined, operation: 'signOut', error });
      return void host.toast({ message, failed: true });
    }
  }
  session.username = '';
  await session.become(null);
  if (!keepDrafts) removeDrafts(store);
}

export function toggleUserMenu(opener: HTMLElement, session: Session): void {
  const { host, auth } = session.owner;
  const { wording } = host;
  toggleMenu(opener, [
    ...(session.ended ? [{ label: wording.say(authText.signIn), run: () => session.end('expired') }] : []),
    ...(auth?.signOut ? [{ label: wording.say(authText.signOut), run: () => signOut(session) }] : []),
  ]);
}
