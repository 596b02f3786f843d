import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { expect, openForm } from '../support/form-page.js';
import { openWith } from '../support/list-page.js';

// The browser is American, whatever the page is.
const context = { locale: 'en-US' };
const fields = {
  id: { type: 'auto' },
  price: { type: 'number' },
  weight: { type: 'number' },
  day: { type: 'date' },
  at: { type: 'datetime' },
  sizes: { of: { type: 'number' } },
};
const row = {
  id: 1,
  price: 1.5,
  weight: 2,
  day: '2024-03-10',
  at: '2024-11-03T08:30:15.250+01:00',
  sizes: [],
};

// Controls are found by name, since the buttons' words change with the language.
const input = (page, name) => page.locator(`input[name="${name}"]`);
const switchTo = (page, lang) => page.evaluate((lang) => void (document.documentElement.lang = lang), lang);
const expectChanges = (form, changes) =>
  expect.poll(async () => (await form.calls('update')).map((call) => call.changes)).toEqual(changes);
const open = (t, lang, { config, ...options } = {}) =>
  openForm(t, { fields, ...config }, [row], { lang, context, ...options });

describe('typing in the language of the page', () => {
  it('shows and takes its dates, refuses slips with an example, and has a picker', async (t) => {
    const form = await open(t, 'de', { config: { fields: { ...fields, own: { input: 'date' } } } });
    const { page } = form;
    const [day, at] = [input(page, 'day'), input(page, 'at')];
    await expect(day).toHaveValue('10.03.2024');
    await expect(day).toHaveAttribute('placeholder', 'TT.MM.JJJJ');
    await expect(at).toHaveValue('03.11.2024 07:30:15');
    await expect(input(page, 'own')).toHaveAttribute('type', 'date');
    for (const slip of ['30.02.2024', '10.03.24']) {
      await day.fill(slip);
      await day.blur();
      await form.refuses('Day', /31\.01\.2027/);
    }

    await page.evaluate(() => {
      HTMLInputElement.prototype.showPicker = function () {
        window.openedOn = this.value;
        this.value = '2024-04-03';
        this.dispatchEvent(new Event('input'));
      };
    });
    await day.fill('2024-03-11');
    await day.locator('..').getByRole('button').click();
    await expect(day).toHaveValue('03.04.2024');
    assert.equal(await page.evaluate(() => window.openedOn), '2024-03-11');
    await at.fill('4.11.2024 7:30:15');
    await at.press('Enter');
    await expectChanges(form, [{ day: '2024-04-03', at: '2024-11-04T08:30:15.250+01:00' }]);
  });

  it('keeps values, refused text and the focus when the language changes', async (t) => {
    const form = await open(t, 'en-US');
    const { page } = form;
    const [price, weight, day] = ['price', 'weight', 'day'].map((name) => input(page, name));
    await expect(day).toHaveAttribute('type', 'date');
    await day.focus();
    await switchTo(page, 'ar-EG');
    await expect(day).toHaveValue('١٠/٠٣/٢٠٢٤');
    await expect(price).toHaveValue('١٫٥');
    await expect(day).toBeFocused();
    assert.equal(await page.locator('acp-form').evaluate((element) => element.dirty), false);

    await switchTo(page, 'en-GB');
    await expect(day).toHaveValue('10/03/2024');
    await day.fill('03/04/2024');
    await price.fill('1,234');
    await weight.fill('1,23');
    await input(page, 'sizes').fill('5,678');
    await switchTo(page, 'de');
    await expect(day).toHaveValue('03.04.2024');
    await expect(price).toHaveValue('1234');
    await expect(input(page, 'sizes')).toBeFocused();
    await weight.press('Enter');
    await expect(weight).toHaveAttribute('aria-invalid', 'true');
    await expect(weight).toHaveValue('1,23');
    await weight.fill('1,25');
    await weight.press('Enter');
    await expectChanges(form, [{ price: 1234, weight: 1.25, day: '2024-04-03', sizes: [5678] }]);
  });

  it('restores a draft in another language, and one that does not name its language', async (t) => {
    const form = await open(t, 'en');
    const { page } = form;
    const [price, weight, day] = ['price', 'weight', 'day'].map((name) => input(page, name));
    const stored = () => page.evaluate(() => Object.values(localStorage).join());
    page.on('dialog', (dialog) => dialog.accept());
    await expect(price).toHaveValue('1.5');
    await switchTo(page, 'de');
    await expect(price).toHaveValue('1,5');
    await price.fill('1,234');
    await weight.fill('1.23');
    await day.fill('03.04.');
    await expect.poll(stored).toContain('03.04.');

    for (const older of [false, true]) {
      if (older)
        await page.addInitScript(() => {
          for (const [key, text] of Object.entries(localStorage))
            localStorage.setItem(key, text.replaceAll(',"locale":"de"', ''));
        });
      await page.reload();
      assert.equal((await stored()).includes('"locale"'), !older);
      await page.getByRole('button', { name: 'Restore draft' }).click();
      await expect(price).toHaveValue('1.234');
      await expect(day).toHaveValue('03.04.');
      await price.press('Enter');
      await form.refuses('Weight', /another language/);
      await expect(weight).toHaveValue('1.23');
    }
  });

  it('reads filters and cells, in the language that they were typed in', async (t) => {
    const form = await open(t, 'en-GB', { at: '/people', config: { inlineEdit: true } });
    const { page } = form;
    const cell = (label) => page.getByRole('grid').locator(`td[data-label="${label}"]`);
    await page.getByRole('button', { name: 'Filter', exact: true }).click();
    await page.getByLabel('Field', { exact: true }).selectOption('At');
    const [day, time] = ['at:day', 'at:time'].map((name) => input(page, name).first());
    await day.fill('03/04/2024');
    await time.fill('3:05 pm');
    await switchTo(page, 'de');
    await expect(day).toHaveValue('03.04.2024');
    await expect(time).toHaveValue('15:05');
    await time.press('Enter');
    await expect.poll(() => decodeURIComponent(page.url())).toContain('2024-04-03T16:05:00.000+01:00');

    await cell('Price').dblclick();
    await input(page, 'price').fill('1,234');
    await switchTo(page, 'en-GB');
    await expect(input(page, 'price')).toHaveValue('1.234');
    await page.keyboard.type('5');
    await page.keyboard.press('Enter');
    await expectChanges(form, [{ price: 1.2345 }]);

    const paste = async (label, text) => {
      await cell(label).click();
      await page.evaluate((text) => {
        const clipboardData = { getData: () => text };
        document.dispatchEvent(Object.assign(new Event('paste'), { clipboardData }));
      }, text);
    };
    await paste('Weight', '1,23');
    await expect(cell('Weight')).toHaveAttribute('aria-invalid', 'true');
    await switchTo(page, 'de');
    await expect(cell('Day')).toHaveText('10.03.2024');
    await paste('Day', '3.4.2024\t\t1,5, 2');
    await expect(cell('Day')).toHaveAttribute('aria-invalid', 'true');
    await expect(cell('Weight')).toHaveAttribute('aria-invalid', 'true');
    await paste('Weight', '1,25');
    await expectChanges(form, [
      { price: 1.2345 },
      { weight: 1.25, day: '2024-04-03', at: null, sizes: [1.5, 2] },
    ]);
  });

  it('takes its digits in the paginator and in a lone field', async (t) => {
    const html = `<acp-field name="price" value="1.5"></acp-field>
      <acp-paginator total="500" page-size="25"></acp-paginator>`;
    const setup = ({ element }) => (element.field = { type: 'number' });
    const page = await openWith(t, setup, { html, lang: 'fa', context });
    await expect(input(page, 'price')).toHaveValue('۱٫۵');
    await input(page, 'price').fill('۱٬۲۳۴٫۵');
    assert.equal(await page.evaluate(() => window.element.value), 1234.5);

    const jump = page.locator('acp-paginator input');
    await jump.fill('۱x');
    await jump.press('Enter');
    await expect(jump).toHaveJSProperty('validationMessage', 'Enter a whole number.');
    await jump.fill('۱۲');
    await jump.press('Enter');
    await expect(page.locator('[aria-current]')).toHaveText('۱۲');
    await expect(jump).toHaveAttribute('placeholder', '۱۲');
    await expect(page.locator('option:checked')).toHaveText('۲۵');
  });
});
