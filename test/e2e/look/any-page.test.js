import assert from 'node:assert/strict';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { button, column, control, expect, said } from '../../support/list-page.js';
import { root } from '../../tools/paths.js';
import { lostIn } from './reach.js';
import { atRest, listShown, openStudio, part, scenes, tour } from './studio.js';

const folders = { modules: join(root, 'node_modules'), look: import.meta.dirname };
const sheets = {
  Bootstrap: '/modules/bootstrap/dist/css/bootstrap.css',
  Tailwind: '/modules/tailwindcss/preflight.css',
  unruly: '/look/unruly.css',
};

/** Runs in the page: links each sheet, switched off. */
const linkSheets = (hrefs) =>
  Promise.all(
    Object.entries(hrefs).map(
      ([id, href]) =>
        new Promise((onload, onerror) => {
          const link = Object.assign(document.createElement('link'), { rel: 'stylesheet', media: 'not all' });
          document.head.append(Object.assign(link, { id, href, onload, onerror }));
        }),
    ),
  );

/** Runs in the page: how each sheet changes the admin from what it is on the bare page. */
function changesBySheets() {
  const properties =
    `color background-color font letter-spacing word-spacing text-align text-indent text-shadow
    text-transform text-decoration-line white-space word-break accent-color border-radius border-top-width`.split(
      /\s+/,
    );
  const elements = window.drawn();
  const measure = (element) => {
    const style = getComputedStyle(element);
    const { x, y, width, height } = element.getBoundingClientRect();
    return [
      `box ${[x, y, width, height]}`,
      ...properties.map((name) => `${name} ${style.getPropertyValue(name)}`),
    ];
  };
  const bare = elements.map(measure);
  const bareBody = `${measure(document.body)}`;
  return [...document.querySelectorAll('link')].flatMap((link) => {
    link.media = 'all';
    const applied = `${measure(document.body)}` !== bareBody;
    const changes = elements.flatMap((element, at) =>
      measure(element)
        .filter((value, which) => value !== bare[at][which])
        .map((value) => `${link.id} gives ${window.nameOf(element)}: ${value}`),
    );
    link.media = 'not all';
    return applied ? changes.slice(0, 5) : `${link.id} did not apply`;
  });
}

describe('on any page', () => {
  it('looks the same beside Bootstrap, Tailwind’s reset and unruly rules, and adds no style', async (t) => {
    const page = await openStudio(t, { folders, signedOut: true });
    await page.evaluate(linkSheets, sheets);
    await expect(button(page, 'Sign in')).toBeVisible();
    await atRest(page);
    assert.deepEqual(await page.evaluate(changesBySheets), []);
    await control(page, 'Username or email').fill('ada');
    await control(page, 'Password').fill('secret');
    await page.keyboard.press('Enter');
    assert.deepEqual(await tour(page, () => page.evaluate(changesBySheets)), []);

    const left = await page.evaluate(() => ({
      sheets: [...document.styleSheets].map(({ ownerNode }) => ownerNode.id || ownerNode.localName),
      adopted: document.adoptedStyleSheets.length,
      styled: document.querySelectorAll('[style], [class]').length,
      inBody: [...document.body.children].map(({ localName }) => localName),
    }));
    const own = [...Object.keys(sheets), 'style'];
    assert.deepEqual(left, { sheets: own, adopted: 0, styled: 0, inBody: ['div', 'style'] });
  });

  it('fits a narrow panel in another shadow root, and takes its tokens and language from outside', async (t) => {
    const css = '#place { width: 340px; margin-left: 500px; --acp-accent: rgb(0, 90, 60) }';
    const page = await openStudio(t, { shadow: true, css });
    // A popup may reach past the panel, as the list of a native select does.
    const outside = () =>
      window
        .drawn()
        .filter(
          (one) =>
            one.matches('.toolbar *, tbody *, form *, .card, .selection-bar, .toast') &&
            !one.closest('.popup'),
        )
        .filter((one) => one.getBoundingClientRect().left < 500 || one.getBoundingClientRect().right > 840)
        .map((one) => `outside the panel: ${window.nameOf(one)}`);
    const { list, filter, form, log, dashboard } = scenes;
    const look = async () => [...(await page.evaluate(outside)), ...(await lostIn(page))];
    assert.deepEqual(await tour(page, look, { list, filter, form, log, dashboard }), []);

    await expect(button(page, 'New print')).toHaveCSS('background-color', 'rgb(0, 90, 60)');
    await expect(button(page, 'Menu')).toBeVisible();
    await page.evaluate(() => (document.documentElement.lang = 'de'));
    await expect(button(page, 'Menü')).toBeVisible();
  });

  it('works in a host’s modal dialog, which Escape closes last', async (t) => {
    // A transform, as an opening animation leaves behind, changes what "fixed" means.
    const css = 'dialog { padding: 0; transform: scale(1) } acp-admin { width: 1200px; height: 700px }';
    const page = await openStudio(t, { place: 'dialog', css });
    const host = page.locator('#place');
    async function escapeCloses(what) {
      await expect(what).toBeVisible();
      await atRest(page);
      assert.deepEqual(await lostIn(page), []);
      await page.keyboard.press('Escape');
      await expect(what).toBeHidden();
      await expect(host).toBeVisible();
    }
    await listShown(page);
    for (const name of ['Filter', 'Columns', 'Export', 'Import', 'Delete Moss', 'Go to…', /Ada/]) {
      await button(page, name).click();
      await escapeCloses(part(page, 'popup').or(part(page, 'dialog')));
    }

    await button(page, 'New print').click();
    await page.getByRole('textbox', { name: 'Name' }).fill('Oak');
    const maker = page.getByRole('combobox', { name: 'Maker' });
    await maker.press('ArrowDown');
    await escapeCloses(page.getByRole('option', { name: 'Bolt' }));
    await maker.click();
    await page.getByRole('option', { name: 'Bolt' }).click();
    await page.keyboard.press('Escape');
    await escapeCloses(page.getByRole('alertdialog'));
    await expect(maker).toHaveValue('Bolt');
    await button(page, 'Save').click();
    await expect(said(page, 'status', 'Oak')).toBeVisible();
    await atRest(page);
    await button(part(page, 'toast'), 'Dismiss').click();

    await column(page, 'Price').first().click();
    await expect(page.getByRole('textbox', { name: 'Name' })).toBeFocused();
    await page.keyboard.press('Escape');
    await expect(part(page, 'sheet')).toHaveCount(0);
    await expect(host).toBeVisible();
    await page.keyboard.press('Escape');
    await expect(host).toBeHidden();
  });
});
