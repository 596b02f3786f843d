import { toWire } from '../../data/wire/values.js';
import { failureOf, forUser } from '../errors.js';
import { accountOf, SignInNeeded } from '../guards/admit.js';
import type { Site } from '../site.js';
import type { Reply } from './exchange.js';

/** On every reply. The page has a policy of its own. */
export const protectiveHeaders = {
  'cache-control': 'no-store',
  'content-security-policy': "default-src 'none'; frame-ancestors 'none'",
  'cross-origin-resource-policy': 'same-origin',
  'referrer-policy': 'same-origin',
  'x-content-type-options': 'nosniff',
};

const jsonHeaders = { ...protectiveHeaders, 'content-type': 'application/json; charset=utf-8' };

export const jsonReply = (value: unknown, status = 200): Reply => ({
  status,
  headers: jsonHeaders,
  body: JSON.stringify(toWire(value) ?? null),
});

export function errorReply(site: Site, error: unknown): Reply {
  const { status, ...said } = failureOf(forUser(error, site.catalogue.log), site.wording);
  // This much of the description lets the browser ask for sign-in.
  const signIn = error instanceof SignInNeeded && {
    reason: error.reason,
    account: accountOf(site, error.session),
    heading: site.options.heading,
  };
  return jsonReply({ acp: 1, ...said, ...signIn }, status);
}
