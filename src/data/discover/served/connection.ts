import { saidError } from '../../../i18n/said-error.js';
import { serverText } from '../../../i18n/server-messages.js';
import type { User } from '../../../model/config.js';
import { isObject } from '../../../model/plain.js';
import { send, type HttpOptions } from '../../http/send.js';
import { lastInput } from '../../last-input.js';
import { BODY_TYPE, IDLE_HEADER, USER_HEADER } from '../../wire/protocol.js';
import { fromWire, toWire } from '../../wire/values.js';

export interface CallOptions {
  signal?: AbortSignal;
  user?: User | null;
}

/** The session key of each admin. It outlives a connection, whose `src` may hold one that has since been replaced. */
const renewedKeys = new Map<string, string>();

function bodyOf(data: unknown): unknown {
  const files: Blob[] = [];
  const json = toWire(data, files);
  if (!files.length) return json;
  const form = new FormData();
  form.append('json', JSON.stringify(json));
  for (const file of files) form.append('file', file);
  return form;
}

/** The error as the server worded it. Any other, such as a proxy's, is left as it is. */
function restated(error: unknown): unknown {
  if (!isObject(error) || !isObject(error.body) || error.body.acp !== 1) return error;
  const { message, fields, reason } = error.body;
  // A change that would leave the scope is a 404 too, but the record is not gone.
  const status = error.status === 404 && fields ? 422 : error.status;
  return Object.assign(new Error(String(message ?? '')), { status, fields, reason });
}

/** Calls the routes of one admin. */
export class Connection {
  /** The user whom the server described the admin to. */
  userId: User['id'] | undefined;
  readonly root: URL;
  readonly #givenKey: string | null;

  /** @param url The address of the description. */
  constructor(
    url: URL,
    readonly options: HttpOptions,
  ) {
    this.root = new URL('.', url.href.replace(/\/(?=\?|$)/, ''));
    this.#givenKey = url.searchParams.get('key');
  }

  urlOf(path: string): URL {
    const url = new URL(path, this.root);
    const key = renewedKeys.get(this.root.href) ?? this.#givenKey;
    if (key) url.searchParams.set('key', key);
    return url;
  }

  /** With no `data` it is a GET. */
  async call<Reply>(path: string, data?: object, { signal, user }: CallOptions = {}): Promise<Reply> {
    const url = this.urlOf(path);
    const body = data && bodyOf(data);
    const isData = data !== undefined && !path.startsWith('api/session');
    const headers = {
      accept: 'application/json',
      [IDLE_HEADER]: `${Date.now() - lastInput()}`,
      ...(isData && this.userId !== undefined && { [USER_HEADER]: encodeURIComponent(this.userId) }),
      ...(data !== undefined && !(body instanceof FormData) && { 'content-type': BODY_TYPE }),
      // Outside a browser, nothing else sets it.
      ...(typeof location === 'undefined' && { origin: url.origin }),
    };
    const request = { url, method: data ? 'POST' : 'GET', headers, body, signal, user, as: 'text' } as const;
    const reply = await send(this.options, request).catch((error: unknown) => {
      throw restated(error);
    });
    if (!reply.headers.get('content-type')?.includes('json')) throw saidError(serverText.serverOtherAnswer);
    return fromWire(JSON.parse(reply.body as string)) as Reply;
  }

  /** Calls a route about the session. A new session has a new key, which the page's redirect gives. */
  async callRenewing<Reply>(path: string, data?: object): Promise<Reply> {
    try {
      return await this.call(path, data);
    } catch (error) {
      if (!isObject(error) || error.reason !== 'key') throw error;
      const page = await send(this.options, { url: this.root, as: 'text' });
      renewedKeys.set(this.root.href, new URL(page.url).searchParams.get('key') ?? '');
      return this.call(path, data);
    }
  }
}
