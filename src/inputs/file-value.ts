import { safeUrl } from '../model/link.js';
import { valueAt } from '../model/path.js';
import { toText } from '../model/plain.js';

export interface FileInfo {
  name: string;
  size?: number;
  url?: string;
  /** The address of a picture. */
  preview?: string;
}

const blobUrls = new WeakMap<Blob, string>();

// A blob URL keeps the file's bytes, but not the object, so it can go when the object does.
const revoker = new FinalizationRegistry<string>((url) => URL.revokeObjectURL(url));

function blobUrl(blob: Blob): string {
  let url = blobUrls.get(blob);
  if (!url) {
    blobUrls.set(blob, (url = URL.createObjectURL(blob)));
    revoker.register(blob, url);
  }
  return url;
}

function nameInUrl(url: string): string {
  const last = url.startsWith('data:')
    ? (/^data:([^;,]*)/.exec(url)?.[1] ?? '')
    : (url.split(/[?#]/)[0]?.split('/').at(-1) ?? '');
  try {
    return decodeURIComponent(last) || url;
  } catch {
    return last;
  }
}

/** Makes sense of a `file` field's value: a `File`, a URL, or an object with a `url` or `src`. */
export function describeFile(value: unknown): FileInfo {
  const part = (name: string): string => toText(valueAt(value, name));
  if (value instanceof Blob) {
    // An SVG's scripts would run if its blob URL were opened in a tab of its own.
    const picture = /^image\/(?!svg)/.test(value.type);
    return {
      name: part('name') || value.type,
      size: value.size,
      preview: picture ? blobUrl(value) : undefined,
    };
  }
  const url = typeof value === 'string' ? value : part('url') || part('src');
  const name = part('name') || part('title') || nameInUrl(url) || toText(value);
  const picture = /^image\//.test(part('type') || name) || /\.(png|jpe?g|gif|webp|avif|svg)$/i.test(name);
  const shown = /^(data:image\/|blob:)/.test(url) ? url : safeUrl(url);
  return { name, url, size: Number(part('size')) || undefined, preview: picture ? shown : undefined };
}
