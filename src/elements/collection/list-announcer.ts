import type { ReactiveController } from 'lit';
import { matchId } from '../../data/pages.js';
import type { Source } from '../../data/source.js';
import { toolText } from '../../i18n/tool-messages.js';
import { fieldOf } from '../../model/collection.js';
import { equal } from '../../model/plain.js';
import type { Query } from '../../model/query.js';
import { announce } from '../../ui/announce.js';
import type { AcpCollection } from './collection.js';

function sortText({ wording, collection }: Source, { sort }: Query): string {
  const texts = sort.map(({ field, direction }) =>
    wording.say(direction === 'asc' ? toolText.sortedUp : toolText.sortedDown, {
      name: wording.text(fieldOf(collection, field)?.label ?? field),
    }),
  );
  return texts.join(' ') || wording.say(toolText.sortedNot);
}

/** Tells screen readers what a search, a filter, a sort or a selection has done. The paginator tells of its pages. */
export class ListAnnouncer implements ReactiveController {
  #told: Query | undefined;
  #selecting = false;

  constructor(readonly host: AcpCollection) {
    announce(host.root);
    host.addController(this);
  }

  hostUpdated(): void {
    const { source, root } = this.host;
    const text = source && [...this.#listNews(source), ...this.#selectionNews(source)].join(' ');
    if (text) announce(root, text);
  }

  #listNews(source: Source): string[] {
    const { page, loading, total, reading, counting } = this.host.list;
    if (!page || loading || reading.failed) return [];
    const { query, records } = page;
    const told = this.#told ?? query;
    const narrowed = matchId(told) !== matchId(query);
    if (narrowed && total === undefined && counting.pending) return [];
    this.#told = query;
    const size =
      total === undefined ? toolText.listHoldsAtLeast : total ? toolText.listHolds : toolText.listEmpty;
    return [
      ...(equal(told.sort, query.sort) ? [] : [sortText(source, query)]),
      ...(narrowed ? [source.wording.say(size, { count: total ?? query.start + records.length })] : []),
    ];
  }

  /** The selection bar's count is a live region, but one that can tell neither of its coming nor of its going. */
  #selectionNews({ wording }: Source): string[] {
    const { selection } = this.host;
    const selecting = 'query' in selection || selection.keys.length > 0;
    if (selecting === this.#selecting) return [];
    this.#selecting = selecting;
    if ('query' in selection) return [];
    const count = selection.keys.length;
    return [wording.say(count ? toolText.selectionNow : toolText.selectionEmpty, { count })];
  }
}
