import { existsSync } from 'node:fs';
import type { IncomingMessage } from 'node:http';
import * as z from 'zod/mini';
import type { Credentials } from '../model/auth-config.js';
import { callable, flag, fn, kind, shape, text, word } from '../model/check/rules.js';
import type { Awaitable, Row, User } from '../model/config.js';
import type { Limits } from '../model/limits.js';
import { isPlain } from '../model/plain.js';
import type { Text } from '../model/text.js';

/** What `session` gave. Rules and data functions get it as `user`. */
export type Session = Row;

export type NodeRequest = IncomingMessage & { session?: object };

export interface ServerOptions<HostRequest = NodeRequest> {
  /** Signs the session key and the time of the last activity. Every process needs the same one. */
  secret?: string;
  /** Finds the session. It gets Node's request, or under `fetch` the `Request`. */
  session?(request: HostRequest): Awaitable<object | null | undefined>;
  /** What the session must hold, or a function that says whether it will do. */
  require?: Row | ((session: Session) => Awaitable<boolean>);
  /** Lets everyone in. */
  public?: boolean;
  idleMinutes?: number;
  /** Checks the password after idling. */
  reauth?(credentials: Credentials, session: Session): Awaitable<boolean>;
  /** Ends the session. The default is its own `destroy`, where it has one. */
  signOut?(session: Session): unknown;
  /** Puts a key for each session in the URL. */
  sessionKey?: boolean;
  /** What the browser is told about the user. The default is a name and an opaque id. */
  profile?(session: Session): User;
  /** The admin's public origins, behind a proxy that rewrites `Host`. */
  origins?: readonly string[];
  /** Other origins from which the page may show pictures. */
  imageOrigins?: readonly string[];
  /** The path under which `fetch` is called, such as `/admin`. */
  base?: string;
  /** The file of a browser module, for the functions that draw. */
  client?: string | URL;
  heading?: Text;
  lang?: string;
  timeZone?: string;
  limits?: Partial<Limits>;
}

const positive = kind(() => z.number().check(z.positive()), 'a number above 0');
const isOrigin = (value: string): boolean => URL.canParse(value) && new URL(value).origin === value;
const origins = kind(
  () => z.array(z.string().check(z.refine(isOrigin))),
  'an array such as ["https://example.com"]',
);

const checkShape = shape<ServerOptions>(
  {
    secret: kind(() => word, 'a long random string'),
    session: fn,
    require: kind(
      () => z.union([z.custom(isPlain), callable]),
      'an object such as { role: "admin" }, or a function',
    ),
    public: flag,
    idleMinutes: positive,
    reauth: fn,
    signOut: fn,
    sessionKey: flag,
    profile: fn,
    origins,
    imageOrigins: origins,
    base: kind(() => z.string().check(z.regex(/^\//)), 'a path such as "/admin"'),
    client: kind(() => z.union([word, z.instanceof(URL)]), "a file's path or URL"),
    heading: text,
    lang: kind(() => z.string().check(z.regex(/^[a-z]{2,3}(-[\da-z]{2,8})*$/i)), 'a language such as "de"'),
    timeZone: kind(() => word, 'a zone such as "Europe/Berlin"'),
    limits: kind(() => z.record(z.string(), z.number().check(z.positive())), 'an object of numbers above 0'),
  },
  { synonyms: { heading: 'title name', require: 'auth guard role', idleMinutes: 'idle timeout' } },
);

export const clientFile = (client: string | URL): string | URL =>
  typeof client === 'string' && client.startsWith('file:') ? new URL(client) : client;

const holdsUndefined = (value: unknown): boolean =>
  value === undefined || (isPlain(value) && Object.values(value).some(holdsUndefined));

function guardFaults(options: ServerOptions<never>): string[] {
  const { require: wanted, secret, session } = options;
  const faults: string[] = [];
  if (isPlain(wanted) && !Object.keys(wanted).length)
    faults.push('`require` is empty, so it would let everyone in. If that is meant, write `public: true`.');
  for (const [name, value] of Object.entries(isPlain(wanted) ? wanted : {})) {
    if (holdsUndefined(value))
      faults.push(`\`require.${name}\` is undefined, which any session would match.`);
  }
  const { client } = options;
  if (client && !existsSync(clientFile(client)))
    faults.push(`\`client\` names "${String(client)}", and there is no such file.`);
  if (wanted && options.public) faults.push('`require` and `public` contradict each other. Keep one.');
  if (wanted && !session) faults.push('`require` needs `session`, such as (request) => request.session.');
  for (const guard of ['idleMinutes', 'sessionKey'] as const) {
    if (options[guard] && !secret) faults.push(`\`${guard}\` needs a \`secret\`.`);
    if (options[guard] && !wanted) faults.push(`\`${guard}\` needs \`require\`.`);
  }
  return faults;
}

export function checkOptions(options: ServerOptions<never>): void {
  const faults = checkShape(options, '');
  if (!faults.length) faults.push(...guardFaults(options));
  if (faults.length) throw new TypeError(`acp(): ${faults.join(' ')}`);
}
