import type { Row } from './config.js';
import type { Field } from './field.js';
import { valueAt } from './path.js';
import { isEmpty, toText } from './plain.js';
import { encodeText } from './url-text.js';

/** `url` if it is relative, or `http`, `https`, `mailto` or `tel`. */
export function safeUrl(url: unknown): string | undefined {
  if (typeof url !== 'string' || !url) return undefined;
  try {
    // The browser's own parser sees through "java\nscript:" and the like.
    return /^(https?|mailto|tel):$/.test(new URL(url, 'https://relative.invalid').protocol) ? url : undefined;
  } catch {
    return undefined;
  }
}

export function hrefOf({ href }: Field, record: Row): string | undefined {
  if (typeof href !== 'string') return safeUrl(href?.(record));
  let complete = true;
  const url = href.replace(/\{([^}]+)\}/g, (placeholder, name: string) => {
    const value = valueAt(record, name);
    complete &&= !isEmpty(value);
    // A placeholder that is the whole link holds a URL, not a part of one.
    return placeholder === href ? toText(value) : encodeText(toText(value)).replaceAll('%40', '@');
  });
  return complete ? safeUrl(url) : undefined;
}
