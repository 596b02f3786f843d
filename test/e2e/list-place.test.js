import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { button, column, expect, heading, link, openWith, rows } from '../support/list-page.js';

function setUp({ element, backend, items, fields }, more) {
  element.define('Things', { fields, pageSize: 200, ...backend(items(400)), ...more });
  element.define('Others', { fields, ...backend(items(3)) });
}

const row = (page, number) => rows(page).nth(number - 1);
const topOf = async (page, number) => (await row(page, number).boundingBox()).y;
const expectTop = (page, number, top) =>
  expect.poll(async () => Math.abs((await topOf(page, number)) - top)).toBeLessThan(3);
const nextFrames = (page) =>
  page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));

/** Opens the list, scrolled so that row 120 is in the middle. */
async function openScrolled(t, options) {
  const page = await openWith(t, setUp, options);
  // An observer that changes what it observes is reported only here, where hosts' error trackers listen.
  await page.evaluate(() => addEventListener('error', ({ message }) => window.reportViolation(message)));
  const table = page.locator('acp-table');
  await expect.poll(() => table.evaluate((element) => element.matches(':state(long)'))).toBe(true);
  await nextFrames(page);
  await row(page, 120).evaluate((element) => element.scrollIntoView({ block: 'center' }));
  await nextFrames(page);
  return page;
}

describe('the place in a list', () => {
  it('is kept when a form turns the rows into cards, and the focus comes back to the row', async (t) => {
    const page = await openScrolled(t, { viewport: { width: 1150, height: 800 } });
    const top = await topOf(page, 120);
    await column(page, 'Size').nth(119).click();
    await expect(page.getByRole('dialog').getByLabel('Name')).toBeFocused();
    await expect(row(page, 120)).toHaveCSS('display', 'flex');
    await expect(row(page, 120)).toBeInViewport();
    await page.keyboard.press('Escape');
    await expect(link(page, 'Item 120')).toBeFocused();
    await expectTop(page, 120, top);
  });

  it('is kept when the window becomes a phone’s', async (t) => {
    const page = await openScrolled(t, { viewport: { width: 1280, height: 400 } });
    await page.setViewportSize({ width: 390, height: 1200 });
    await expect(row(page, 120)).toHaveCSS('display', 'flex');
    await expect(row(page, 120)).toBeInViewport();
  });

  it('is there again after Back, but not on another page of the list', async (t) => {
    const page = await openScrolled(t);
    const top = await topOf(page, 120);
    await link(page, 'Others').click();
    await expect(rows(page)).toHaveCount(3);
    await page.goBack();
    await expect(rows(page)).toHaveCount(200);
    await expectTop(page, 120, top);
    await button(page, 'Next page').click();
    await expect(link(page, 'Item 201')).toBeInViewport();
    await link(page, 'Others').click();
    await expect(heading(page, 'Others')).toBeVisible();
    await page.goBack();
    await expect(link(page, 'Item 201')).toBeInViewport();
  });

  it('is beside the form, with `editIn: "sheet"` as without it', async (t) => {
    const widths = [];
    for (const data of [{}, { editIn: 'sheet' }]) {
      const page = await openWith(t, setUp, { data });
      const width = async () => (await page.locator('acp-table').boundingBox()).width;
      await expect(rows(page)).toHaveCount(200);
      const alone = await width();
      await link(page, 'Item 1').click();
      await expect(page.getByRole('dialog').getByLabel('Name')).toBeVisible();
      widths.push([alone, await width()]);
    }
    assert.deepEqual(widths, Array(2).fill([1200, 720]));
  });
});
