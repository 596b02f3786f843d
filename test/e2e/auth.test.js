import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { openWithAuth } from '../support/auth-page.js';
import { expect } from '../support/form-page.js';
import { expectAccessible } from '../support/list-axe.js';

const stateOf = (page) => page.evaluate(() => document.querySelector('acp-admin').state);

async function signOut(page) {
  await page.getByRole('button', { name: /^Account/ }).click();
  await page.getByRole('menuitem', { name: 'Sign out' }).click();
}

/** Ada has changed the first note's title, and has not saved. */
async function midEdit(t, options) {
  const admin = await openWithAuth(t, { at: '/notes/1/edit', ...options });
  await admin.signIn('ada');
  await admin.title.fill('Analytical engine');
  return admin;
}

describe('signing in', () => {
  it('reads nothing before it, refuses a wrong password, and then opens the linked view', async (t) => {
    const { page, signIn, title } = await openWithAuth(t, { at: '/notes/2/edit' });
    await expect(page.getByLabel('Username or email')).toBeFocused();
    assert.equal(await stateOf(page), 'signed-out');
    await signIn('ada', 'wrong');
    await expect(page.getByRole('alert')).toHaveText('The username or password is not right.');
    await expect(page.getByLabel('Password')).toBeFocused();
    await expectAccessible(page);
    assert.deepEqual(await page.evaluate(() => window.readers), []);

    await signIn('ada');
    await expect(title).toHaveValue('Loom');
    await expect(page.getByRole('button', { name: 'Account: Ada Lovelace' })).toBeVisible();
    await expect(page.getByLabel('Password')).toHaveCount(0);
    assert.deepEqual(await page.evaluate(() => window.readers), [1]);
    await expectAccessible(page);
  });

  it("has a form in the page's own tree, where password managers look", async (t) => {
    const { page } = await openWithAuth(t);
    await page.getByLabel('Password').waitFor();
    await page.evaluate(() => {
      const [form] = document.forms;
      form.querySelector('[autocomplete=username]').value = 'ada';
      form.querySelector('[type=password][autocomplete=current-password]').value = 'open sesame';
      form.requestSubmit();
    });
    await expect(page.getByRole('row', { name: 'Engine' })).toBeVisible();
    assert.equal(await page.evaluate(() => document.forms.length), 0);
  });

  it('passes the user to `can`, and keeps nothing of one user for the next', async (t) => {
    const { page, signIn } = await openWithAuth(t);
    await signIn('ada');
    await page.getByRole('button', { name: 'Columns' }).click();
    await page.getByRole('checkbox', { name: 'Body' }).uncheck();
    await page.keyboard.press('Escape');
    await expect(page.getByRole('button', { name: 'New note' })).toBeVisible();
    await signOut(page);
    await expect(page.getByLabel('Username or email')).toHaveValue('');
    await expect(page.getByText('Engine')).toHaveCount(0);

    await signIn('alan');
    await expect(page.getByRole('cell', { name: 'First' })).toBeVisible();
    await expect(page.getByRole('button', { name: 'New note' })).toHaveCount(0);
    assert.deepEqual(await page.evaluate(() => window.readers), [1, 2]);
  });

  it('says why the user could not be read, and tries again', async (t) => {
    let broken = true;
    const { page, press } = await openWithAuth(t, {
      beforeLoad: (page) =>
        page.route('**/api/me', (route) => (broken ? route.fulfill({ status: 500 }) : route.continue())),
    });
    await expect(page.getByRole('alert')).toContainText('status 500');
    broken = false;
    await press('Retry');
    await expect(page.getByLabel('Password')).toBeVisible();
  });

  it('keeps a half-filled form when the host passes a fresh `auth`', async (t) => {
    const { page, title } = await midEdit(t);
    await page.evaluate(() => (window.configure(), document.querySelector('acp-admin').updateComplete));
    await expect(title).toHaveValue('Analytical engine');
    await expect(title).toBeFocused();
  });
});

