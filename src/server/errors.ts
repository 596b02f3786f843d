import { randomUUID } from 'node:crypto';
import { explain } from '../data/explain.js';
import { fieldErrorsOf } from '../data/field-errors.js';
import { saidError } from '../i18n/said-error.js';
import { serverText } from '../i18n/server-messages.js';
import type { Wording } from '../i18n/wording.js';
import { FilterClash } from '../model/and-filter.js';
import { statusError, statusOf, ValidationError } from '../model/errors.js';
import { isObject } from '../model/plain.js';

/** For a request that our own page would not have made. */
export const badRequest = (message: string): Error => statusError(400, message);

/** Whether an error was written for the user. Any other may quote SQL, a path or someone's data. */
function isForUser(error: unknown): boolean {
  if (typeof error === 'string') return true;
  if (!isObject(error)) return false;
  if (typeof error.expose === 'boolean') return error.expose;
  const status = statusOf(error) ?? 0;
  return (
    error instanceof ValidationError ||
    (error.name === 'ValidationError' && isObject(error.fields)) ||
    (error.cause ?? error) instanceof FilterClash ||
    (status >= 400 && status < 500)
  );
}

export type Log = (error: unknown, reference: string) => void;

/** The error itself if the user may see it. Otherwise it is logged, and one that only points to the log stands in. */
export function forUser(error: unknown, log: Log): unknown {
  if (isForUser(error)) return error;
  const reference = randomUUID().slice(0, 8);
  if (!isObject(error) || error.name !== 'AbortError') log(error, reference);
  return saidError(serverText.serverFault, { reference }, { status: 500, expose: true });
}

/**
 * Wraps one of the config's functions, since the save pipeline turns whatever that throws into a message.
 * A 401 from it is about the server's own credentials for some backend, which the user's password cannot mend.
 */
export function shielded<Work>(work: Work, log: Log): Work {
  if (typeof work !== 'function') return work;
  const fail = (error: unknown): never => {
    throw forUser(
      statusOf(error) === 401 ? new Error('A function threw a 401.', { cause: error }) : error,
      log,
    );
  };
  return function (this: unknown, ...args: unknown[]): unknown {
    try {
      const result: unknown = work.apply(this, args);
      const pending = isObject(result) && typeof result.then === 'function';
      return pending ? Promise.resolve(result).catch(fail) : result;
    } catch (error) {
      return fail(error);
    }
  } as Work;
}

/** For a step whose plain errors are the pipeline's own refusals, as those of the config's functions are shielded. */
export const withOwnRefusals = <T>(step: Promise<T>): Promise<T> =>
  step.catch((error: unknown) => {
    const isOwn = error instanceof Error && error.name === 'Error' && !statusOf(error);
    throw isOwn ? Object.assign(error, { status: 422 }) : error;
  });

export interface Failure {
  status: number;
  message: string;
  fields?: Record<string, string>;
}

/** @param error What `forUser` gave. */
export function failureOf(error: unknown, wording: Wording): Failure {
  const fields = fieldErrorsOf(error, wording);
  const given = statusOf(error) ?? 0;
  const status = given >= 400 && given < 600 ? given : 422;
  if (!fields.size) return { status, message: explain(error, wording) };
  const worded = isObject(error) && error.message;
  return { status, message: worded ? explain(error, wording) : '', fields: Object.fromEntries(fields) };
}
