import assert from 'node:assert/strict';
import { accessibilityFaults } from '../../support/list-axe.js';
import { expect } from '../../support/list-page.js';
import { PHONE } from './shop.js';

/** Waits until the page is drawn and still: axe would measure a colour that is fading in. */
async function settled() {
  await document.body.firstElementChild.updateComplete;
  await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
}

const speak = (page, lang, dir) =>
  page.evaluate((attributes) => void Object.assign(document.documentElement, attributes), { lang, dir });

function isInArabic() {
  const { shadowRoot } = document.body.firstElementChild;
  return /\p{Script=Arabic}/u.test(shadowRoot.querySelector('.skip, .gate').textContent);
}

/** Runs axe on the page as it stands: light, dark, right-to-left and on a phone. It leaves the page as it was. */
export async function expectAccessibleEveryWay(page, { phone = true } = {}) {
  const viewport = page.viewportSize();
  const faults = [];
  const overlays = page.locator('dialog[open], [popover]').filter({ visible: true });
  let open;
  async function check(way) {
    await page.evaluate(settled);
    // A popup that a change of look had closed would pass unseen.
    const count = await overlays.count();
    if (count < (open ??= count)) faults.push(`${way}: a dialog or popup has closed`);
    faults.push(...(await accessibilityFaults(page)).map((fault) => `${way}: ${fault}`));
  }
  await check('light');
  await page.emulateMedia({ colorScheme: 'dark' });
  await check('dark');
  await page.emulateMedia({ colorScheme: 'light' });
  await speak(page, 'ar', 'rtl');
  await expect.poll(() => page.evaluate(isInArabic)).toBe(true);
  await check('right-to-left');
  await speak(page, 'en', 'ltr');
  await expect.poll(() => page.evaluate(isInArabic)).toBe(false);
  if (phone && viewport.width !== PHONE.width) {
    await page.setViewportSize(PHONE);
    await check('phone');
    await page.setViewportSize(viewport);
  }
  assert.deepEqual(faults, []);
}

/** Gives `state(name, reach)`, a subtest that reaches a state and then checks it every way. */
export const stateChecker = (t, page) => (name, reach, ways) =>
  t.test(name, async () => {
    await reach();
    await expectAccessibleEveryWay(page, ways);
  });

export const stillPage = { context: { reducedMotion: 'reduce' }, viewport: { width: 1280, height: 800 } };
