import assert from 'node:assert/strict';
import axe from 'axe-core';

// WCAG 2.2 AA and best practice. Naming `wcag22aa` is what turns target-size on.
const tags = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa', 'best-practice'];

/** What axe-core finds wrong with the page as it is now. */
export async function accessibilityFaults(page) {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  return page.evaluate(async (runOnly) => {
    // In the middle of a fade, text has less contrast than it will have.
    (function endFades(root) {
      for (const motion of root.getAnimations()) if (motion.constructor !== Animation) motion.finish();
      for (const { shadowRoot } of root.querySelectorAll('*')) if (shadowRoot) endFades(shadowRoot);
    })(document);
    const { violations } = await window.axe.run({ runOnly, preload: false, resultTypes: ['violations'] });
    return violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}`));
  }, tags);
}

/** Fails on anything that axe-core finds. */
export async function expectAccessible(page) {
  assert.deepEqual(await accessibilityFaults(page), []);
}
