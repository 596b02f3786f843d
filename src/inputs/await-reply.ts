import { explain } from '../data/explain.js';
import { listText } from '../i18n/list-messages.js';
import { SLOW_MS } from '../ui/load.js';
import type { Editor } from './editor.js';

/** Runs an editor's request. `report` hears that it is slow, that it failed, or with no message that it is done. */
export async function awaitReply(
  editor: Editor,
  signal: AbortSignal,
  request: () => Promise<void>,
  report: (failure?: string) => void,
): Promise<void> {
  const finish = (failure?: string): void => {
    if (signal.aborted) return;
    report(failure);
    editor.draw();
  };
  const timer = setTimeout(() => finish(editor.wording.say(listText.slow)), SLOW_MS);
  try {
    await request();
    finish();
  } catch (error) {
    finish(explain(error, editor.wording));
  } finally {
    clearTimeout(timer);
  }
}
