import { fileText } from '../../i18n/file-messages.js';
import type { Message, Params } from '../../i18n/wording.js';
import { defaultLimits } from '../../model/limits.js';
import type { OpenOptions } from '../table.js';

const OVER = {
  fileBytes: fileText.fileOverBytes,
  unpackedBytes: fileText.fileOverUnpacked,
  rows: fileText.fileOverRows,
  columns: fileText.fileOverColumns,
};

/** A file that cannot be read. Its message names the cause in the user's language. */
export class Refusal extends Error {}

/** What the readers of all formats share. */
export interface Reading extends OpenOptions {
  limits: Record<keyof typeof OVER | 'depth', number>;
  refusal(message: Message, params?: Params): Refusal;
  over(limit: keyof typeof OVER): Refusal;
}

export function startReading(options: OpenOptions): Reading {
  const {
    fileBytes = 100_000_000,
    unpackedBytes = 500_000_000,
    columns = 1000,
    rows = defaultLimits.rows,
    depth = defaultLimits.depth,
  } = options.limits ?? {};
  const limits = { fileBytes, unpackedBytes, columns, rows, depth };
  const refusal: Reading['refusal'] = (message, params) => new Refusal(options.wording.say(message, params));
  return { ...options, limits, refusal, over: (name) => refusal(OVER[name], { limit: limits[name] }) };
}
