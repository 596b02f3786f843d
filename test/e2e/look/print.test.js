import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { notInFirefox } from '../../support/engine.js';
import { button, expect, link, openWith, rows } from '../../support/list-page.js';

const PAPER = { width: 720, height: 1000 };

function setUp({ element, backend, items, fields }) {
  const notes = Array.from({ length: 40 }, (_, at) => `note${at}`);
  const shown = (name, at) => [name, { showIn: at < 6 ? ['list', 'edit'] : 'edit' }];
  const texts = Object.fromEntries(notes.map((name) => [name, 'Words that take some room']));
  element.theme = 'dark';
  element.define('Things', {
    fields: { ...fields, ...Object.fromEntries(notes.map(shown)) },
    pageSize: 100,
    ...backend(items(150).map((item) => ({ ...item, ...texts }))),
  });
}

async function print(page) {
  await page.setViewportSize(PAPER);
  await page.emulateMedia({ media: 'print' });
}

/** Runs in the page: the boxes around an element that cut it off, or `paper` if that is too narrow. */
function cutBy(element) {
  const { bottom, right } = element.getBoundingClientRect();
  const found = right > innerWidth + 1 ? ['paper'] : [];
  for (let box = element; box !== document.body; box = box.parentElement ?? box.getRootNode().host) {
    const edges = box.getBoundingClientRect();
    const outside = bottom > edges.bottom + 1 || right > edges.right + 1;
    if (outside && getComputedStyle(box).overflow !== 'visible') found.push(box.className || box.localName);
  }
  return found;
}

describe('on paper', notInFirefox('cannot change media'), () => {
  it('a list has every row and column of its page, dark on light, and no controls', async (t) => {
    const page = await openWith(t, setUp);
    await expect(rows(page)).toHaveCount(100);
    const last = rows(page).last().locator('td[data-label=Note5]');
    assert.notDeepEqual(await last.evaluate(cutBy), []);
    await print(page);
    await expect.poll(() => last.evaluate(cutBy)).toEqual([]);
    assert.ok(await last.evaluate((cell) => cell.scrollWidth <= cell.clientWidth));
    await expect(page.locator('acp-admin')).toHaveCSS('color-scheme', 'light');
    for (const name of ['Menu', 'Export', 'Delete Item 1']) await expect(button(page, name)).toBeHidden();
  });

  it('an open form is whole, and stands alone', async (t) => {
    const page = await openWith(t, setUp);
    await link(page, 'Item 1').click();
    const last = page.getByRole('dialog').getByLabel('Note39');
    await expect(last).toHaveValue('Words that take some room');
    await print(page);
    await expect.poll(() => last.evaluate(cutBy)).toEqual([]);
    await expect(page.getByRole('table')).toBeHidden();
    await expect(page.getByRole('dialog').getByRole('button')).toHaveCount(0);
  });
});
