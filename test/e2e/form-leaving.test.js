import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { accessibilityFaults, expect, openForm } from '../support/form-page.js';

const same = assert.deepEqual;
const people = { fields: { id: { type: 'auto' }, name: {}, vip: { type: 'bool' } } };
const rows = [
  { id: 1, name: 'Ann' },
  { id: 2, name: 'Bob' },
];
const listed = { at: '/people' };

async function openAnn(t) {
  const form = await openForm(t, people, rows, listed);
  await form.page.getByRole('button', { name: 'Edit Ann' }).press('Enter');
  await expect(form.control('Name')).toBeFocused();
  return form;
}

/** Whether the browser would ask before closing the tab. */
const guardsTab = (page) =>
  page.evaluate(() => !dispatchEvent(new Event('beforeunload', { cancelable: true })));

describe('leaving a changed form', { concurrency: 2 }, () => {
  for (const [way, leave, destination] of [
    ['Back', ({ page }) => page.evaluate(() => history.back()), /#\/people$/],
    ['Escape', ({ page }) => page.keyboard.press('Escape'), /#\/people$/],
    ['Cancel', (form) => form.press('Cancel'), /#\/people$/],
    ['a navigation link', ({ page }) => page.getByRole('link', { name: 'Teams' }).click(), /#\/teams$/],
    [
      'another row',
      ({ page }) => page.getByRole('row', { name: /Bob/ }).getByRole('link').click(),
      /2\/edit$/,
    ],
  ]) {
    it(`by ${way} asks each time`, async (t) => {
      const form = await openAnn(t);
      await form.type('Name', 'Cy');
      await leave(form);
      await form.answer('Keep editing');
      await expect(form.page).toHaveURL(/1\/edit$/);
      await expect(form.control('Name')).toHaveValue('Cy');
      await leave(form);
      await form.answer('Discard');
      await expect(form.page).toHaveURL(destination);
      await expect(form.question).toBeHidden();
      same(await form.rows(), rows);
    });
  }

  it('by closing the tab asks', async (t) => {
    const form = await openAnn(t);
    await form.type('Name', 'Cy');
    const asked = form.page.waitForEvent('dialog');
    await form.page.close({ runBeforeUnload: true });
    const dialog = await asked;
    same(dialog.type(), 'beforeunload');
    await dialog.dismiss();
    await expect(form.control('Name')).toHaveValue('Cy');
  });

  it('leaves Back working when a save ends under the question', async (t) => {
    const form = await openAnn(t);
    await form.type('Name', 'Cy');
    await form.next('update', { hold: true });
    await form.press('Save');
    await form.page.evaluate(() => history.back());
    await expect(form.question).toBeVisible();
    await form.release();
    await expect(form.sheet).toBeHidden();
    await form.page.getByRole('button', { name: 'Edit Bob' }).click();
    await expect(form.control('Name')).toHaveValue('Bob');
    await form.page.evaluate(() => history.back());
    await expect(form.sheet).toBeHidden();
  });
});

describe('there is no question', { concurrency: 2 }, () => {
  const changeAndBack = (name) => async (form) => {
    await form.type('Name', 'Cy');
    await form.type('Name', name);
    await form.control('Vip').check();
    await form.control('Vip').uncheck();
  };
  for (const [when, at, act] of [
    ['after only looking', '/people/1/edit', (form) => form.control('Vip').focus()],
    ['after changing values back', '/people/1/edit', changeAndBack('Ann')],
    ['after emptying a new record again', '/people/new', changeAndBack('')],
    ['after saving', '/people/1/edit', (form) => form.type('Name', 'Cy').then(form.save)],
  ]) {
    it(when, async (t) => {
      const form = await openForm(t, people, rows, { at });
      await act(form);
      same(await guardsTab(form.page), false);
      await form.page.getByRole('link', { name: 'Teams' }).click();
      await expect(form.page.getByRole('row', { name: /Red/ })).toBeVisible();
    });
  }
});

describe('focus and keyboard', { concurrency: 2 }, () => {
  for (const [cause, script] of [
    ['the list refreshes', `document.querySelector('acp-admin').refresh()`],
    ['the host passes a fresh config', `configure(); document.querySelector('acp-admin').updateComplete`],
  ]) {
    it(`text, focus and caret stay when ${cause}`, async (t) => {
      const form = await openAnn(t);
      await form.type('Name', 'Cy');
      await form.page.keyboard.press('ArrowLeft');
      await form.page.evaluate(`backend.rows[0].vip = true; ${script}`);
      if (script.includes('refresh')) await expect(form.control('Vip')).toBeChecked();
      await form.page.keyboard.type('ind');
      await expect(form.control('Name')).toHaveValue('Cindy');
    });
  }

  it('Escape closes a menu, then a question, then the sheet, and focus goes back each time', async (t) => {
    const form = await openAnn(t);
    const { page } = form;
    await form.button('More actions').press('Enter');
    await expect(page.getByRole('menu')).toBeVisible();
    await page.keyboard.press('Escape');
    await expect(page.getByRole('menu')).toBeHidden();
    await expect(form.button('More actions')).toBeFocused();
    await form.button('Delete').press('Enter');
    await expect(form.question.getByRole('button', { name: 'Cancel' })).toBeFocused();
    await page.keyboard.press('Escape');
    await expect(form.question).toBeHidden();
    await expect(form.button('Delete')).toBeFocused();
    await page.keyboard.press('Escape');
    await expect(form.sheet).toBeHidden();
    await expect(page.getByRole('button', { name: 'Edit Ann' })).toBeFocused();
  });

  it('creates, edits and deletes by keyboard alone', async (t) => {
    const form = await openForm(t, people, [], listed);
    const { page } = form;
    const activate = async (target, key = 'Tab') => {
      await expect(target).toBeVisible();
      for (let presses = 0; presses < 40 && !(await target.evaluate((e) => e.matches(':focus'))); presses++) {
        await page.keyboard.press(key);
      }
      await expect(target).toBeFocused();
      await page.keyboard.press('Enter');
    };
    const enter = async (text) => {
      await expect(form.control('Name')).toBeFocused();
      await page.keyboard.press('End');
      await page.keyboard.type(`${text}\n`);
      await expect(form.sheet).toBeHidden();
    };
    await activate(page.getByRole('button', { name: 'New person' }).first());
    await enter('Cy');
    await activate(page.getByRole('button', { name: 'Edit Cy' }));
    await enter('d');
    same(await form.rows(), [{ id: 100, name: 'Cyd' }]);
    await activate(page.getByRole('button', { name: 'Edit Cyd' }));
    await activate(form.button('Delete'));
    await activate(form.question.getByRole('button', { name: 'Delete' }));
    await expect(form.status('Deleted Cyd')).toBeVisible();
    same(await form.rows(), []);
  });

  for (const colorScheme of ['light', 'dark']) {
    it(`axe finds nothing in the form or its questions, ${colorScheme}`, async (t) => {
      const inputs = ['select', 'multiselect', 'radio', 'checkbox', 'buttons', 'tags'];
      const fields = {
        ...people.fields,
        name: { required: true, hint: 'In full' },
        ...Object.fromEntries(inputs.map((input) => [input, { input, options: ['a', 'b'] }])),
        ...Object.fromEntries(['switch', 'range', 'date', 'textarea'].map((input) => [input, { input }])),
      };
      const context = { reducedMotion: 'reduce' };
      const form = await openForm(t, { fields }, [{ ...rows[0], tags: ['a'] }], { colorScheme, context });
      await form.type('Name', '');
      await form.press('Save');
      await form.refuses('Name', /required/);
      const faults = await accessibilityFaults(form.page);
      for (const [button, answer] of [
        ['Delete', 'Cancel'],
        ['Cancel', 'Keep editing'],
      ]) {
        await form.press(button);
        await form.question.evaluate((dialog) => dialog.getAnimations().forEach((motion) => motion.finish()));
        faults.push(...(await accessibilityFaults(form.page)));
        await form.answer(answer);
      }
      same(faults, []);
    });
  }
});
