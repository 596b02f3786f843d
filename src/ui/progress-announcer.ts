import { toolText } from '../i18n/tool-messages.js';
import type { Wording } from '../i18n/wording.js';
import { announce } from './announce.js';

/** Makes a function that tells screen readers how far a dialog's work has come, at each quarter of it. */
export function progressAnnouncer(dialog: HTMLDialogElement, wording: Wording): (fraction?: number) => void {
  let said = 0;
  return (fraction = 0) => {
    const percent = Math.floor(fraction * 4) * 25;
    if (percent > said) announce(dialog, wording.say(toolText.percentDone, { percent }));
    said = percent;
  };
}
