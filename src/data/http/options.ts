import type { Awaitable, Callback, User } from '../../model/config.js';

// Any value, spelt out so that a function's parameter has a type.
type Answer = Callback<[Request], unknown> | NonNullable<unknown> | null | undefined;

/**
 * Answers for paths such as `'/api/tracks'`, `'/api/tracks/*'` or `'POST /api/tracks'`. An answer is data, the
 * URL of a file, or a function of the `Request`. A `Map` or a list of pairs also takes regular expressions.
 */
export type Sandbox = Record<string, Answer> | Iterable<readonly [string | RegExp, Answer]>;

export interface HttpOptions {
  /** A function is asked before each request. */
  headers?: HeadersInit | ((context: { user: User | null }) => Awaitable<HeadersInit>);
  credentials?: RequestCredentials;
  /** May change the request's headers, or return another `Request`, or a `Response` so that none is sent. */
  beforeRequest?: (request: Request) => unknown;
  /** Gets a copy of each response, and may return another. */
  afterResponse?: (response: Response, request: Request) => unknown;
  fetch?: (url: string, init: RequestInit) => Promise<Response>;
  sandbox?: Sandbox;
}

export interface HttpRequest {
  url: string | URL;
  method?: string;
  /** These win over those of the options. */
  headers?: Record<string, string>;
  /** Sent as JSON, unless it is a `FormData`, a `URLSearchParams` or a `Blob`. */
  body?: unknown;
  signal?: AbortSignal;
  user?: User | null;
  as?: 'json' | 'text';
  maxBytes?: number;
}

export interface HttpReply {
  status: number;
  headers: Headers;
  /** `undefined` when a write or a HEAD is answered with no JSON. */
  body: unknown;
  /** The body as it came. */
  text: string;
  /** Where the answer came from, after any redirects. */
  url: string;
  redirected: boolean;
}

/** What a reply that is not 2xx throws. */
export interface HttpError extends Error, Pick<HttpReply, 'status' | 'headers' | 'body'> {
  fields?: Record<string, string>;
}
