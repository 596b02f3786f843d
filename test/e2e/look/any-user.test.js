import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { button, expect, link, rows, visit } from '../../support/list-page.js';
import { lostIn } from './reach.js';
import { atRest, listShown, openStudio, part, scenes, styleOf, tour } from './studio.js';

/** Runs in the page: each box that does not go to its mirror image when the direction turns. */
function notMirrored() {
  const html = document.documentElement;
  // Runs of text keep their own order, drawings are flipped whole, and a popup is placed when it opens.
  const boxes = window
    .drawn()
    .filter((one) => !/^(inline|contents)$/.test(getComputedStyle(one).display))
    .filter((one) => !one.closest('svg *, .unseen, .popup, .chart i'));
  const measure = (dir) => ((html.dir = dir), boxes.map((one) => one.getBoundingClientRect()));
  const [left, right] = [measure('ltr'), measure('rtl')];
  return boxes
    .filter((_one, at) => {
      const [a, b] = [left[at], right[at]];
      return [a.left - (html.clientWidth - b.right), a.top - b.top, a.width - b.width].some(
        (gap) => Math.abs(gap) > 1,
      );
    })
    .map(window.nameOf);
}

/** Runs in the page: what moves for long enough to be seen. */
const moving = () =>
  window
    .within(window.admin)
    .filter((one) =>
      [null, '::before', '::after'].some((pseudo) => {
        const { animationDuration, transitionDuration } = getComputedStyle(one, pseudo);
        return `${animationDuration},${transitionDuration}`
          .split(',')
          .some((time) => parseFloat(time) > 0.001);
      }),
    )
    .map(window.nameOf);

describe('right to left', () => {
  for (const width of [1440, 390])
    it(`mirrors every view at ${width} px`, async (t) => {
      const page = await openStudio(t, { dir: 'rtl', viewport: { width, height: 900 } });
      const { list, form, log } = scenes;
      const chosen = width > 800 ? scenes : { list, form, log };
      assert.deepEqual(await tour(page, () => page.evaluate(notMirrored), chosen), []);
    });

  it('turns arrows, arrow keys, popups and the form’s side', async (t) => {
    const page = await openStudio(t, { dir: 'rtl' });
    await listShown(page);
    await expect(button(page, 'Next page').locator('svg')).toHaveCSS('scale', '-1 1');
    await expect(page.locator('.search svg')).toHaveCSS('scale', 'none');

    await button(page, 'Filter').click();
    await expect(part(page, 'popup')).toBeVisible();
    const [opener, popup] = [
      await button(page, 'Filter').boundingBox(),
      await part(page, 'popup').boundingBox(),
    ];
    assert.ok(Math.abs(popup.x + popup.width - opener.x - opener.width) < 1, 'The right edges are in line.');
    await page.keyboard.press('Escape');

    await link(page, 'Fern').click();
    await page.getByRole('tab', { name: 'Main' }).press('ArrowLeft');
    await expect(page.getByRole('tab', { name: 'Sale' })).toBeFocused();
    await atRest(page);
    assert.equal((await part(page, 'sheet').boundingBox()).x, 0);

    await visit(page, '/makers');
    const cell = (label) => page.getByRole('grid').locator(`td[data-label="${label}"]`).first();
    await cell('City').click();
    await expect(cell('City')).toBeFocused();
    await page.keyboard.press('ArrowLeft');
    await expect(cell('Staff')).toBeFocused();
  });
});

describe('a user’s settings', () => {
  it('with forced colours, still tells what is chosen from what is not', async (t) => {
    const page = await openStudio(t, { context: { forcedColors: 'active' } });
    // Fills, shadows and text colours are the system's now, so only lines can differ.
    const lines = (element) => {
      const style = getComputedStyle(element);
      const sides = ['borderBottom', 'outline'].filter((side) => style[`${side}Style`] !== 'none');
      return sides.map((side) => style[side]).join();
    };
    async function expectApart(chosen, other) {
      assert.notEqual(await chosen.evaluate(lines), await other.evaluate(lines), `${chosen}`);
    }
    await listShown(page);
    await page.getByRole('checkbox', { name: 'Select Fern' }).check();
    await expect(part(page, 'selection-bar')).toBeVisible();
    await expectApart(link(page, 'Prints'), link(page, 'Makers'));
    await expectApart(button(page, 'All'), button(page, 'Cheap'));
    await expectApart(button(page, 'New print'), button(page, 'Export'));
    await expectApart(part(page, 'page-link').getByText('1'), part(page, 'page-link').getByText('2'));
    await expectApart(...[0, 1].map((at) => rows(page).nth(at).locator('td').first()));

    await link(page, 'Fern').click();
    await expectApart(...['Main', 'Sale'].map((name) => page.getByRole('tab', { name })));
    await expectApart(
      ...['S', 'L'].map((name) => page.locator('.segments').getByText(name, { exact: true })),
    );
    const framed = page.getByRole('switch', { name: 'Framed' });
    const on = await styleOf(framed, 'background-color');
    await framed.uncheck();
    await expect(framed).not.toHaveCSS('background-color', on);
  });

  it('with reduced motion, moves nothing', async (t) => {
    const page = await openStudio(t);
    async function look() {
      assert.notDeepEqual(await page.evaluate(moving), []);
      await page.emulateMedia({ reducedMotion: 'reduce' });
      const still = await page.evaluate(moving);
      await page.emulateMedia({ reducedMotion: 'no-preference' });
      return still;
    }
    const { form, question, log } = scenes;
    assert.deepEqual(await tour(page, look, { form, question, log }), []);
  });

  // Zoom leaves a page fewer CSS pixels: these are what is left of a window of 1280 by 720.
  const screens = {
    'at 320 px': { viewport: { width: 320, height: 568 } },
    'at 200% zoom': { viewport: { width: 640, height: 360 }, context: { deviceScaleFactor: 2 } },
  };
  for (const [name, screen] of Object.entries(screens))
    it(`${name}, scrolls no view sideways and loses no control`, async (t) => {
      const page = await openStudio(t, screen);
      assert.deepEqual(await tour(page, () => lostIn(page)), []);
    });

  it('on a phone, keeps the search and the tools on one row, with or without a New button', async (t) => {
    const page = await openStudio(t, { viewport: { width: 320, height: 568 } });
    for (const [route, name] of [
      ['/prints', 'Fern'],
      ['/events', 'Started'],
    ]) {
      await visit(page, route);
      await expect(page.getByRole('table')).toContainText(name);
      const tops = await page
        .locator('.search, .tool:visible')
        .evaluateAll((all) => all.map((one) => one.getBoundingClientRect().top));
      assert.equal(new Set(tops).size, 1, route);
    }
  });
});
