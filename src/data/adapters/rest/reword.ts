import type { HttpError } from '../../http/send.js';
import type { Dialect } from './dialect.js';

/** A refusal as a custom dialect reads it. */
export function reword(dialect: Dialect, error: HttpError): Error {
  const { status, headers, body } = error;
  try {
    const { message, fields } = dialect.errors?.(body, { status, headers }) ?? {};
    if (message) return Object.assign(new Error(message), { status, headers, body, fields });
    if (fields) return Object.assign(error, { fields });
  } catch {
    // The body is not what the dialect expects: a proxy's error page, say. The first message names that.
  }
  return error;
}
