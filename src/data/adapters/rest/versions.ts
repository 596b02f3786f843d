import type { Row } from '../../../model/config.js';
import { keepLatest } from '../../../model/keep-latest.js';
import { clone, equal } from '../../../model/plain.js';
import type { HttpReply } from '../../http/send.js';

/** A record as it was once read. */
export interface Version {
  record: Row;
  etag?: string;
  /** The body, which has each number as the server wrote it. */
  text: string;
}

const MOST_RECORDS = 200;
const MOST_VERSIONS = 4;

/** By the record's URL, newest first. It is not kept by `rest()`, which a framework calls on each render. */
const versions = new Map<string, Version[]>();

export const versionsAt = (url: URL): readonly Version[] => versions.get(url.href) ?? [];

export const forgetVersions = (url: URL): boolean => versions.delete(url.href);

export function rememberVersion(url: URL, record: Row, { headers, text }: HttpReply): void {
  // `If-Match` never matches a weak tag.
  const etag = headers.get('etag')?.replace(/^W\/.*/, '') || undefined;
  const older = versionsAt(url).filter((version) => !equal(version.record, record));
  forgetVersions(url);
  keepLatest(
    versions,
    MOST_RECORDS,
    url.href,
    [{ record: clone(record), etag, text }, ...older].slice(0, MOST_VERSIONS),
  );
}

/** The version that a write was based on. Another view may have read a newer one since. */
export const versionOf = (url: URL, record: Row | undefined): Version | undefined =>
  versionsAt(url).find((version) => equal(version.record, record));
