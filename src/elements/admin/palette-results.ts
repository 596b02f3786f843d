import { fewAtATime } from '../../data/batches.js';
import { explain } from '../../data/explain.js';
import type { Source } from '../../data/source.js';
import { toolText } from '../../i18n/tool-messages.js';
import { labelOf } from '../../model/collection.js';
import { defaultQuery } from '../../model/query.js';

const PER_COLLECTION = 5;

export interface Result {
  label: string;
  /** What kind of thing it is. */
  kind: string;
  href: string;
  picture?: unknown;
}

/** Searches collections a few at a time, and reports each one's records, or why it has none, as they come. */
export function searchRecords(
  sources: readonly Source[],
  search: string,
  signal: AbortSignal,
  found: (source: Source, outcome: Result[] | string) => void,
): Promise<void> {
  const searchable = sources.filter((source) => source.searchable);
  const searchOne = async (source: Source): Promise<void> => {
    const { wording } = source;
    try {
      // The usual page size: a backend that returns more than was asked for is taken to have no paging.
      const { records } = await source.pages.fetch(defaultQuery(source.collection, { search }), signal);
      const { collection } = source;
      const results = records.slice(0, PER_COLLECTION).flatMap((record) => {
        const href = source.hrefOf(record);
        return href
          ? { label: labelOf(collection, record), kind: wording.text(collection.singular), href }
          : [];
      });
      found(source, results);
    } catch (error) {
      if (!signal.aborted)
        found(
          source,
          wording.say(toolText.searchFailed, {
            name: wording.text(source.collection.label),
            reason: explain(error, wording),
          }),
        );
    }
  };
  return fewAtATime(searchable, searchOne, signal);
}
