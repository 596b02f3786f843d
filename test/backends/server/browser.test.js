import assert from 'node:assert/strict';
import { it } from 'node:test';
import { openPage } from '../../support/page.js';
import { acp, memory, started } from './harness.js';
import { openShop } from './shop.js';

const all = async (table) => (await table.read()).records;

/** Puts the server's clock forward, and not the browser's. */
function pass(t, minutes) {
  const { now } = Date;
  t.mock.method(Date, 'now', () => now() + minutes * 60_000);
}

it('gives a working admin from `listen` alone', async (t) => {
  const notes = memory([
    { id: 1, title: 'One' },
    { id: 2, title: 'Two' },
  ]);
  const admin = acp({ limits: { pageSize: 1 }, timeZone: 'Asia/Tokyo' });
  admin.define('Notes', { fields: { id: { type: 'auto' }, title: {} }, ...notes });
  const page = await openPage(t, { url: await started(t, admin.listen(0)) });
  await page
    .getByRole('button', { name: 'Next page' })
    .or(page.getByRole('link', { name: 'Next page' }))
    .click();
  await page.getByRole('row', { name: 'Two' }).waitFor();
  assert.equal(await page.locator('acp-admin').evaluate((element) => element.timeZone), 'Asia/Tokyo');
});

it('shows widgets, and a list with what the rules allow and the client module draws', async (t) => {
  const { page, textbox } = await openShop(t);
  await page.getByText('3,000').waitFor();
  await page.getByText('Hello, Ada Lovelace').waitFor();
  assert.match(page.url(), /\/admin\/\?key=[\w-]{32}#\/$/);
  await page.getByRole('navigation').getByRole('link', { name: 'Orders' }).click();
  const [open, shipped] = ['A-1', 'A-2'].map((hasText) => page.getByRole('row').filter({ hasText }));
  for (const text of ['Grace', 'Gift', 'Good', 'Mar 10, 2024']) await open.getByText(text).waitFor();
  assert.deepEqual(await page.locator('td code').allTextContents(), ['A-1', 'A-2']);
  const offers = (row) =>
    Promise.all([/^Ship/, /^Delete/].map((name) => row.getByRole('button', { name }).count()));
  assert.deepEqual(
    [await offers(open), await offers(shipped)],
    [
      [1, 1],
      [0, 0],
    ],
  );
  await shipped.getByText('Second').click();
  assert.equal(await textbox('Note').isEditable(), false);
  await page.keyboard.press('Escape');
  await page.getByText('Overdue').click();
  await shipped.waitFor({ state: 'detached' });
  await open.waitFor();
});

it("creates a record, with the server's messages on their fields and its options", async (t) => {
  const { page, tables, textbox, press, said } = await openShop(t, { at: '/customers/new' });
  await textbox('Name').fill(' Alan ');
  await textbox('Email').fill('grace@example.com');
  await page.getByLabel('Password').fill('secret');
  await page.getByRole('combobox', { name: 'Country' }).selectOption('France');
  await page.getByRole('combobox', { name: 'City' }).selectOption('Nice');
  await press('Save');
  await page.getByText('This value is already in use.').waitFor();
  assert.equal(await textbox('Email').getAttribute('aria-invalid'), 'true');
  await textbox('Email').fill('alan@example.com');
  await press('Save');
  await said('Created Alan.');
  const values = {
    name: 'Alan',
    email: 'alan@example.com',
    password: 'hash of secret',
    country: 'fr',
    city: 'Nice',
  };
  assert.deepEqual(await tables.Customers.readOne(2), { id: 2, ...values });
});

it('uploads a file, and keeps the password and undeclared columns', async (t) => {
  const { page, tables, press, said } = await openShop(t, { at: '/customers/1/edit' });
  const before = await tables.Customers.readOne(1);
  await page
    .locator('input[type=file]')
    .setInputFiles({ name: 'me.txt', mimeType: 'text/plain', buffer: Buffer.from('hi') });
  await press('Save');
  await said('Saved Grace.');
  assert.deepEqual(await tables.Customers.readOne(1), { ...before, photo: '/files/me.txt?hi' });
});

it('creates a record within the scope, with its children and links', async (t) => {
  const { page, tables, textbox, press, said } = await openShop(t, { at: '/orders/new' });
  await textbox('Reference').fill('A-9');
  await page.getByRole('combobox', { name: 'Customer' }).selectOption('Grace');
  await page.getByRole('checkbox', { name: 'Rush' }).check();
  await page.getByRole('button', { name: /^Add/ }).click();
  await textbox('Item').fill('Jug');
  await press('Save');
  await said('Created Order A-9.');
  const order = {
    id: 4,
    reference: 'A-9',
    customerId: 1,
    status: 'open',
    placed: new Date(0),
    region: 'north',
  };
  assert.deepEqual(await tables.Orders.readOne(4), order);
  assert.deepEqual((await all(tables.Lines)).at(-1), { id: 2, orderId: 4, item: 'Jug' });
  assert.deepEqual((await all(tables.OrderTags)).at(-1), { orderId: 4, tagId: 2 });
});

it('asks about a conflict that only the server can see', async (t) => {
  const { page, tables, textbox, press, said } = await openShop(t, { at: '/orders/1/edit' });
  const before = await tables.Orders.readOne(1);
  await textbox('Note').fill('Mine');
  // After the browser has read the record again, and before its write arrives.
  const interfere = async (route) => {
    await tables.Orders.update(1, { ...before, note: 'Theirs', margin: 0.1 });
    await route.continue();
  };
  await page.route('**/api/data/update?*', interfere, { times: 1 });
  await press('Save');
  await page.getByRole('alertdialog').getByText('Theirs', { exact: true }).last().waitFor();
  await press('Keep mine');
  await said('Saved Order A-1.');
  assert.deepEqual(await tables.Orders.readOne(1), { ...before, note: 'Mine', margin: 0.1 });
});

it('runs an action on the server, with its fields checked there', async (t) => {
  const { page, tables, textbox, press, said } = await openShop(t, { at: '/orders' });
  await press('Ship');
  await textbox('Tracking').fill('1');
  await press('Ship', page.getByRole('dialog'));
  await page.getByText('It has four digits.').waitFor();
  await textbox('Tracking').fill('1234');
  await press('Ship', page.getByRole('dialog'));
  await said('Shipped by Ada Lovelace.');
  assert.equal((await tables.Orders.readOne(1)).tracking, '1234');
});

it('reorders, and deletes in bulk', async (t) => {
  const { page, tables, press } = await openShop(t, { at: '/tags' });
  await page.getByRole('button', { name: /Reorder Gift|Move Gift/ }).focus();
  const stored = page.waitForResponse('**/api/data/reorder?*');
  for (const key of ['Space', 'ArrowDown', 'Space']) await page.keyboard.press(key);
  await stored;
  const names = async () =>
    (await all(tables.Tags)).sort((a, b) => a.place - b.place).map(({ name }) => name);
  assert.deepEqual(await names(), ['Rush', 'Gift', 'Bulk']);
  for (const name of ['Select Rush', 'Select Bulk']) await page.getByRole('checkbox', { name }).check();
  const deleted = page.waitForResponse('**/api/data/deleteMany?*');
  await press('Delete');
  await press('Delete', page.getByRole('alertdialog'));
  await deleted;
  assert.deepEqual(await names(), ['Gift']);
});

it('edits a record that points at a collection which the user may not see', async (t) => {
  const id = { type: 'auto' };
  const notes = memory([{ id: 1, title: 'One', ownerId: 7 }]);
  const admin = acp()
    .define('Notes', { fields: { id, title: {}, ownerId: { to: 'People' } }, ...notes })
    .define('People', {
      can: { view: false },
      fields: { id, name: {} },
      ...memory([{ id: 7, name: 'Ada' }]),
    });
  const page = await openPage(t, { url: `${await started(t, admin.listen(0))}/#/notes/1/edit` });
  await page.getByRole('textbox', { name: 'Title' }).fill('Two');
  await page.getByRole('button', { name: 'Save', exact: true }).click();
  await page.getByRole('status').filter({ hasText: 'Saved Two.' }).waitFor();
  assert.deepEqual(await notes.readOne(1), { id: 1, title: 'Two', ownerId: 7 });
  assert.equal(await page.getByText(/Ada|People/).count(), 0);
});

async function signIn(page, password) {
  await page.getByLabel('Username or email').fill('ada');
  await page.getByLabel('Password').fill(password);
  await page.keyboard.press('Enter');
}

it('asks for the password over the form after idling, and then saves', async (t) => {
  const { page, tables, textbox, press, said } = await openShop(t, { at: '/orders/1/edit' });
  await textbox('Item').waitFor();
  await textbox('Note').fill('After lunch');
  pass(t, 16);
  await press('Save');
  await signIn(page, 'wrong');
  await page.getByText('The username or password is not right.').waitFor();
  assert.equal((await tables.Orders.readOne(1)).note, 'First');
  await signIn(page, 'right');
  await said('Saved Order A-1.');
  assert.equal((await tables.Orders.readOne(1)).note, 'After lunch');
});

it('asks for the password when an idle page is reloaded, and signs out', async (t) => {
  const { page, store } = await openShop(t, { at: '/orders' });
  const row = page.getByRole('row', { name: 'A-1' });
  await row.getByText('Gift').waitFor();
  pass(t, 16);
  assert.equal((await page.reload()).status(), 401);
  await signIn(page, 'right');
  await row.getByText('Gift').waitFor();
  await page.getByRole('button', { name: /Ada Lovelace/ }).click();
  await page.getByRole('menuitem', { name: 'Sign out' }).click();
  await row.waitFor({ state: 'detached' });
  assert.deepEqual(Object.keys(store.sessions), []);
});

it('completes a save under a new session and key, with no `reauth`', async (t) => {
  const options = { reauth: undefined };
  const { page, tables, store, signInToShop, textbox, press, said } = await openShop(t, {
    at: '/orders/1/edit',
    options,
  });
  await textbox('Item').waitFor();
  await textbox('Note').fill('Kept');
  pass(t, 16);
  await press('Save');
  await page.getByRole('dialog', { name: 'Sign in again' }).waitFor();
  assert.deepEqual(Object.keys(store.sessions), []);
  await signInToShop(page);
  await press('Continue');
  await said('Saved Order A-1.');
  assert.equal((await tables.Orders.readOne(1)).note, 'Kept');
});

it('does not let a widget that polls keep the session alive', async (t) => {
  const admin = acp({ secret: 's', session: () => ({ id: 1 }), require: { id: 1 }, idleMinutes: 15 });
  let reads = 0;
  admin.page('Home', { widgets: [[{ template: 'text', refresh: 60, read: () => `Read ${++reads}` }]] });
  const url = await started(t, admin.listen(0, '127.0.0.1'));
  const page = await openPage(t, { url, beforeLoad: (opened) => opened.clock.install() });
  for (const count of [1, 2, 3]) {
    await page.getByText(`Read ${count}`).waitFor();
    pass(t, 6);
    await page.clock.fastForward('06:00');
  }
  await page.getByRole('dialog', { name: 'Sign in again' }).waitFor();
  assert.equal(reads, 3);
});

for (const [user, message] of [
  ['eve', 'Your account has no access'],
  ['nobody', 'You are not signed in.'],
]) {
  it(`tells ${user} why there is no admin`, async (t) => {
    const { page } = await openShop(t, { user });
    await page.getByText(message).waitFor();
    assert.equal(await page.locator('script').count(), 0);
  });
}
