import assert from 'node:assert/strict';
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { apps, openApp, vite } from './apps.js';

async function openFixture(t, app) {
  await app.built();
  const folder = join(app.folder, 'dist/wrappers');
  cpSync(join(import.meta.dirname, 'fixtures/wrappers.tsx'), join(folder, 'main.tsx'));
  const html =
    '<!doctype html><html lang="en"><div id="app"></div><script type="module" src="/main.tsx"></script>';
  writeFileSync(join(folder, 'index.html'), html);
  await vite(app.folder, folder);
  return openApp(t, [join(folder, 'dist')], { path: '/' });
}

describe('the wrappers', () => {
  for (const version of [18, 19]) {
    it(`in React ${version}`, async (t) => {
      const page = await openFixture(t, apps[`React ${version}`]);
      const see = (text) => page.getByText(text, { exact: true }).waitFor();
      const inState = (text) => page.locator('#state', { hasText: text }).waitFor();

      await t.test("draw embedded content with the host's context", async () => {
        for (const text of ['30 EUR', '45 EUR', '60 EUR']) await see(text);
        await page.getByRole('button', { name: 'Francs' }).click();
        for (const text of ['30 CHF', '45 CHF', '60 CHF']) await see(text);
      });

      await t.test(
        "keep the caret in a component's own text input, and give the element as the ref",
        async () => {
          const input = page.getByLabel('Own code');
          await input.press('End');
          await input.press('ArrowLeft');
          await page.keyboard.type('123');
          await inState('"heard":"A123B"');
          assert.deepEqual(await input.evaluate((own) => [own.value, own.selectionStart]), ['A123B', 4]);
          assert.equal(await page.evaluate(() => window.form.value.code), 'A123B');
        },
      );

      await t.test('can be controlled by state', async () => {
        const note = page.getByRole('textbox', { name: 'Note' });
        await note.pressSequentially('a b ');
        await page.locator('#pages').getByRole('button', { name: 'Next page' }).click();
        await inState('"page":2,"note":"a b ');
        assert.equal(await note.inputValue(), 'a b ');
      });

      if (version > 18) {
        await t.test('are not needed, but for context', async () => {
          await see('75 none');
          await page.locator('#bare').getByRole('button', { name: 'Price', exact: true }).click();
          await inState('"heard":"sort by price"');
        });
      }

      await t.test('unmount all that was embedded', async () => {
        assert.equal(await page.evaluate(() => window.mounted.size), version > 18 ? 5 : 4);
        await page.getByRole('button', { name: 'Hide' }).click();
        await page.waitForFunction(() => window.mounted.size === 0 && window.form === null);
      });
    });
  }
});
