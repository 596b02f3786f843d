import { listText } from '../i18n/list-messages.js';
import type { Message, Params, Wording } from '../i18n/wording.js';
import { isNetworkError, statusOf } from '../model/errors.js';
import { isObject } from '../model/plain.js';

/** What to tell the user about whatever was thrown. */
export function explain(error: unknown, wording: Wording): string {
  if (isNetworkError(error)) return wording.say(listText.unreachable);
  if (isObject(error) && Array.isArray(error.said)) return wording.say(...(error.said as [Message, Params]));
  const message = isObject(error) ? error.message : error;
  if (message && typeof message !== 'function') return wording.text(message as string);
  const status = statusOf(error);
  const known =
    status && { 401: listText.signedOut, 403: listText.forbiddenHint, 404: listText.gone }[status];
  return wording.say(known || (status ? listText.httpError : listText.unknownError), { status: `${status}` });
}
