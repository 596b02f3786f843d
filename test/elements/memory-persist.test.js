import { expect } from '@open-wc/testing';
import { memory } from '../../src/data/adapters/memory.ts';

const seed = [
  { id: 1, name: 'A' },
  { id: 2, name: 'B' },
];

const resultOf = (request) =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

describe('memory with `persist`', () => {
  const { warn } = console;
  const { put } = IDBObjectStore.prototype;
  let persist, warnings;
  const name = () => `acp-elements:${persist}`;
  /** Each has a connection of its own, as another tab or a reloaded page would. */
  const tab = (records = seed) => memory(records, { persist });
  const all = async (data) => (await data.read()).records;

  async function inStore(store, work) {
    const database = await resultOf(indexedDB.open(name()));
    const result = await resultOf(work(database.transaction(store, 'readwrite').objectStore(store)));
    database.close();
    return result;
  }

  async function expectWorksUnstored(data = tab()) {
    await data.create({ name: 'C' });
    await data.delete(1);
    expect((await all(data)).map(({ id }) => id)).to.deep.equal([2, 3]);
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.contain(name());
  }

  beforeEach(() => {
    persist = crypto.randomUUID();
    warnings = [];
    console.warn = (message) => warnings.push(message);
  });

  afterEach(async () => {
    console.warn = warn;
    IDBObjectStore.prototype.put = put;
    await resultOf(indexedDB.deleteDatabase(name()));
  });

  it('keeps writes, their types and their order, one entry for each record', async () => {
    const data = tab();
    const added = await data.create({ at: new Date(5), big: 2n ** 70n });
    await data.update(1, { id: 9, name: 'Z' });
    await data.delete(2);
    expect(await all(tab())).to.deep.equal([{ id: 9, name: 'Z' }, added]);
    expect(await inStore('records', (store) => store.count())).to.equal(2);
    expect(warnings).to.deep.equal([]);
  });

  it('stays empty once emptied, and does not reuse a key', async () => {
    await Promise.all([tab().delete(1), tab().delete(2)]);
    expect(await all(tab())).to.deep.equal([]);
    expect((await tab().create({})).id).to.equal(3);
  });

  it('gives two tabs that create at once different keys', async () => {
    const tabs = [tab(), tab()];
    const created = await Promise.all([...tabs, ...tabs].map((data) => data.create({})));
    expect(created.map(({ id }) => id)).to.have.members([3, 4, 5, 6]);
    for (const data of tabs) expect(await all(data)).to.have.length(6);
  });

  it("keeps both tabs' edits of one record", async () => {
    const [previous] = seed;
    await Promise.all(
      [{ name: 'Z' }, { note: 'N' }].map((changes) =>
        tab().update(1, { ...previous, ...changes }, { previous }),
      ),
    );
    expect(await tab().readOne(1)).to.deep.equal({ id: 1, name: 'Z', note: 'N' });
  });

  it('goes on storing after it has refused a write', async () => {
    const data = tab();
    expect(await data.create({ id: 1 }).catch((error) => error.status)).to.equal(409);
    await data.create({});
    expect(await all(tab())).to.have.length(3);
  });

  it('starts again from the seed when its database is deleted', async () => {
    const data = tab();
    await data.delete(1);
    await resultOf(indexedDB.deleteDatabase(name()));
    expect(await all(data)).to.deep.equal(seed);
  });

  it('leaves a later format alone', async () => {
    (await resultOf(indexedDB.open(name(), 2))).close();
    await expectWorksUnstored();
    const database = await resultOf(indexedDB.open(name()));
    database.close();
    expect([database.version, database.objectStoreNames.length]).to.deep.equal([2, 0]);
  });

  it('leaves a database that it did not make alone', async () => {
    (await resultOf(indexedDB.open(name(), 1))).close();
    await expectWorksUnstored();
  });

  it('leaves corrupt entries alone', async () => {
    await all(tab());
    await inStore('records', (store) => store.put('junk', 0));
    await expectWorksUnstored();
    expect(await inStore('records', (store) => store.getAll())).to.deep.equal(['junk', seed[1]]);
  });

  it('keeps a write in memory when storage is full', async () => {
    const data = tab();
    await all(data);
    // A full disk shows as an abort after the requests were made.
    IDBObjectStore.prototype.put = function (...args) {
      const request = put.apply(this, args);
      if (this.name === 'meta') request.onsuccess = () => this.transaction.abort();
      return request;
    };
    await expectWorksUnstored(data);
    expect(await all(tab())).to.deep.equal(seed);
  });

  it('stores nothing of a seed that cannot be stored whole', async () => {
    await expectWorksUnstored(tab([seed[0], { id: 2, run() {} }]));
    expect(await all(tab())).to.deep.equal(seed);
  });

  it('does not wait for ever when it is blocked', async () => {
    const holder = await resultOf(indexedDB.open(name()));
    indexedDB.deleteDatabase(name());
    try {
      await expectWorksUnstored();
    } finally {
      holder.close();
    }
  });
});
