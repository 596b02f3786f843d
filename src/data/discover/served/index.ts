import { statusOf } from '../../../model/errors.js';
import { defaultLimits } from '../../../model/limits.js';
import { own } from '../../../model/plain.js';
import type { Discovered, DiscoverOptions } from '../discovered.js';
import { mergeCollection } from '../merge.js';
import { authOf } from './auth.js';
import { loadClient } from './client.js';
import { collectionFrom } from './collection.js';
import { Connection } from './connection.js';
import { pageFrom } from './pages.js';
import type { Description } from '../../wire/protocol.js';
import { fromWire } from '../../wire/values.js';

/** The admin that acp-elements/server describes at `url`. Before sign-in, that is only its `auth`. */
export async function fromServer(document: unknown, url: URL, options: DiscoverOptions): Promise<Discovered> {
  const connection = new Connection(url, options);
  let description = fromWire(document) as Description;
  if (description.reason === 'key') {
    description = await connection.callRenewing<Description>('api').catch((error: unknown) => {
      if (statusOf(error) !== 401) throw error;
      return description;
    });
  }
  const { heading, account, user, collections = [], pages = [] } = description;
  connection.userId = user?.id;
  const client = description.client ? await loadClient(connection) : {};
  return {
    heading,
    auth: account && authOf(connection, account),
    skipped: [],
    collections: collections.map((served) => {
      const found = collectionFrom(served, connection, description.pageSize ?? defaultLimits.pageSize);
      const added = served.can.view && own(client.collections, served.name);
      return added ? mergeCollection(found, added) : found;
    }),
    pages: pages.map((page) => pageFrom(page, connection, own(client.pages, page.name))),
  };
}
