import assert from 'node:assert/strict';
import { it } from 'node:test';
import { button, control, expect, openWith } from '../../support/list-page.js';

const fields = {
  name: { required: true },
  story: { type: 'text' },
  age: { type: 'integer' },
  price: { type: 'decimal' },
  born: { type: 'date' },
  seen: { type: 'datetime' },
  agreed: { type: 'bool' },
  size: { options: ['S', 'M'] },
  side: { options: ['left', 'right'], input: 'radio', required: true },
  colours: { type: 'list', options: ['red', 'green', 'blue'] },
  tags: { type: 'list' },
  data: { type: 'json' },
  maker: { type: 'relation', to: 'Makers' },
  photo: { type: 'file' },
  nick: {},
  locked: {},
};
const field = (name, more = '') => `<acp-field name="${name}" id="${name}" ${more}></acp-field>`;
const html = `<form>
  ${['name', 'story', 'price', 'born', 'seen', 'size', 'side', 'colours', 'tags', 'data', 'maker', 'photo'].map((name) => field(name)).join('')}
  ${field('age', 'value="30"')}
  <label>I agree ${field('agreed')}</label>
  <label for="nick">Known as</label>${field('nick')}
  <fieldset disabled>${field('locked', 'value="kept"')}</fieldset>
  <button name="intent" value="send">Send</button><button type="reset">Start again</button>
</form>`;

function setUp({ element: form, memory }, configs) {
  const related = [{ name: 'Makers', ...memory([{ id: 7, name: 'Acme' }]) }];
  for (const one of form.querySelectorAll('acp-field'))
    Object.assign(one, { field: configs[one.id], related });
  window.sent = [];
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    const entries = [...new FormData(form, event.submitter)];
    window.sent.push(
      entries.map(([name, value]) => `${name}=${value instanceof File ? `file ${value.name}` : value}`),
    );
  });
}

it('<acp-field> works in a native form', async (t) => {
  const page = await openWith(t, setUp, { html, data: fields });
  const textbox = (name) => page.getByRole('textbox', { name, exact: true });
  const sent = () => page.evaluate(() => window.sent);
  const agreed = page.getByRole('checkbox', { name: 'I agree' });

  await t.test('a required field stops the submit, says why and takes the focus', async () => {
    await textbox('Name').fill('Ada');
    await button(page, 'Send').click();
    await expect(control(page, 'left')).toBeFocused();
    await expect(page.getByRole('radiogroup')).toHaveAttribute('aria-invalid', 'true');
    await control(page, 'right').check();
    await control(page, 'Age').fill('old');
    await button(page, 'Send').click();
    await expect(control(page, 'Age')).toBeFocused();
    await expect(control(page, 'Age')).toHaveAccessibleDescription(/number/);
    assert.deepEqual(await sent(), []);
  });

  await t.test('the page’s own label names a field, focuses it and ticks it', async () => {
    await page.locator('form > label[for]').click();
    await expect(textbox('Known as')).toBeFocused();
    await expect(page.getByText('Known as').filter({ visible: true })).toHaveCount(1);
    await agreed.click();
    await expect(agreed).toBeChecked();
    await page.locator('form > label:not([for])').click({ position: { x: 4, y: 4 } });
    await expect(agreed).not.toBeChecked();
    await agreed.check();
  });

  await t.test('Enter submits each kind of value, but none from a disabled fieldset', async () => {
    await expect(textbox('Locked')).not.toBeEditable();
    const typed = {
      Story: 'Once',
      Age: '1,200',
      Price: '0.10',
      Born: '2024-03-10',
      Seen: '2024-03-10T14:30',
      Data: '{ "a": 1 }',
      Tags: 'new',
    };
    for (const [label, text] of Object.entries(typed)) await control(page, label).fill(text);
    await control(page, 'Size').selectOption({ label: 'M' });
    await control(page, 'Maker').selectOption({ label: 'Acme' });
    for (const colour of ['red', 'blue']) await control(page, colour).check();
    await page
      .locator('[type=file]')
      .setInputFiles({ name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('a') });
    await textbox('Known as').fill('A');
    await page.keyboard.press('Enter');
    await expect
      .poll(sent)
      .toEqual([
        [
          'name=Ada',
          'story=Once',
          'price=0.10',
          'born=2024-03-10',
          'seen=2024-03-10T14:30:00.000Z',
          'size=M',
          'side=right',
          'colours=red',
          'colours=blue',
          'tags=new',
          'data={"a":1}',
          'maker=7',
          'photo=file a.txt',
          'age=1200',
          'agreed=true',
          'nick=A',
          'intent=send',
        ],
      ]);
  });

  await t.test('a fieldset that is enabled again gives its field back', async () => {
    await page.locator('form > fieldset').evaluate((fieldset) => void (fieldset.disabled = false));
    await expect(textbox('Locked')).toBeEditable();
    await button(page, 'Send').click();
    assert.ok((await sent())[1].includes('locked=kept'));
  });

  await t.test('reset brings back the first values', async () => {
    await button(page, 'Start again').click();
    await expect(control(page, 'Age')).toHaveValue('30');
    await expect(textbox('Name')).toHaveValue('');
    await expect(agreed).not.toBeChecked();
    const filled = await page.evaluate(() => [...new FormData(window.element)].filter(([, value]) => value));
    assert.deepEqual(filled, [
      ['age', '30'],
      ['locked', 'kept'],
    ]);
  });
});
