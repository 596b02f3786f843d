import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { needsShared, sharedPath } from '../../support/shared.js';
import {
  array,
  discovered,
  gives,
  integer,
  object,
  openapi,
  parameter,
  query,
  recordingServer,
  ref,
  string,
  takes,
} from './support.js';

const Book = object({ id: integer, title: string, pages: integer });
const books = (from, to) =>
  Array.from({ length: to - from }, (_, at) => ({ id: from + at, title: 'a', pages: 5 }));
const writesOf = (collection) => ['create', 'update', 'delete'].filter((name) => collection[name]).join();

async function against(t, document, answer = () => []) {
  const server = await recordingServer(t, answer);
  return { ...server, ...(await discovered(document, { baseUrl: server.url })) };
}

const listing = (t, parameters, schema = array(Book), answer = undefined) =>
  against(t, openapi({ '/books': { get: gives(schema, { parameters }) } }), answer);

const [offset, limit] = [parameter('offset', integer), parameter('limit', integer)];

describe('the published documents', needsShared, () => {
  const read = (t, name) => against(t, readFileSync(sharedPath(`openapi/${name}.yaml`), 'utf8'));
  const summary = (all) => all.map((one) => `${one.name} by ${one.primaryKey}: ${writesOf(one)}`);

  it('Petstore gives pets, orders and users', async (t) => {
    const { all, by, reasonFor } = await read(t, 'petstore-3.0');
    assert.deepEqual(summary(all), [
      'pet by id: create,update,delete',
      'order by id: create,delete',
      'user by username: create,update,delete',
    ]);
    assert.deepEqual(by.pet.fields.status.options, ['available', 'pending', 'sold']);
    assert.deepEqual(
      [by.pet.fields.name.required, by.order.fields.petId.to, by.user.fields.password.input],
      [true, 'pet', 'password'],
    );
    assert.match(reasonFor('order'), /No operation lists/);
    for (const name of ['GET /store/inventory', 'GET /user/login', 'POST /pet/{petId}/uploadImage'])
      assert.ok(reasonFor(name), name);
  });

  it('RealWorld gives articles with their comments, and tags', async (t) => {
    const { all, by, reasonFor } = await read(t, 'realworld-3.1');
    assert.deepEqual(summary(all), [
      'articles by slug: create,update,delete',
      'comments by article,id: create,delete',
      'tags by tag: ',
    ]);
    const { tagList, createdAt, body } = by.articles.fields;
    assert.deepEqual(
      [tagList.editable, createdAt.editable, body.showIn],
      ['create', false, ['create', 'edit', 'show']],
    );
    assert.deepEqual(Object.keys(by.articles.supports.operators), ['by tag', 'by author', 'by favorited']);
    assert.match(reasonFor('GET /articles/feed'), /another way/);
    await assert.rejects(by.comments.read(query()), /only be read for one article/);
  });
});

