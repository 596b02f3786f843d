import { createHash, createHmac, createSecretKey, timingSafeEqual } from 'node:crypto';

/** Signs some values. The first names the purpose, so that one signature cannot stand in for another. */
export type Sign = (...parts: unknown[]) => string;

const MOST_KEPT = 2000;
const LONGEST_KEPT = 500;

export function signer(secret: string): Sign {
  const key = createSecretKey(createHash('sha256').update(secret).digest());
  // A session's requests all need the same few signatures.
  const recent = new Map<string, string>();
  return (...parts) => {
    const text = JSON.stringify(parts);
    const signature =
      recent.get(text) ?? createHmac('sha256', key).update(text).digest('base64url').slice(0, 32);
    if (recent.size >= MOST_KEPT) recent.clear();
    if (text.length < LONGEST_KEPT) recent.set(text, signature);
    return signature;
  };
}

export function isSame(given: string | undefined, wanted: string): boolean {
  const [a, b] = [Buffer.from(given ?? ''), Buffer.from(wanted)];
  return a.length === b.length && timingSafeEqual(a, b);
}
