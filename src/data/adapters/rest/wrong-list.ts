import { httpText } from '../../../i18n/http-messages.js';
import { saidError } from '../../../i18n/said-error.js';
import type { HttpReply } from '../../http/send.js';

/** The error for JSON that holds no list, or only a part of one where all of it was expected. */
export const wrongList = ({ url, text }: HttpReply, records: unknown): Error =>
  saidError(Array.isArray(records) ? httpText.restPartOfList : httpText.restNoList, {
    place: new URL(url).pathname,
    got: text.length > 80 ? `${text.slice(0, 80)}…` : text,
  });
