import { explain } from '../../data/explain.js';
import { explainAll, fieldErrorsOf } from '../../data/field-errors.js';
import type { Source } from '../../data/source.js';
import { planText } from '../../i18n/plan-messages.js';
import { isNetworkError, statusOf } from '../../model/errors.js';
import { isObject } from '../../model/plain.js';
import type { Problems } from './entry.js';

/** The failures in a row after which no more calls are made: of a backend that is down, and of unknown cause. */
const MOST_OUTAGES = 5;
const MOST_UNEXPLAINED = 50;

/** A gateway gave up on a call that may still have been carried out. */
const isLostByGateway = (error: unknown): boolean => [502, 504].includes(statusOf(error) ?? 0);

/** Its own message says that the call may have gone through. */
const isUnanswered = (error: unknown): boolean => isObject(error) && error.cause instanceof TypeError;

function isOutage(error: unknown): boolean {
  const status = statusOf(error);
  if (status) return [401, 408, 429, 502, 503, 504].includes(status);
  return isNetworkError(error) || isUnanswered(error);
}

/** What to say of a row whose call failed. The fields that a call for several rows names may be another row's. */
export function problemsOf(source: Source, error: unknown, alone: boolean): Problems {
  const { wording } = source;
  const problems = fieldErrorsOf(alone ? error : undefined, wording);
  if (problems.size) return problems;
  const reason = alone ? explain(error, wording) : explainAll(error, source);
  // A call for several rows may have stored some before it failed.
  const perhaps =
    isLostByGateway(error) || (!alone && (statusOf(error) ?? 500) >= 500 && !isUnanswered(error));
  return problems.set('', perhaps ? `${reason} ${wording.say(planText.planPerhaps)}` : reason);
}

/** Notices a backend that fails whatever it is sent. */
export class Breaker {
  /** The error that ended the calls. */
  tripped: { error: unknown } | undefined;
  #strain = 0;

  succeeded(): void {
    this.#strain = 0;
  }

  /** @param again Its rows have failed before, and may be at fault themselves. */
  failed(error: unknown, again: boolean): void {
    const isAboutRow =
      (isObject(error) && error.fields) || [400, 409, 412, 422].includes(statusOf(error) ?? 0);
    if (isOutage(error)) this.#strain += MOST_UNEXPLAINED / MOST_OUTAGES;
    else if (!isAboutRow && !again) this.#strain++;
    if (this.#strain >= MOST_UNEXPLAINED) this.tripped ??= { error };
  }
}
