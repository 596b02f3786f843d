import { httpText } from '../../i18n/http-messages.js';
import { saidError } from '../../i18n/said-error.js';
import { readErrorBody } from './error-body.js';
import { parseExact } from './exact-json.js';
import { whyBlocked } from './no-answer.js';
import type { HttpError, HttpOptions, HttpReply } from './options.js';
import { Unanswered, wait, type Call } from './send.js';

/** In milliseconds. If the server asks for a longer pause, the user is told instead. */
const LONGEST_PAUSE = 5000;

const isHtml = ({ text }: HttpReply): boolean => /^\s*</.test(text);

/** Without the query, which may hold a secret. */
function placeOf({ url }: Pick<Call, 'url'>): string {
  const { host, pathname } = new URL(url);
  return host + pathname;
}

/** The milliseconds that `Retry-After` asks for, as seconds or as a date. */
function retryAfter({ headers }: HttpReply): number | undefined {
  const value = headers.get('retry-after') ?? '';
  const now = Date.parse(headers.get('date') ?? '') || Date.now();
  const pause = /^\d+$/.test(value) ? Number(value) * 1000 : Date.parse(value) - now;
  return isNaN(pause) ? undefined : Math.max(0, pause);
}

async function unanswered(options: HttpOptions, call: Call, { cause, midway }: Unanswered): Promise<Error> {
  const params = { place: placeOf(call), origin: globalThis.location?.origin, method: call.init.method };
  const blocked = midway ? undefined : await whyBlocked(options, call);
  const read = midway ? httpText.httpBrokeOff : httpText.httpDropped;
  const message = call.isRead ? read : httpText.httpWriteDropped;
  return saidError(blocked ?? message, params, { cause });
}

/** The error for a 2xx whose body is not JSON. It has no `status`, as that says nothing about the fault. */
function unreadable(call: Call, reply: HttpReply): Error {
  const params = { place: placeOf(call), status: `${reply.status}` };
  if (!reply.text.trim()) return saidError(httpText.httpEmpty, params);
  if (isHtml(reply))
    return saidError(call.isRead ? httpText.httpHtml : httpText.httpWriteHtml, params, { isPage: true });
  return saidError(call.isRead ? httpText.httpBrokenJson : httpText.httpWriteBrokenJson, params);
}

function refusal(call: Call, reply: HttpReply): HttpError {
  const { status, headers, text } = reply;
  let body: unknown = text;
  let said: ReturnType<typeof readErrorBody> = {};
  try {
    said = readErrorBody((body = parseExact(text)), status);
  } catch {
    if (/^[^<[{][^]{0,300}$/.test(text.trim())) said.message = text.trim();
  }
  const { message, fields } = said;
  const extra = { status, headers, body, ...(fields && { fields }) };
  const seconds = Math.ceil((retryAfter(reply) ?? 0) / 1000);
  const params = { place: placeOf(call), status: `${status}`, count: seconds };
  if (seconds && [429, 503].includes(status)) return saidError(httpText.httpBusy, params, extra);
  if (message) return Object.assign(new Error(message), extra);
  if (fields) return saidError(httpText.httpInvalid, params, extra);
  if (isHtml(reply)) return saidError(httpText.httpErrorPage, params, extra);
  const known = { 401: httpText.httpSignIn, 403: httpText.httpForbidden, 404: httpText.httpNotFound }[status];
  return saidError(known ?? httpText.httpStatus, params, extra);
}

/** After a try that failed: waits if there is a `pause` and another try may help, and otherwise throws. */
export async function waitOrThrow(
  options: HttpOptions,
  call: Call,
  outcome: HttpReply | Unanswered,
  pause: number | undefined,
): Promise<void> {
  const { signal } = call.init;
  if (outcome instanceof Unanswered) {
    if (pause) return wait(pause, signal);
    const error = await unanswered(options, call, outcome);
    signal?.throwIfAborted();
    throw error;
  }
  const { status } = outcome;
  const asked = retryAfter(outcome) ?? pause ?? 0;
  if (pause && [429, 503].includes(status) && asked <= LONGEST_PAUSE) return wait(asked, signal);
  throw status >= 200 && status < 300 ? unreadable(call, outcome) : refusal(call, outcome);
}
