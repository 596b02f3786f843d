import type { Source } from '../../data/source.js';
import { formText } from '../../i18n/form-messages.js';
import { labelOf } from '../../model/collection.js';
import type { Row } from '../../model/config.js';
import { undoAction } from '../undo.js';
import type { AcpForm } from './form.js';
import type { Outcome } from './submission.js';

/** Tells the user of a save, if it wrote anything. */
export function announceSaved(
  host: AcpForm,
  source: Source,
  record: Row,
  { saved, withRows }: Outcome,
  created: boolean,
): void {
  if (!saved && !withRows) return;
  const { wording, collection } = source;
  const name = labelOf(collection, record) || wording.noun(collection.singular);
  // Undoing only the record's own fields would leave its rows as they are, and look like more than it is.
  const action = saved && !withRows ? undoAction(host, source, saved) : undefined;
  void host.toast({ message: wording.say(created ? formText.created : formText.saved, { name }), action });
}
