import { statusError } from '../../model/errors.js';
import type { Exchange } from '../http/exchange.js';
import type { Site } from '../site.js';

const FORWARDING =
  /^(forwarded|via|x-forwarded-.*|x-real-ip|x-original-.*|(cf-connecting|true-client|x-client)-ip)$/;

/** Whether the config has said who may come in. */
export const isOpen = ({ options }: Site): boolean => Boolean(options.require) || options.public === true;

export const isLoopback = (host: string | undefined): boolean =>
  /^(localhost|127(\.\d{1,3}){3}|::1|\[::1\])$/i.test(host ?? '');

/** With no guard, only this machine may ask: not a proxy, nor a page whose name has been pointed at loopback. */
export function requireOpen(site: Site, exchange: Exchange): void {
  if (isOpen(site)) return;
  const direct =
    exchange.listening &&
    isLoopback(exchange.host.replace(/:\d+$/, '')) &&
    !exchange.headerNames().some((name) => FORWARDING.test(name));
  if (direct) return;
  throw statusError(
    403,
    'This admin has neither `require` nor `public: true`, so it answers only direct requests to `listen()` on loopback.',
  );
}