describe('a list', () => {
  const numberIn = (line, name) => Number(new RegExp(`[?&]${name}=(\\d+)`).exec(line)?.[1] ?? 0);

  it('fills a page beyond the largest that the API gives', async (t) => {
    const { by, lines } = await listing(
      t,
      [parameter('skip', integer), parameter('limit', { ...integer, maximum: 10 })],
      array(Book),
      ({ line }) => books(numberIn(line, 'skip'), numberIn(line, 'skip') + 10),
    );
    assert.deepEqual((await by.books.read(query())).records, books(0, 25));
    assert.deepEqual(
      lines(),
      [0, 10, 20].map((skip) => `GET /books?skip=${skip}&limit=10`),
    );
  });

  it('pages from 0, and finds records and total in an envelope', async (t) => {
    const envelope = object({ content: array(Book), meta: object({ totalElements: integer }) });
    const { by, lines } = await listing(
      t,
      [parameter('page', { ...integer, default: 0 }), parameter('size', integer)],
      envelope,
      ({ line }) => ({
        content: books(0, 9)
          .slice(2 * numberIn(line, 'page'))
          .slice(0, 2),
        meta: { totalElements: 9 },
      }),
    );
    assert.equal((await by.books.read(query({ start: 4, limit: 2 }))).total, 9);
    assert.equal(lines().at(-1), 'GET /books?page=2&size=2');
  });

  it('takes a cursor from a link, and never follows the link', async (t) => {
    const other = await recordingServer(t, () => []);
    const { by, lines } = await listing(
      t,
      [parameter('cursor')],
      object({ next: string, results: array(Book) }),
      ({ line }) =>
        line.includes('cursor')
          ? { next: null, results: books(2, 3) }
          : { next: `${other.url}/?cursor=a%2Bb`, results: books(0, 2) },
    );
    assert.deepEqual((await by.books.read(query())).records, books(0, 3));
    assert.deepEqual(lines(), ['GET /books', 'GET /books?cursor=a+b']);
  });

  it('does not take the count of one page for the total', async (t) => {
    const { by } = await listing(t, [offset, limit], object({ count: integer, data: array(Book) }), () => ({
      count: 25,
      data: books(0, 25),
    }));
    assert.equal((await by.books.read(query())).total, undefined);
  });

  for (const [parameters, sent, several] of [
    [[parameter('ordering')], 'ordering=-title,id', true],
    [[parameter('sort', { enum: ['title_asc', 'title_desc'] })], 'sort=title_desc', 'single'],
    [
      [parameter('sortBy'), parameter('order', { enum: ['ASC', 'DESC'] })],
      'sortBy=title&order=DESC',
      'single',
    ],
    [
      [parameter('sort', array(string), { description: 'In the format: property,(asc|desc).' })],
      'sort=title,desc&sort=id,asc',
      true,
    ],
  ]) {
    it(`sorts as ${sent}`, async (t) => {
      const { by, lines } = await listing(t, [offset, ...parameters]);
      await by.books.read(query({ sort: [{ field: 'title', direction: 'desc' }] }));
      assert.deepEqual([lines(), by.books.supports.sort], [[`GET /books?offset=0&${sent}`], several]);
    });
  }

  it('offers the conditions that have a parameter, and lists the other parameters', async (t) => {
    const ids = parameter('id', array(integer), { explode: false });
    const { by, lines, reasonFor } = await listing(t, [
      offset,
      ids,
      ...['q', 'title__icontains', 'expand', 'sort'].map((name) => parameter(name)),
      parameter('min_pages', integer),
    ]);
    assert.deepEqual(by.books.supports, {
      search: true,
      sort: false,
      operators: { id: ['eq', 'in'], title: ['contains'], pages: ['gte'] },
    });
    await by.books.read(query({ search: 'a', filter: { id: { in: [1, 2] }, pages: { gte: 0 } } }));
    assert.deepEqual(lines(), ['GET /books?offset=0&q=a&id=1,2&min_pages=0']);
    await assert.rejects(by.books.read(query({ filter: { pages: { lt: 3 } } })), /pages/);
    assert.match(reasonFor('GET /books'), /"expand" is not used.*Sorting is not offered/);
  });

  it('is local when it has no pages, and is left out when it needs a parameter', async (t) => {
    assert.equal((await listing(t, [parameter('title')])).by.books.local, true);
    const { names, reasonFor } = await listing(t, [parameter('shelf', string, { required: true })]);
    assert.deepEqual(names, []);
    assert.match(reasonFor('GET /books'), /needs the query parameter "shelf"/);
  });
});

