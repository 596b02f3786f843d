import { replyText } from '../i18n/reply-messages.js';
import type { Params, Wording } from '../i18n/wording.js';
import { isObject } from '../model/plain.js';

export interface WrongReply {
  message: keyof typeof replyText;
  operation: string;
  got?: unknown;
  params?: Params;
}

function describe(wording: Wording, value: unknown): string {
  if (Array.isArray(value)) return wording.say(replyText.anArray);
  if (value instanceof Response) return wording.say(replyText.aResponse);
  if (!isObject(value)) return (typeof value === 'string' ? `"${value}"` : String(value)).slice(0, 80);
  const names = Object.keys(value)
    .slice(0, 8)
    .map((name) => `"${name}"`);
  return wording.say(names.length ? replyText.anObject : replyText.anEmptyObject, {
    names: names.join(', '),
  });
}

export const describeWrongReply = (
  wording: Wording,
  { message, operation, got, params }: WrongReply,
): string => wording.say(replyText[message], { operation, got: describe(wording, got), ...params });
