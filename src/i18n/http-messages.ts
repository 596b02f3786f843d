import { defineMessages } from './wording.js';

/** What is said when a request to a backend goes wrong. */
export const httpText = defineMessages({
  httpDropped: 'The connection to {place} was dropped or refused before an answer came. Check your network.',
  httpBrokeOff: 'The connection to {place} was dropped in the middle of the answer.',
  httpWriteDropped:
    'The connection to {place} was dropped or refused. The change may have gone through: check before you try again.',
  httpCors: 'The browser blocked the request to {place}: that server does not allow {origin} (CORS).',
  httpWriteCorsOrDropped:
    '{place} gave no answer: either it does not allow {method} from {origin} (CORS), or the connection was dropped. Check whether the change went through.',
  httpPolicy: 'The Content Security Policy of this page does not allow requests to {place}.',
  httpEmpty: '{place} gave an empty answer (status {status}), but data was expected.',
  httpHtml:
    '{place} answered with an HTML page, but JSON was expected. It may be a sign-in page or a wrong URL.',
  httpWriteHtml:
    '{place} answered with an HTML page, such as a sign-in page, instead of JSON. The change may not have been saved.',
  httpBrokenJson: 'The answer from {place} is not valid JSON.',
  httpWriteBrokenJson:
    'The answer from {place} is not valid JSON. The change may have gone through: check before you try again.',
  httpErrorPage: '{place} answered with an HTML error page (status {status}).',
  httpStatus: '{place} answered with an error (status {status}).',
  httpSignIn: 'The server asks you to sign in (status 401).',
  httpForbidden: 'The server does not allow you to do this (status 403).',
  httpNotFound: '{place} was not found (status 404).',
  httpInvalid: 'The server refused some of the values.',
  httpBusy: {
    one: 'The server is busy (status {status}). Try again in {count} second.',
    other: 'The server is busy (status {status}). Try again in {count} seconds.',
  },
  httpTooLarge: 'The answer is larger than the limit of {limit} bytes.',
  httpNotSandboxed: 'The sandbox has no answer for {method} {path}, so nothing was sent.',
  restNoList: '{place} answered with {got}, but a list of records was expected.',
  restPartOfList:
    '{place} gives its records a page at a time, so it needs a `dialect` that can ask for the others.',
  restRedirected: 'The request was redirected to {place}, so the record may not have been saved.',
  restNestedFile: 'A file within "{field}" cannot be sent. Give its field an `upload` function.',
  restEmptyWithFile:
    'This cannot be emptied while a file is being sent. Save the two changes one after the other.',
  adapterNoKey: 'The record has no key, so nothing was sent.',
  adapterUnsafeKey: 'The key "{key}" cannot stand in a URL of this backend, so nothing was changed.',
  adapterNoSearch: 'This backend cannot search.',
  adapterNoSort: 'This backend cannot sort.',
  adapterOneSort: 'This backend sorts by one field at a time.',
  adapterNoOperator: 'This backend cannot filter "{field}" with `{operator}`.',
  adapterTooManyToSift:
    'The backend does not apply this search or filter, and there are more than {count} records to look through.',
  adapterTooManyToSort:
    'The backend does not sort by "{field}", and there are more than {count} records to sort here.',
  providerWrongReply: "The data provider's `{method}` did not return { data } with what was asked for.",
});
