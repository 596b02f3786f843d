import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { apps, openApp } from './apps.js';

/** Each mounted TimeAgo holds a timer of a minute, so these count the components that are alive. */
function watchTimers() {
  const { setInterval: set, clearInterval: clear } = window;
  const live = (window.liveTimers = new Set());
  window.setInterval = (tick, ms) => {
    const id = set(tick, ms);
    if (ms === 60_000) live.add(id);
    return id;
  };
  window.clearInterval = (id) => (live.delete(id), clear(id));
}

function userOf(page) {
  const role = (kind, name) => page.getByRole(kind, { name, exact: true });
  return {
    title: page.getByRole('textbox', { name: 'Title' }),
    row: (name) => page.getByRole('row', { name }),
    follow: (name) => role('link', name).click(),
    press: (name) => role('button', name).click(),
    hear: (text) => page.locator('.activity', { hasText: text }).waitFor(),
    seeStars: (count) => page.getByRole('button', { name: `${count} of 5`, pressed: true }).waitFor(),
    seeFirst: (title) => page.locator('tbody tr:first-child', { hasText: title }).waitFor(),
    seeMounted: (count) => page.waitForFunction((count) => window.liveTimers.size === count, count),
    beAt: (path) => page.waitForURL((url) => url.pathname + url.search === path),
  };
}

/** Each step starts where the last one ended. */
const scenario = {
  async 'lists, with a component of the host in each row'(page, user) {
    await user.follow('All books');
    await user.row(/Emma Jane Austen 4 Night shift 1 hour ago/).waitFor();
    await user.seeMounted(10);
  },

  async 'leaves no component behind as pages turn'(page, user) {
    await user.press('Next page');
    await user.row(/Adam Bede .* 5 days ago/).waitFor();
    await user.press('Next page');
    await user.seeFirst('The Invisible Man');
    await user.seeMounted(4);
  },

  async "follows the host's links, and Back"(page, user) {
    await user.follow('Top rated');
    await user.seeFirst('Pride and Prejudice');
    await page.goBack();
    await user.seeFirst('The Invisible Man');
    await user.beAt('/admin/books?page=3');
    await user.follow('All books');
    await user.seeFirst('Emma');
  },

  async 'keeps text, focus and caret while each key brings a fresh config'(page, user) {
    await user.follow('Emma');
    await user.seeStars(4);
    await user.title.press('Home');
    await page.keyboard.type('Dear ');
    await user.hear('Changing title');
    await page.getByLabel('Editing as').selectOption('Night shift');
    await page.keyboard.type('old ');
    const state = await user.title.evaluate((input) => [
      input.value,
      input.matches(':focus'),
      input.selectionStart,
    ]);
    assert.deepEqual(state, ['Dear old Emma', true, 9]);
  },

  async "saves what the host's input gives, through the newest function"(page, user) {
    await user.press('2 of 5');
    await user.hear('Changing rating');
    await user.seeStars(2);
    await user.press('Save');
    await user.hear('Saved Dear old Emma');
    await user.row(/Dear old Emma Jane Austen 2 Night shift this minute/).waitFor();
  },

  async creates(page, user) {
    await user.press('New book');
    await user.title.fill('Villette');
    await user.press('5 of 5');
    await user.press('Save');
    await user.hear('Added Villette');
    await page.getByRole('searchbox').fill('villette');
    await user.row(/Villette .*5 Night shift this minute/).waitFor();
    await user.seeMounted(1);
  },

  async 'opens a deep link on reload'(page, user) {
    await user.follow('Villette');
    await user.beAt('/admin/books/25/edit?q=villette');
    await page.reload();
    await user.seeStars(5);
    assert.equal(await user.title.inputValue(), 'Villette');
  },

  async "keeps a draft when the host's router leaves, and unmounts everything"(page, user) {
    await user.follow('All books');
    await user.follow('Persuasion');
    await user.title.fill('Persuaded');
    await user.press('3 of 5');
    await user.follow('Home');
    await page.getByRole('heading', { name: 'Welcome' }).waitFor();
    await user.seeMounted(0);
    await page.goBack();
    await user.beAt('/admin/books/2/edit');
    await user.press('Restore draft');
    await user.seeStars(3);
    assert.equal(await user.title.inputValue(), 'Persuaded');
  },

  async "asks before a host's link takes a changed form away"(page, user) {
    await user.follow('Top rated');
    await user.press('Keep editing');
    await user.beAt('/admin/books/2/edit');
    assert.equal(await user.title.inputValue(), 'Persuaded');
    await user.follow('Top rated');
    await user.press('Discard');
    await user.title.waitFor({ state: 'detached' });
    await user.beAt('/admin/books?sort=-rating');
  },
};

for (const [name, app] of Object.entries(apps)) {
  describe(`in ${name}`, () => {
    it('the admin', async (t) => {
      await app.built();
      const page = await openApp(t, app.folders, { path: '/', script: watchTimers });
      await page.getByText(`Bookshelf in ${name}`).waitFor();
      let stopped = false;
      for (const [step, take] of Object.entries(scenario)) {
        if (stopped) break;
        stopped = true;
        await t.test(step, () => take(page, userOf(page)).then(() => (stopped = false)));
      }
    });

    if (!app.renderOnServer) return;

    it('the host renders on a server, and the browser takes over without a warning', async (t) => {
      const path = '/admin/books/2/edit';
      const { stdout, stderr } = await app.renderOnServer(path);
      assert.equal(stderr.replace(/^Lit is in dev mode.*\n/m, ''), '');
      assert.match(stdout, /<acp-admin\b/);
      // Angular renders the whole page, and starts afresh in the browser.
      const inner = /<app-root[^>]*>(.*)<\/app-root>/s.exec(stdout)?.[1] ?? stdout.trim();
      const edit = (html) => html.replace('id="app">', (tag) => tag + inner);
      const page = await openApp(t, app.folders, { path, edit });
      const user = userOf(page);
      await user.title.fill('Persuaded');
      await user.hear('Changing title');
      await user.row(/Emma .* 1 hour ago/).waitFor();
    });
  });
}
