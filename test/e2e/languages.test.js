import assert from 'node:assert/strict';
import { it } from 'node:test';
import { languages } from '../../src/i18n/languages.ts';
import { speakerOf } from '../support/catalogue.js';
import { button, control, expect, openWith, said, visit } from '../support/list-page.js';

function shop({ element, memory }) {
  window.items = memory([{ id: 1, name: 'Jug', price: 1234.5 }]);
  element.define('Items', {
    fields: { id: { type: 'auto' }, name: { required: true }, price: { type: 'number' } },
    ...window.items,
  });
}

const speak = (page, lang) => page.evaluate((code) => void (document.documentElement.lang = code), lang);
const searchNamed = (page, name) => page.getByRole('searchbox', { name, exact: true });

it('follows `lang` live through every language, and keeps a half-filled form', async (t) => {
  const page = await openWith(t, shop, { path: '/#/items/1/edit' });
  await control(page, 'Name').fill('Half typ');
  for (const locale of [...Object.keys(languages), 'pt-PT', 'tlh', 'de-CH', 'en']) {
    const say = await speakerOf(locale);
    await speak(page, locale);
    await expect(searchNamed(page, say('search'))).toBeVisible();
    await expect(button(page, say('nextPage'))).toBeVisible();
    await expect(button(page, say('save'))).toBeVisible();
    await expect(control(page, 'Name')).toHaveValue('Half typ');
    await expect(control(page, 'Name')).toBeFocused();
  }
  await button(page, 'Save').click();
  await expect(said(page, 'status', 'Saved Half typ')).toBeVisible();
  assert.deepEqual(await page.evaluate(() => window.items.readOne(1)), {
    id: 1,
    name: 'Half typ',
    price: 1234.5,
  });
});

it('fetches only the page’s language, and shows no English before it', async (t) => {
  const asked = [];
  const page = await openWith(t, shop, {
    lang: 'de-AT',
    async beforeLoad(page) {
      page.on('request', (request) => asked.push(/chunks\/(\w\w)-[\w-]{7}\.js/.exec(request.url())?.[1]));
      await page.addInitScript(() => {
        // The wait has a limit, which a busy machine would reach.
        const { animate } = Element.prototype;
        Element.prototype.animate = function (frames) {
          return animate.call(this, frames, 1e6);
        };
      });
      await page.route(/chunks\/de-/, async (route) => {
        await searchNamed(page, 'Search').waitFor();
        asked.push(await page.locator('acp-admin').evaluate((admin) => getComputedStyle(admin).opacity));
        await route.continue();
      });
    },
  });
  await expect(searchNamed(page, 'Suchen')).toBeVisible();
  await expect(page.locator('acp-admin')).toHaveCSS('opacity', '1');
  assert.deepEqual(asked.filter(Boolean), ['de', '0']);
});

it('says refusals and questions in the page’s language', async (t) => {
  const say = await speakerOf('fr');
  const page = await openWith(t, shop, { lang: 'fr' });
  await visit(page, '/items/1/edit');
  await control(page, 'Name').fill('');
  await button(page, say('save')).click();
  await expect(control(page, 'Name')).toHaveAccessibleDescription(say('required'));
  await page.keyboard.press('Escape');
  await expect(button(page.getByRole('alertdialog'), say('keepEditing'))).toBeVisible();
});

it('gives each lone element the nearest language', async (t) => {
  const [german, japanese] = await Promise.all([speakerOf('de'), speakerOf('ja')]);
  const page = await openWith(
    t,
    ({ element }) => void (element.config = { name: 'Notes', fields: { text: {} } }),
    {
      html: '<acp-form lang="de"></acp-form><p lang="ja"><acp-paginator page-count="3"></acp-paginator></p>',
    },
  );
  await expect(button(page, german('save'))).toBeVisible();
  await expect(button(page, japanese('nextPage'))).toBeVisible();
});

it('fits columns to wide signs, again when the language changes', async (t) => {
  const setup = ({ element }) => {
    const options = { paid: { en: 'Paid', ja: 'お支払いが済みました' } };
    const fields = { id: {}, state: { options }, note: { width: 900 } };
    element.define('Items', { fields, read: () => [{ id: 1, state: 'paid' }] });
  };
  const page = await openWith(t, setup, { viewport: { width: 1000, height: 600 } });
  await expect(page.getByText('Paid')).toBeVisible();
  await speak(page, 'ja');
  const room = await page
    .getByText('お支払いが済みました')
    .evaluate((badge) => badge.closest('td').clientWidth - 24 - badge.scrollWidth);
  assert.ok(room > 0, `${room} px are left`);
});

it('writes a count after its name in Arabic, where nothing else gives the direction', async (t) => {
  const say = await speakerOf('ar');
  const page = await openWith(t, shop, { lang: 'ar', dir: 'rtl' });
  await button(page, say('export')).click();
  const [name, count] = await page.locator('label:has([name=export-which])').evaluate(({ lastChild }) =>
    [/\p{sc=Arabic}/u, /\(/].map((sign) => {
      const range = new Range();
      const at = lastChild.data.search(sign);
      range.setStart(lastChild, at);
      range.setEnd(lastChild, at + 1);
      return range.getBoundingClientRect().x;
    }),
  );
  assert.ok(name > count);
});
