import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { notInFirefox } from '../support/engine.js';
import { expectAccessible } from '../support/list-axe.js';
import { button, column, expect, openWith, said } from '../support/list-page.js';

function defineSteps({ element, memory }, { ranks, failing, custom }) {
  const data = memory(
    ranks.map((rank, at) => ({ id: at + 1, name: 'ABCDEFGHIJKL'[at], rank })),
    { persist: 'steps' },
  );
  const moves = (window.moves = []);
  addEventListener('acp-reorder', ({ detail }) => moves.push(detail.key));
  element.define('Steps', {
    fields: { id: { type: 'auto' }, name: {}, rank: { type: 'integer', editable: false } },
    orderedBy: 'rank',
    pageSize: 4,
    ...data,
    update: (key, ...rest) =>
      key === failing ? Promise.reject(new Error('Disk full.')) : data.update(key, ...rest),
    reorder: custom ? (key, { before, after }) => void moves.push({ key, before, after }) : undefined,
  });
}

const grip = (page, name) => button(page, `Reorder ${name}`);
const expectOrder = (page, names) => expect(column(page, 'Name')).toHaveText([...names]);
const expectMoves = (page, moves) => expect.poll(() => page.evaluate(() => window.moves)).toEqual(moves);
const announced = (page) => page.locator('acp-table [aria-live]');

async function centre(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

async function moveByKeys(page, name, ...keys) {
  await grip(page, name).focus();
  for (const key of ['Space', ...keys, 'Space']) await page.keyboard.press(key);
}

describe('an ordered list', () => {
  const ranks = [1, 1, 5, 9, 9, 9, 9, 40, 41, null];

  it('is reordered on page 2 by mouse and keys, among gaps and ties, and holds after a reload', async (t) => {
    const page = await openWith(t, defineSteps, { data: { ranks }, path: '/#/steps?page=2' });
    await grip(page, 'H').hover();
    const { x, y } = await centre(grip(page, 'F'));
    await page.mouse.down();
    await page.mouse.move(x, y, { steps: 4 });
    await page.mouse.up();
    await expectMoves(page, [8]);
    await expectOrder(page, 'EHFG');

    await grip(page, 'E').press('Space');
    await expect(announced(page)).toContainText('Picked up E, at position 5');
    await page.keyboard.press('ArrowDown');
    await expect(announced(page)).toHaveText('Position 6.');
    await expectAccessible(page);
    await page.keyboard.press('Escape');
    await expect(announced(page)).toHaveText('E stays where it was.');
    await expectOrder(page, 'EHFG');
    await moveByKeys(page, 'E', 'ArrowDown', 'ArrowDown');
    await expect(announced(page)).toHaveText('Dropped E at position 7.');
    await expectMoves(page, [8, 5]);
    await expect(grip(page, 'E')).toBeFocused();

    await moveByKeys(page, 'H', 'ArrowUp');
    await expectOrder(page, 'DFEG');
    await moveByKeys(page, 'G', 'ArrowDown');
    await expectOrder(page, 'DFEI');
    await page.goto(page.url().replace('page=2', 'size=25'));
    await page.reload();
    await expectOrder(page, 'ABCHDFEIGJ');
    await button(page, 'Name').click();
    await expect(grip(page, 'A')).toBeDisabled();
  });

  it('is reordered by touch, by a drag or by two taps', notInFirefox('has no touch drag'), async (t) => {
    const page = await openWith(t, defineSteps, { data: { ranks }, context: { hasTouch: true } });
    const session = await page.context().newCDPSession(page);
    const touch = (type, ...touchPoints) => session.send('Input.dispatchTouchEvent', { type, touchPoints });
    const [from, over, to] = await Promise.all([...'ABC'].map((name) => centre(grip(page, name))));
    await touch('touchStart', from);
    await touch('touchMove', over);
    await touch('touchMove', to);
    await touch('touchEnd');
    await expectMoves(page, [1]);
    await expectOrder(page, 'BCAD');
    await grip(page, 'D').tap();
    await grip(page, 'B').tap();
    await expectMoves(page, [1, 4]);
    await page.reload();
    await expectOrder(page, 'DBCA');
  });

  it('shows what is stored when a write fails', async (t) => {
    const page = await openWith(t, defineSteps, { data: { ranks: [10, 20, 30], failing: 1 } });
    await moveByKeys(page, 'A', 'End');
    await expect(said(page, 'alert', /A could not be moved.*Disk full/)).toBeVisible();
    await expectOrder(page, 'ABC');
    await expect(grip(page, 'A')).toBeFocused();
    await moveByKeys(page, 'C', 'Home');
    await expectMoves(page, [3]);
    await expectOrder(page, 'CAB');
  });

  it('gives `reorder` the new neighbours, from another page too', async (t) => {
    const page = await openWith(t, defineSteps, { data: { ranks, custom: true } });
    await moveByKeys(page, 'B', 'End');
    const first = [{ key: 2, before: 4, after: 5 }, 2];
    await expectMoves(page, first);
    await expectOrder(page, 'ABCD');
    await moveByKeys(page, 'C', 'Home');
    await expectMoves(page, [...first, { key: 3, before: null, after: 1 }, 3]);
    const ranksShown = await column(page, 'Rank').allInnerTexts();
    assert.deepEqual(ranksShown.sort(), ['1', '1', '5', '9']);
  });
});