describe('a session that ends mid-edit', () => {
  it('is renewed over the form, and the save completes once', async (t) => {
    const { page, backend, again, title, press } = await midEdit(t);
    backend.expire();
    await press('Save');
    await expect(again).toBeVisible();
    await expect(page.getByLabel('Username or email')).toHaveValue('ada');
    await expect(title).toHaveValue('Analytical engine');
    assert.equal(await stateOf(page), 'signed-out');
    await expectAccessible(page);
    await page.keyboard.type('open sesame');
    await page.keyboard.press('Enter');
    await expect(page.getByRole('row', { name: 'Analytical engine' })).toBeVisible();
    assert.deepEqual(backend.writes, [{ by: 1, title: 'Analytical engine' }]);
    await expect.poll(() => stateOf(page)).toBe('ready');
  });

  it('sends a refused create again', async (t) => {
    const { page, backend, signIn, title, press } = await openWithAuth(t, { at: '/notes/new' });
    await signIn('ada');
    await title.fill('Cards');
    backend.expire();
    await press('Save');
    await signIn('ada');
    await expect(page.getByRole('row', { name: 'Cards' })).toBeVisible();
    assert.deepEqual(backend.writes, [{ by: 1, title: 'Cards' }]);
  });

  it("is not covered by an action's progress, and the action then runs", async (t) => {
    const { page, backend, signIn, again, press } = await openWithAuth(t, {
      beforeLoad: (page) => page.clock.install(),
    });
    await signIn('ada');
    await page.getByRole('button', { name: 'Add sample' }).waitFor();
    await page.clock.pauseAt(Date.now() + 60_000);
    backend.expire();
    await press('Add sample');
    await again.waitFor();
    await page.clock.runFor(1000);
    await page.clock.resume();
    await expect(page.getByRole('dialog')).toHaveCount(1);
    await signIn('ada');
    await expect(page.getByRole('row', { name: 'Sample' })).toHaveCount(1);
  });

  it('leaves the form as it was on Cancel, and asks again at the next save', async (t) => {
    const { page, backend, signIn, again, title, press } = await midEdit(t);
    backend.expire();
    await press('Save');
    await again.getByRole('button', { name: 'Cancel' }).click();
    await expect(page.getByRole('alert')).toContainText('Your session has ended');
    await expect(title).toHaveValue('Analytical engine');
    await press('Save');
    await signIn('ada');
    await expect(page.getByRole('row', { name: 'Analytical engine' })).toBeVisible();
    assert.equal(backend.writes.length, 1);
  });

  it('does not save in the name of another user, and keeps the draft for the first', async (t) => {
    const { page, backend, signIn, title, press } = await midEdit(t);
    backend.expire();
    await press('Save');
    await signIn('alan');
    await expect(page.getByRole('button', { name: 'Account: Alan Turing' })).toBeVisible();
    await expect(title).toHaveValue('Engine');
    await expect(page.getByRole('button', { name: 'Restore draft' })).toHaveCount(0);
    await expect(page.getByText('Analytical')).toHaveCount(0);
    await signOut(page);
    await signIn('ada');
    await press('Restore draft');
    await expect(title).toHaveValue('Analytical engine');
    assert.deepEqual(backend.writes, []);
  });

  it('goes on after a sign-in elsewhere, when there is no `signIn`', async (t) => {
    const { page, backend, again, press } = await midEdit(t);
    await page.evaluate(() => window.configure({ signIn: undefined }));
    const sessions = [...backend.sessions];
    backend.expire();
    await press('Save');
    await press('Continue');
    await expect(again.getByRole('alert')).toHaveText('You are not signed in yet.');
    backend.sessions.set(...sessions[0]);
    await press('Continue');
    await expect(page.getByRole('row', { name: 'Analytical engine' })).toBeVisible();
  });

  it('is noticed by `refresh()`', async (t) => {
    const { page, backend, signIn, again, title } = await midEdit(t);
    backend.expire();
    await page.evaluate(() => document.querySelector('acp-admin').refresh());
    await expect(again).toHaveCount(1);
    await signIn('ada');
    await expect(again).toHaveCount(0);
    await expect(title).toHaveValue('Analytical engine');
  });
});

describe('idling', () => {
  const idling = { auth: { idleMinutes: 15 }, beforeLoad: (page) => page.clock.install() };

  it('asks for the password only after that long with no input, and loses nothing', async (t) => {
    const { page, signIn, again, title } = await midEdit(t, idling);
    await page.clock.fastForward('14:00');
    await title.press('End');
    await page.clock.fastForward('14:00');
    await title.pressSequentially('s');
    await expect(again).toHaveCount(0);
    await page.clock.fastForward('15:01');
    await expect(again).toContainText('You were away');
    for (let times = 0; times < 3; times++) await page.keyboard.press('Escape');
    await expect(page.getByLabel('Password')).toBeFocused();
    await signIn('ada');
    await expect(again).toHaveCount(0);
    await expect(title).toHaveValue('Analytical engines');
    await expect(title).toBeFocused();
  });

  it('is not undone by a reload, and the draft is still there', async (t) => {
    const { page, signIn, again, title, press } = await midEdit(t, idling);
    await page.clock.fastForward('15:01');
    await again.waitFor();
    page.on('dialog', (dialog) => dialog.accept());
    await page.reload();
    await signIn('ada');
    await press('Restore draft');
    await expect(title).toHaveValue('Analytical engine');
    await page.reload();
    await expect(page.getByRole('button', { name: 'Account: Ada Lovelace' })).toBeVisible();
  });

  it('keeps the drafts when someone signs out from the locked screen', async (t) => {
    const { page, backend, again, drafts } = await midEdit(t, idling);
    await page.clock.fastForward('15:01');
    await again.getByRole('button', { name: 'Sign out' }).click();
    await expect(page.getByRole('heading', { name: 'Workshop' })).toBeVisible();
    await expect(again).toHaveCount(0);
    await expect(page.getByLabel('Password')).toHaveCount(1);
    assert.equal(backend.sessions.size, 0);
    assert.equal((await drafts()).length, 1);
  });
});

describe('signing out', () => {
  it('asks before it removes drafts', async (t) => {
    const { page, backend, title, press, drafts } = await midEdit(t);
    await signOut(page);
    await press('Keep editing');
    await expect(title).toHaveValue('Analytical engine');
    assert.equal(backend.sessions.size, 1);
    await expect.poll(drafts).toHaveLength(1);

    await signOut(page);
    await press('Discard');
    await expect(page.getByLabel('Password')).toBeVisible();
    assert.deepEqual(await drafts(), []);
    assert.equal(backend.sessions.size, 0);
  });

  it('says so when it fails, and removes nothing', async (t) => {
    const { page, title, press } = await midEdit(t);
    await page.route('**/api/sign-out', (route) => route.fulfill({ status: 500 }));
    await signOut(page);
    await press('Discard');
    await expect(page.getByRole('alert')).toContainText('You are still signed in.');
    await expect(title).toHaveValue('Analytical engine');
  });
});
