import assert from 'node:assert/strict';
import { it } from 'node:test';
import { button, column, control, deleteRow, expect, openWith, search } from '../support/list-page.js';

function defineUsers({ element, fromCallbacks, Filter, Validate }) {
  const users = (window.users = new Map([
    [1, { id: 1, slug: 'ada', name: 'ada_l', email: 'ada@example.com' }],
  ]));
  const later = (work) => (subject, done) => setTimeout(() => done(null, work(subject)));
  const put = (user) => users.set(user.id, user).get(user.id);
  const isFree = (email, next) =>
    setTimeout(() => next(![...users.values()].some((user) => user.email === email)));
  element.define(
    'Users',
    fromCallbacks({
      primaryKey: 'id',
      mount: 'auto',
      read: later(() => [...users.values()]),
      count: later(() => users.size),
      readOne: later((id) => users.get(id)),
      create: later((user) => put({ ...user, id: users.size + 1 })),
      update: later(put),
      delete: later((id) => users.delete(id)),
      fields: {
        id: { type: 'auto', primary: true },
        slug: { type: 'string', filter: [Filter.urlSafe], validate: Validate.unique },
        name: { type: 'string', validate: (name) => /^[\w-]{4,10}$/.test(name) },
        email: { type: 'string', validate: [Validate.email, isFree] },
      },
    }),
  );
}

it('manages users through callback-style functions and validators', async (t) => {
  const page = await openWith(t, defineUsers);
  const stored = () => page.evaluate(() => [...window.users.values()]);
  const save = async (values) => {
    for (const [label, text] of Object.entries(values)) await control(page, label).fill(text);
    await page.keyboard.press('Enter');
  };
  await button(page, 'New user').click();
  await save({ Slug: 'ada', Name: 'x', Email: 'ada@example.com' });
  await expect(control(page, 'Slug')).toHaveAccessibleDescription(/already in use/);
  await expect(control(page, 'Name')).toHaveAccessibleDescription(/not valid/);
  await expect(control(page, 'Email')).toHaveAccessibleDescription(/not valid/);
  assert.equal((await stored()).length, 1);

  await save({ Slug: 'alan', Name: 'alan_t', Email: 'alan@example.com' });
  await expect(column(page, 'Name')).toHaveText(['ada_l', 'alan_t']);
  await search(page, 'alan');
  await expect(column(page, 'Name')).toHaveText(['alan_t']);
  await button(page, 'Edit alan_t').click();
  await save({ Name: 'turing' });
  await expect(column(page, 'Name')).toHaveText(['turing']);
  assert.deepEqual((await stored())[1], { id: 2, slug: 'alan', name: 'turing', email: 'alan@example.com' });
  await deleteRow(page, 'turing');
  await expect(page.getByText('No matching users')).toBeVisible();
  assert.equal((await stored()).length, 1);
});
