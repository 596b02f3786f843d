import { isComposing } from '../../ui/dom.js';
import { ignoreRepeats } from '../../ui/held-key.js';
import type { FormView } from './form-view.js';

/** What Enter, Escape and Ctrl+S do in a form. */
export function formKeydown(view: FormView, event: KeyboardEvent): void {
  const inInput = (event.target as Element).matches('input, button');
  // A held key, or the Enter that confirms a composition, must not submit.
  if (event.key === 'Enter' && inInput && (event.repeat || isComposing(event))) event.preventDefault();
  else if (event.key === 'Enter' && inInput) ignoreRepeats();
  const saves = (event.ctrlKey || event.metaKey) && !event.altKey && event.key.toLowerCase() === 's';
  const cancels = event.key === 'Escape' && Boolean(view.host.within);
  if (!(saves || cancels) || event.defaultPrevented || isComposing(event)) return;
  // Otherwise Escape would close the very question that it opens.
  event.preventDefault();
  if (!event.repeat) void (saves ? view.submit('stay') : view.cancel());
}
