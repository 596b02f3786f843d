// Servers that follow the two published documents. Each refuses a body with a property that its schema lacks.
import jsonServer from 'json-server';

const app = () => jsonServer.create().use(jsonServer.bodyParser);

const only = (names, envelope) => (request, response, next) => {
  const body = envelope ? request.body[envelope] : request.body;
  const fits = body && Object.keys(body).every((name) => names.split(' ').includes(name));
  return fits ? next() : response.status(422).json({ errors: { body: ['does not fit the schema'] } });
};

/** Makes the record that the path names `request.record`. */
const finding = (records, key) => (request, response, next) => {
  request.record = records.find((record) => `${record[key]}` === request.params[key]);
  return request.record ? next() : response.sendStatus(404);
};

const removing = (records, status) => (request, response) => {
  records.splice(records.indexOf(request.record), 1);
  response.status(status).end();
};

export function petstore() {
  const pets = [
    {
      id: 1,
      name: 'Rex',
      category: { id: 1, name: 'Dogs' },
      photoUrls: ['rex.png'],
      tags: [{ id: 1, name: 'old' }],
      status: 'available',
    },
    { id: 2, name: 'Tom', photoUrls: ['tom.png'], status: 'sold' },
  ];
  const orders = [{ id: 5, petId: 2, quantity: 1, status: 'placed' }];
  const users = [{ id: 1, username: 'ada', firstName: 'Ada', password: 'secret' }];
  const api = app();
  let serial = 100;
  const pet = only('id name category photoUrls tags status');
  const user = only('id username firstName lastName email password phone userStatus');
  const replace = (records, old, body) => (records[records.indexOf(old)] = body);
  api.get('/pet/findByStatus', ({ query }, response) =>
    response.json(pets.filter(({ status }) => status === (query.status ?? 'available'))),
  );
  api.put('/pet', pet, ({ body }, response) =>
    response.json(
      replace(
        pets,
        pets.find(({ id }) => id === body.id),
        body,
      ),
    ),
  );
  api.put('/user/:username', user, finding(users, 'username'), ({ record, body }, response) => {
    replace(users, record, body);
    response.end();
  });
  for (const [path, records, key, fits] of [
    ['/pet', pets, 'id', pet],
    ['/store/order', orders, 'id', only('id petId quantity shipDate status complete')],
    ['/user', users, 'username', user],
  ]) {
    api.post(path, fits, ({ body }, response) =>
      response.json(records[records.push({ id: serial++, ...body }) - 1]),
    );
    api.get(`${path}/:${key}`, finding(records, key), ({ record }, response) => response.json(record));
    api.delete(`${path}/:${key}`, finding(records, key), removing(records, 200));
  }
  return { api, pets, orders, users };
}

export function realWorld(token) {
  const at = '2024-03-10T08:00:00.000Z';
  const made = {
    createdAt: at,
    updatedAt: at,
    author: { username: 'ada', bio: '', image: '', following: false },
  };
  const article = (parts) => ({
    tagList: [],
    ...made,
    favorited: false,
    favoritesCount: 0,
    ...parts,
    slug: parts.title.toLowerCase().replaceAll(' ', '-'),
  });
  const articles = Array.from({ length: 30 }, (_, n) =>
    article({
      title: `Story ${n}`,
      description: 'About',
      body: `Text ${n}`,
      tagList: [n % 10 ? 'plain' : 'round'],
    }),
  );
  const comments = [{ id: 1, on: articles[1], body: 'First', ...made }];
  const shown = (comment) => ({ ...comment, on: undefined });
  const found = finding(articles, 'slug');
  const api = app().use(({ method, headers }, response, next) =>
    method === 'GET' || headers.authorization === token ? next() : response.sendStatus(401),
  );
  api.get('/tags', (_, response) => response.json({ tags: ['plain', 'round'] }));
  api.get('/articles', ({ query: { tag, author, offset = 0, limit = 20 } }, response) => {
    const matches = articles.filter(
      (one) => (!tag || one.tagList.includes(tag)) && (!author || one.author.username === author),
    );
    const page = matches.slice(+offset, +offset + +limit).map((one) => ({ ...one, body: undefined }));
    response.json({ articles: page, articlesCount: matches.length });
  });
  api.post('/articles', only('title description body tagList', 'article'), ({ body }, response) => {
    articles.unshift(article(body.article));
    response.status(201).json({ article: articles[0] });
  });
  api.get('/articles/:slug', found, ({ record }, response) => response.json({ article: record }));
  api.put('/articles/:slug', only('title description body', 'article'), found, ({ record, body }, response) =>
    response.json({ article: Object.assign(record, article({ ...record, ...body.article })) }),
  );
  api.delete('/articles/:slug', found, removing(articles, 204));
  api.get('/articles/:slug/comments', found, ({ record }, response) =>
    response.json({ comments: comments.filter(({ on }) => on === record).map(shown) }),
  );
  api.post('/articles/:slug/comments', only('body', 'comment'), found, ({ record, body }, response) => {
    comments.push({ id: comments.length + 10, on: record, ...body.comment, ...made });
    response.json({ comment: shown(comments.at(-1)) });
  });
  api.delete('/articles/:slug/comments/:id', found, finding(comments, 'id'), removing(comments, 204));
  return { api, articles, comments };
}
