import { listText } from '../i18n/list-messages.js';
import type { ViewConfig } from '../model/config.js';
import { statusError } from '../model/errors.js';
import { defaultQuery, type Query } from '../model/query.js';
import { loneSource, type LoneOptions } from './lone-source.js';
import type { Work } from './table.js';
import { readAll } from './write/read-all.js';
import { exportableFields, writeRecords } from './write/write-records.js';

export interface ExportOptions extends LoneOptions, Work {
  /** The default is `csv`. */
  format?: 'csv' | 'xlsx' | 'json';
  /** Its `start` and `limit` are ignored. */
  query?: Partial<Query>;
  /** The columns, in order. The default is every field. Passwords are always left out. */
  fields?: readonly string[];
  /** The default is `keys`. For `names`, give the other collections in `related`. */
  relations?: 'keys' | 'names';
}

function requireOneOf(option: string, value: string, allowed: string[]): void {
  if (!allowed.includes(value))
    throw new TypeError(`\`${option}\` must be one of ${allowed.join(', ')}, not "${value}".`);
}

export async function exportFile(config: ViewConfig, options: ExportOptions = {}): Promise<Blob> {
  const {
    format = 'csv',
    relations = 'keys',
    fields,
    progress,
    signal = new AbortController().signal,
  } = options;
  requireOneOf('format', format, ['csv', 'xlsx', 'json']);
  requireOneOf('relations', relations, ['keys', 'names']);
  const source = loneSource(config, options);
  const { collection, wording, problems } = source;
  if (problems.length) throw new Error(problems.join('\n'));
  if (!collection.read)
    throw new TypeError(`Collection "${collection.name}" needs a \`read\` function to be exported.`);
  if (!source.can('view')) throw statusError(403, wording.say(listText.forbiddenHint));
  if (!source.awaitsFields && !exportableFields(source, fields).length)
    throw new TypeError('There are no fields to export.');
  signal.throwIfAborted();
  const { sort, search, filter } = defaultQuery(collection, options.query);
  const records = await readAll(source, { sort, search, filter }, { signal, progress });
  const blob = await writeRecords(source, records, { format, fields, relations }, { signal });
  progress?.(records.length, records.length);
  return blob;
}