describe('a write', () => {
  const stored = { id: 1, title: 'a', pages: 5, stamp: 'x', unknown: [1], author: { id: 7 } };
  const Stored = object({ ...Book.properties, stamp: string, author: ref('Author') });
  const api = (item) =>
    openapi(
      {
        '/books': { get: gives(array(Stored)) },
        '/books/{bookId}': item,
        '/authors': { get: gives(array(ref('Author'))) },
      },
      { Author: object({ id: integer }) },
    );
  const retitle = ({ books: { update } }) =>
    update(1, { ...stored, title: 'b' }, { previous: stored, changes: { title: 'b' } });
  const Sent = object({ title: string, pages: integer, author: integer }, { required: ['pages'] });

  it('by PUT sends back what it does not know, and a related record as its key', async (t) => {
    const { by, requests } = await against(t, api({ get: gives(Stored), put: takes(Sent) }));
    await retitle(by);
    assert.deepEqual(
      [requests[0].line, JSON.parse(requests[0].text)],
      ['PUT /books/1', { title: 'b', pages: 5, unknown: [1], author: 7 }],
    );
    assert.deepEqual([by.books.fields.author.to, by.books.fields.author.embedded], ['authors', true]);
  });

  it('by PATCH sends the changes and what is demanded, in the media type that is named', async (t) => {
    const { by, requests } = await against(
      t,
      api({ put: takes(Sent), patch: takes(Sent, 'application/merge-patch+json') }),
    );
    await retitle(by);
    const [{ line, text, headers }] = requests;
    assert.deepEqual(
      [line, text, headers['content-type']],
      ['PATCH /books/1', '{"pages":5,"title":"b"}', 'application/merge-patch+json'],
    );
  });

  it('is not offered where it would erase what cannot be read', async (t) => {
    const { by, reasonFor } = await against(t, api({ put: takes(object({ title: string, text: string })) }));
    assert.equal(writesOf(by.books), '');
    assert.match(reasonFor('PUT /books/{bookId}'), /would erase "text"/);
  });

  it('is not offered where the key is not plain', async (t) => {
    const { by, reasonFor } = await against(
      t,
      openapi({ '/books': { get: gives(array(Book)) }, '/books/{isbn}': { delete: {} } }),
    );
    assert.equal(writesOf(by.books), '');
    assert.match(reasonFor('DELETE /books/{isbn}'), /what "\{isbn\}" stands for/);
  });

  it('fills in a composite key', async (t) => {
    const { by, lines } = await against(
      t,
      openapi({ '/books': { get: gives(array(Book)) }, '/books/{title}/{book_id}': { delete: {} } }),
    );
    await by.books.delete({ id: 0, title: 'a b' });
    assert.deepEqual(lines(), ['DELETE /books/a b/0']);
  });
});

it('lists a record once, although two values of a required parameter lead to it', async (t) => {
  const tags = parameter('tags', array({ ...string, enum: ['new', 'used'] }), { required: true });
  const answer = ({ line }) => (line.includes('new') ? books(1, 3) : books(2, 4));
  const { by, lines } = await listing(
    t,
    [tags],
    array(object({ ...Book.properties, tags: tags.schema })),
    answer,
  );
  assert.deepEqual(await by.books.read(query()), books(1, 4));
  assert.equal(lines().length, 2);
});

it('reads OpenAPI 2', async (t) => {
  const reply = (schema) => ({ responses: { 200: { schema } } });
  const book = { $ref: '#/definitions/Book' };
  const inQuery = (name, more) => ({ name, in: 'query', ...more });
  const server = await recordingServer(t, ({ line }) => (line.includes('books') ? [] : document));
  const document = {
    swagger: '2.0',
    host: new URL(server.url).host,
    basePath: '/v1',
    definitions: { Book },
    paths: {
      '/books': {
        get: {
          ...reply(array(book)),
          parameters: [inQuery('page', integer), inQuery('title', array(string))],
        },
        post: { parameters: [{ name: 'title', in: 'formData', required: true, ...string }] },
      },
      '/books/{id}': { get: reply(book), put: { parameters: [{ name: 'body', in: 'body', schema: book }] } },
    },
  };
  const { by } = await discovered(`${server.url}/swagger.json`);
  await by.books.read(query({ filter: { title: { in: ['a', 'b'] } } }));
  await by.books.create({ title: 'a&b' });
  await by.books.update(1, { id: 1, title: 'c' });
  assert.deepEqual(
    server.requests.slice(1).map(({ line, text }) => `${line} ${text}`),
    ['GET /v1/books?page=1&title=a,b ', 'POST /v1/books title=a%26b', 'PUT /v1/books/1 {"id":1,"title":"c"}'],
  );
  assert.deepEqual([by.books.fields.title.required, by.books.fields.pages.editable], [true, 'update']);
});
