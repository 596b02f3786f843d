import { explainAll } from '../data/field-errors.js';
import type { Source } from '../data/source.js';
import { formText } from '../i18n/form-messages.js';
import { labelOf } from '../model/collection.js';
import type { Key, Row } from '../model/config.js';
import type { Action } from '../model/form-config.js';
import { fullFilter } from '../model/full-filter.js';
import { clone } from '../model/plain.js';
import type { Query } from '../model/query.js';
import { write } from '../data/write.js';
import { ask } from '../ui/dialog.js';
import { withProgress } from '../ui/progress-dialog.js';
import type { AcpElement } from './element.js';

/** What an action is to be run on. */
export interface ActionTarget {
  record?: Row;
  keys: Key[];
  query: Query;
}

/** Asks what an action wants asked, runs it, and says how it went. */
export async function runAction(
  host: AcpElement,
  source: Source,
  action: Action,
  target: ActionTarget,
): Promise<void> {
  const { wording, collection, store } = source;
  const { record, keys, query } = target;
  const label = wording.text(action.label);
  const subject = record && labelOf(collection, record);
  const question = action.confirm === true ? undefined : wording.text(action.confirm || undefined);

  async function submit(values: Row): Promise<void> {
    const navigate = async (path: string): Promise<boolean> => store.owner.navigate?.(path) ?? false;
    try {
      const spelledOut = { ...query, filter: fullFilter(collection, query.filter, store.user) };
      const result = await withProgress(host.root, wording, label, ({ signal }) =>
        write(source, () =>
          action.run({
            ...source.context,
            record: clone(record),
            keys,
            query: spelledOut,
            values,
            signal,
            navigate,
          }),
        ),
      );
      void host.toast({
        message: typeof result === 'string' ? result : wording.say(formText.actionDone, { name: label }),
      });
    } catch (error) {
      host.emit('acp-error', { collection: collection.name, operation: 'action', error });
      throw error;
    } finally {
      // Even a failed action may have changed something.
      source.invalidate();
    }
  }

  // Outside the `try`: the action has not run, so the caller can safely offer Retry.
  const dialogs = action.fields && (await import('./fields-dialog.js'));
  try {
    if (dialogs && action.fields) {
      return await dialogs.askForFields(host, {
        title: label,
        body: question || subject,
        confirm: label,
        fields: action.fields,
        submit,
      });
    }
    const body =
      question ||
      wording.say(subject ? formText.actionQuestionFor : formText.actionQuestion, { name: subject ?? '' });
    const confirm = {
      title: label,
      body,
      confirm: label,
      cancel: wording.say(formText.cancel),
      danger: false,
    };
    if (!action.confirm || (await ask(host.root, confirm))) await submit({});
  } catch (error) {
    await host.toast({
      message: wording.say(formText.actionFailed, { name: label, reason: explainAll(error, source) }),
      failed: true,
    });
  }
}
