import { createHmac, timingSafeEqual } from 'node:crypto';

/** Signs some values. The first names the purpose, so that one signature cannot stand in for another. */
export type Sign = (...parts: unknown[]) => string;

export const signer =
  (secret: string): Sign =>
  (...parts) =>
    createHmac('sha256', secret).update(JSON.stringify(parts)).digest('base64url').slice(0, 32);

export function isSame(given: string | undefined, wanted: string): boolean {
  const [a, b] = [Buffer.from(given ?? ''), Buffer.from(wanted)];
  return a.length === b.length && timingSafeEqual(a, b);
}
