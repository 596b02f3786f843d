import { json } from 'node:stream/consumers';
import { openPage } from './page.js';

const users = {
  ada: { id: 1, name: 'Ada Lovelace', role: 'admin' },
  alan: { id: 2, name: 'Alan Turing', role: 'viewer' },
};

/** A backend with cookie sessions. `expire` ends them all. */
function sessionBackend() {
  const sessions = new Map();
  const notes = [
    { id: 1, title: 'Engine', body: 'First' },
    { id: 2, title: 'Loom', body: 'Second' },
  ];
  const writes = [];
  async function api(request, response) {
    const send = (status, body) => response.writeHead(status).end(JSON.stringify(body ?? null));
    const token = /sid=(\w+)/.exec(request.headers.cookie)?.[1];
    const user = sessions.get(token);
    if (request.url === '/sign-in') {
      const { username, password } = await json(request);
      if (!users[username] || password !== 'open sesame') return send(401);
      const fresh = crypto.randomUUID().replaceAll('-', '');
      sessions.set(fresh, users[username]);
      response.setHeader('set-cookie', `sid=${fresh}; Path=/; HttpOnly`);
      return send(200);
    }
    if (!user) return send(401);
    if (request.url === '/me') return send(200, user);
    if (request.url === '/sign-out') return send(200, sessions.delete(token));
    const note = notes.find(({ id }) => request.url === `/notes/${id}`);
    if (request.method === 'GET') return send(200, note ?? notes);
    const body = await json(request);
    writes.push({ by: user.id, ...body });
    return send(
      200,
      note ? Object.assign(note, body) : notes[notes.push({ id: notes.length + 1, ...body }) - 1],
    );
  }
  return { api, notes, writes, sessions, expire: () => sessions.clear() };
}

function setUp(authOptions) {
  async function call(path, body) {
    const response = await fetch(`/api${path}`, body && { method: 'POST', body: JSON.stringify(body) });
    if (!response.ok) throw Object.assign(new Error(), { status: response.status });
    return response.json();
  }
  const admin = document.querySelector('acp-admin');
  window.states = [];
  window.readers = [];
  admin.addEventListener('acp-state', ({ detail }) => window.states.push(detail.state));
  window.configure = (more) => {
    admin.auth = {
      user: () => call('/me'),
      signIn: (credentials) => call('/sign-in', credentials),
      signOut: () => call('/sign-out', {}),
      ...authOptions,
      ...more,
    };
  };
  window.configure();
  admin.define('Notes', {
    fields: { id: { type: 'auto' }, title: {}, body: {} },
    can: { create: ({ user }) => user.role === 'admin' },
    actions: [{ label: 'Add sample', on: 'list', run: () => call('/notes', { title: 'Sample' }) }],
    read: (_query, { user }) => (window.readers.push(user.id), call('/notes')),
    readOne: (id) => call(`/notes/${id}`),
    create: (note) => call('/notes', note),
    update: (id, _note, { changes }) => call(`/notes/${id}`, changes),
  });
}

/** Opens an admin with `auth`. Options other than `auth` and `at` go to `openPage`. */
export async function openWithAuth(t, { auth = {}, at = '/notes', ...options } = {}) {
  const backend = sessionBackend();
  const page = await openPage(t, {
    html: '<acp-admin heading="Workshop"></acp-admin>',
    script: `import '/dist/acp.js'; (${setUp})(${JSON.stringify(auth)});`,
    api: backend.api,
    path: `/#${at}`,
    ...options,
  });
  async function signIn(username, password = 'open sesame') {
    await page.getByLabel('Username or email').fill(username);
    await page.getByLabel('Password').fill(password);
    await page.keyboard.press('Enter');
  }
  return {
    page,
    backend,
    signIn,
    again: page.getByRole('dialog', { name: 'Sign in again' }),
    title: page.getByRole('textbox', { name: 'Title' }),
    press: (name) => page.getByRole('button', { name, exact: true }).click(),
    drafts: () => page.evaluate(() => Object.keys(localStorage).filter((key) => key.startsWith('acp:draft'))),
  };
}
