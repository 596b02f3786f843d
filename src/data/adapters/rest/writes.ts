import { httpText } from '../../../i18n/http-messages.js';
import { saidError } from '../../../i18n/said-error.js';
import type { CallContext, Key, Row, UpdateContext } from '../../../model/config.js';
import { keyOf, keyText } from '../../../model/key.js';
import { isObject } from '../../../model/plain.js';
import { parseNumbers, RawNumber } from '../../http/exact-json.js';
import type { HttpReply, HttpRequest } from '../../http/send.js';
import { changedPart } from '../changed-part.js';
import { collectionOf } from '../checked.js';
import { keyTest, keyTexts } from '../require-key.js';
import { call } from './call.js';
import type { Api, RestFunctions } from './dialect.js';
import { encodeBody, withNumbersOf } from './encode.js';
import { fetchRecord, recordIn } from './items.js';
import { routeTo } from './routes.js';
import { forgetVersions, rememberVersion, versionOf, versionsAt } from './versions.js';

/** With session authentication, Django wants its cookie's token in a header too. */
function csrfHeader({ name }: Api, url: URL): Record<string, string> {
  const own = name === 'drf' && url.origin === globalThis.location?.origin;
  const token = own && /(?:^|; )csrftoken=([^;]+)/.exec(globalThis.document?.cookie ?? '')?.[1];
  return token ? { 'x-csrftoken': token } : {};
}

function sendWrite(
  api: Api,
  request: HttpRequest & { url: URL },
  context: CallContext,
  etag?: string,
): Promise<HttpReply> {
  const headers = { ...csrfHeader(api, request.url), ...(etag && { 'if-match': etag }) };
  return call(api, { ...request, headers }, context);
}

/** Some servers decode an escaped slash before they route, so the URL of such a key must prove to be that record's. */
async function confirmPlace(api: Api, key: Key, context: CallContext): Promise<void> {
  const collection = collectionOf(context);
  if (!keyTexts(collection, key).some((text) => /[/\\]/.test(text))) return;
  const record = api.dialect.routes?.readOne !== false && (await fetchRecord(api, key, context));
  if (!keyTest(collection, [key])(record))
    throw saidError(httpText.adapterUnsafeKey, { key: keyText(collection, key) });
}

async function create(api: Api, values: Row, context: CallContext): Promise<unknown> {
  const collection = collectionOf(context);
  const route = routeTo(api, 'create', collection);
  const reply = await sendWrite(api, { ...route, body: encodeBody(api, values, 'create', context) }, context);
  const record = recordIn(api, reply.body, context);
  if (isObject(record) && keyOf(collection, record) !== undefined) return record;
  // After most redirects a POST is sent again as a GET, whose success means nothing.
  if (reply.redirected && reply.status === 200)
    throw saidError(httpText.restRedirected, { place: new URL(reply.url).pathname });
  const location = reply.status === 201 && reply.headers.get('location');
  const url = location && new URL(location, reply.url);
  if (!url || url.origin !== route.url.origin) return undefined;
  // The record is stored, so a failure to read it is no failure of the write.
  return call(api, { url, method: 'GET' }, context)
    .then(({ body }) => recordIn(api, body, context))
    .catch(() => undefined);
}

/** The record in a body, with each number as the server wrote it. */
function asWritten(api: Api, text: string, context: CallContext): unknown {
  try {
    return recordIn(
      api,
      parseNumbers(text, (number) => new RawNumber(number)),
      context,
    );
  } catch {
    // A dialect that needs real numbers makes values of its own anyway.
    return undefined;
  }
}

async function update(api: Api, key: Key, record: Row, context: UpdateContext): Promise<unknown> {
  const collection = collectionOf(context);
  const route = routeTo(api, 'update', collection, key);
  const home = routeTo(api, 'readOne', collection, key).url;
  const version = versionOf(home, context?.previous) ?? versionsAt(home)[0];
  await confirmPlace(api, key, context);
  let values = route.method === 'PATCH' ? changedPart(record, context?.changes) : record;
  if (version) values = withNumbersOf(asWritten(api, version.text, context), values) as Row;
  const body = encodeBody(api, values, 'update', context);
  const reply = await sendWrite(api, { ...route, body }, context, version?.etag);
  const stored = recordIn(api, reply.body, context);
  const isStored = isObject(stored) && keyOf(collection, stored) !== undefined;
  forgetVersions(home);
  // With no `readOne`, nothing would ever renew its ETag.
  if (isStored && api.dialect.routes?.readOne !== false) rememberVersion(home, stored, reply);
  return isStored ? stored : undefined;
}

async function remove(api: Api, key: Key, context: CallContext & { record?: Row }): Promise<void> {
  const collection = collectionOf(context);
  const route = routeTo(api, 'delete', collection, key);
  const home = routeTo(api, 'readOne', collection, key).url;
  await confirmPlace(api, key, context);
  const etag = versionOf(home, context?.record)?.etag;
  forgetVersions(home);
  await sendWrite(api, route, context, etag);
}

export const writes = (api: Api): Pick<RestFunctions, 'create' | 'update' | 'delete'> => ({
  create: (values, context) => create(api, values, context),
  update: (key, record, context) => update(api, key, record, context),
  delete: (key, context) => remove(api, key, context),
});
