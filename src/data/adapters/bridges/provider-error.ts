import { listText } from '../../../i18n/list-messages.js';
import { problemText } from '../../../i18n/problem-messages.js';
import { saidError } from '../../../i18n/said-error.js';
import { isObject, isPlain } from '../../../model/plain.js';
import { readErrorBody } from '../../http/error-body.js';

/** react-admin's `{ status, body }`, Refine's `{ statusCode, errors }` or an Axios error, with our `status` and `fields`. */
export function fromProviderError(cause: unknown): unknown {
  if (!isObject(cause)) return cause;
  const response = isObject(cause.response) ? cause.response : {};
  const status = Number(cause.status ?? cause.statusCode ?? response.status) || undefined;
  const body = isPlain(cause.errors) ? { errors: cause.errors } : (cause.body ?? response.data);
  if (!status && !body)
    return cause.request && !cause.message ? saidError(listText.unreachable, {}, { cause }) : cause;
  const { message, fields } = typeof body === 'object' ? readErrorBody(body, status ?? 400) : {};
  // Refine may mark a field as wrong without saying why.
  const marked = Object.entries(isPlain(cause.errors) ? cause.errors : {}).filter(
    ([, said]) => said === true,
  );
  const all = {
    ...fields,
    ...Object.fromEntries(marked.map(([name]) => [name, saidError(problemText.invalid)])),
  };
  const own = typeof cause.message === 'string' ? cause.message : '';
  return Object.assign(
    new Error(message ?? own, { cause }),
    { status },
    Object.keys(all).length > 0 && { fields: all },
  );
}
