import { expect } from '@open-wc/testing';
import { memory } from '../../src/index.ts';
import { formFor, formWith, press, until } from '../support/form-harness.js';

customElements.define(
  'star-rating',
  class extends HTMLElement {
    connectedCallback() {
      this.tabIndex = 0;
      this.onkeydown = ({ key }) => {
        if (this.disabled || !/^\d$/.test(key)) return;
        this.value = Number(key) || null;
        this.dispatchEvent(new Event('change'));
      };
    }
  },
);

const label = 'Thing';
const options = ['a', 'b'];
const type = (text) => (form) => form.type(label, text);
const keys =
  (...names) =>
  (form) =>
    form.keys(label, ...names);
const tick =
  (...names) =>
  async (form) => {
    for (const name of names) await form.keys(name, 'Space');
  };
/** For controls whose picker is the browser's own window. */
const pick = (value) => (form) => {
  form.control(label).value = value;
  form.control(label).dispatchEvent(new Event('input'));
};
const search = (text) => async (form) => {
  await form.type(label, text);
  if (form.control(label).readOnly) return;
  await until(() => form.all('[role=option].active').length);
  await press('Enter');
};
const checked = (control) => [...control.querySelectorAll(':checked')].map((input) => input.value).join();

const typed = (field, value, next, cleared, shown = `${value}`, text = `${next}`) => ({
  field,
  value,
  next,
  cleared,
  shown,
  edit: type(text),
  back: type(shown),
  clear: type(''),
});
/** The first part of a date or a time steps by the arrow keys. */
const stepped = (input, value, next, cleared, shown = value) => ({
  field: { input },
  value,
  next,
  cleared,
  shown,
  edit: keys('ArrowUp'),
  back: keys('ArrowDown'),
  clear: pick(''),
});
const oneOf = (input) => ({
  field: { input, options },
  value: 'a',
  next: 'b',
  cleared: null,
  shown: 'a',
  read: checked,
  edit: tick('b'),
  back: tick('a'),
  clear: tick('Not set'),
});
const onOff = (input) => ({
  field: { input },
  value: true,
  next: false,
  shown: true,
  read: (control) => control.checked,
  edit: keys('Space'),
  back: keys('Space'),
});

/**
 * Each input: a stored `value` and how it is `shown`; how a user changes it to `next` (`edit`), changes it
 * `back`, and empties it (`clear`) to `cleared`.
 */
const inputs = {
  text: typed({}, 'a', 'b', ''),
  textarea: typed({ input: 'textarea' }, 'a\nb', 'c\nd', ''),
  email: typed({ input: 'email' }, 'a@b.co', 'c@d.co', ''),
  url: typed({ input: 'url' }, 'https://a.co', 'https://b.co', ''),
  tel: typed({ input: 'tel' }, '012', '034', ''),
  search: typed({ input: 'search' }, 'a', 'b', ''),
  number: typed({ input: 'number' }, 1.5, -2.25, null),
  integer: typed({ type: 'integer' }, 1, 0, null),
  decimal: typed({ type: 'decimal' }, '1.50', '2.00', null),
  json: typed({ type: 'json' }, [1], { a: 1 }, null, '[\n  1\n]', '{"a":1}'),
  password: { ...typed({ input: 'password' }, 'old', 'new', undefined, ''), clear: undefined },
  date: stepped('date', '2024-03-10', '2024-04-10', null),
  'datetime-local': stepped(
    'datetime-local',
    '2024-03-10T09:30:00',
    '2024-04-10T09:30:00',
    null,
    '2024-03-10T09:30',
  ),
  'German date': {
    ...typed({ type: 'date' }, '2024-03-10', '2024-04-01', null, '10.03.2024', '1.4.2024'),
    lang: 'de',
  },
  'Egyptian date and time': {
    ...typed(
      { type: 'datetime' },
      '2024-03-10T09:30:15.250',
      '2024-04-01T21:00:15.250',
      null,
      '١٠/٠٣/٢٠٢٤ ٩:٣٠:١٥ ص',
      '1/4/2024 21:00:15',
    ),
    lang: 'ar-EG',
  },
  time: stepped('time', '09:30', '10:30', ''),
  month: stepped('month', '2024-03', '2024-04', ''),
  week: stepped('week', '2024-W10', '2024-W11', ''),
  range: { ...stepped('range', 5, 6, undefined, '5'), clear: undefined },
  color: {
    field: { input: 'color' },
    value: '#AA0000',
    next: '#00bb00',
    shown: '#aa0000',
    edit: pick('#00bb00'),
    back: pick('#aa0000'),
  },
  select: { ...oneOf('select'), edit: keys('ArrowDown'), back: keys('ArrowUp'), clear: keys('Home') },
  radio: oneOf('radio'),
  buttons: oneOf('buttons'),
  checkbox: onOff('checkbox'),
  switch: onOff('switch'),
  checkboxes: {
    ...oneOf('checkbox'),
    value: ['a'],
    next: ['a', 'b'],
    cleared: [],
    back: tick('b'),
    clear: tick('a'),
  },
  multiselect: {
    ...oneOf('multiselect'),
    value: ['a'],
    next: ['b'],
    edit: keys('End'),
    back: keys('Home'),
    cleared: [],
    clear(form) {
      form.control(label).selectedIndex = -1;
      form.control(label).dispatchEvent(new Event('change'));
    },
  },
  tags: {
    field: { input: 'tags' },
    value: ['a'],
    next: ['a', 'b'],
    cleared: [],
    shown: 'a',
    read: (control) => control.parentElement.textContent.replace(/\s/g, '') + control.value,
    edit: keys('b', 'Enter'),
    back: keys('Backspace'),
    clear: keys('Backspace'),
  },
  'nullable bool': {
    field: { type: 'bool', nullable: true },
    value: true,
    next: false,
    cleared: null,
    shown: 'true',
    read: checked,
    edit: tick('No'),
    back: tick('Yes'),
    clear: tick('Not set'),
  },
  'format and parse': typed(
    { format: (n) => `#${n}`, parse: (text) => +text.slice(1) },
    1,
    2,
    null,
    '#1',
    '#2',
  ),
  'relation select': {
    ...oneOf(),
    field: { to: 'Letters' },
    edit: keys('ArrowDown'),
    back: keys('ArrowUp'),
    clear: keys('Home'),
  },
  'relation checkboxes': {
    ...oneOf(),
    field: { to: 'Letters', multiple: true },
    value: ['a'],
    next: ['a', 'b'],
    cleared: [],
    back: tick('b'),
    clear: tick('a'),
  },
  picker: {
    field: { to: 'Letters', input: 'combobox' },
    value: 'a',
    next: 'b',
    cleared: null,
    shown: 'a',
    edit: search('b'),
    back: search('a'),
    clear: type(''),
  },
  'custom element': {
    field: { input: 'star-rating' },
    value: 3,
    next: 4,
    cleared: null,
    shown: 3,
    edit: keys('4'),
    back: keys('3'),
    clear: keys('0'),
  },
};

for (const [kind, input] of Object.entries(inputs)) {
  const { field, value, next, cleared, shown, edit, back, clear, read = (control) => control.value } = input;
  async function open(more) {
    const config = { name: 'People', fields: { thing: { ...field, ...more }, other: {} } };
    const letters = { name: 'Letters', fields: { id: {} }, ...memory(options.map((id) => ({ id }))) };
    const form = await formWith({
      lang: input.lang ?? 'en',
      config,
      related: [letters],
      record: { id: 1, thing: value },
    });
    await until(() => !form.all('input[aria-busy]').length);
    return form;
  }
  async function changesOf(form) {
    const submitted = form.record('acp-submit');
    expect(await form.element.submit()).to.be.true;
    return submitted[0].changes;
  }

  describe(`the ${kind} input`, () => {
    it('is named by its label, carries its name and shows its value', async () => {
      const form = await open();
      const control = form.control(label);
      expect((control.querySelector('input') ?? control).getAttribute('name')).to.equal('thing');
      expect(read(control)).to.equal(shown);
    });

    it('is absent from the changes when only visited', async () => {
      const form = await open();
      form.control(label).focus();
      await form.type('Other', 'x');
      expect(await changesOf(form)).to.deep.equal({ other: 'x' });
    });

    it('edits', async () => {
      const form = await open();
      await edit(form);
      expect(await changesOf(form)).to.deep.equal({ thing: next });
    });

    it('is clean when changed back', async () => {
      const form = await open();
      await edit(form);
      expect(form.element.dirty).to.be.true;
      await back(form);
      expect(form.element.dirty).to.be.false;
    });

    if (clear) {
      it('clears', async () => {
        const form = await open();
        await clear(form);
        expect(await changesOf(form)).to.deep.equal({ thing: cleared });
      });
    }

    it('is described by its message when invalid', async () => {
      const form = await open({ validate: () => 'No.' });
      await edit(form);
      expect(await form.element.submit()).to.be.false;
      expect(form.error(label)).to.equal('No.');
    });

    it('cannot be edited when locked', async () => {
      const form = await open({ editable: false });
      if (kind === 'color') expect(form.control(label).disabled).to.be.true;
      else await edit(form);
      expect(form.element.dirty).to.be.false;
      expect(read(form.control(label))).to.equal(shown);
    });

    it('resets', async () => {
      const form = await open();
      await edit(form);
      form.element.reset();
      expect(form.element.dirty).to.be.false;
      expect(read(form.control(label))).to.equal(shown);
    });
  });
}

describe('options', () => {
  const offered = (form, name = label) => [...form.control(name).options].map((option) => option.text);

  for (const [kind, given, labels] of [
    ['values', [1, 2], ['1', '2']],
    [
      'objects',
      [
        { value: 1, label: 'One' },
        { value: 2, label: { en: 'Two' } },
      ],
      ['One', 'Two'],
    ],
    ['a map', { 1: 'One', 2: 'Two' }, ['One', 'Two']],
    ['an async function', async () => [1, 2], ['1', '2']],
  ]) {
    it(`may be ${kind}, and keep the type of the value`, async () => {
      const form = await formFor({ thing: { options: given } }, { id: 1, thing: 1 });
      await until(() => offered(form).length === 3);
      expect(offered(form)).to.deep.equal(['Not set', ...labels]);
      await form.keys(label, 'End');
      expect(form.element.value.thing).to.equal(2);
    });
  }

  it('skip one that is disabled', async () => {
    const form = await formFor(
      { thing: { options: ['a', { value: 'b', disabled: true }, 'c'] } },
      { id: 1, thing: 'a' },
    );
    await form.keys(label, 'ArrowDown');
    expect(form.element.value.thing).to.equal('c');
  });

  it('follow the field that they depend on', async () => {
    const form = await formFor(
      { land: {}, thing: { options: async ({ land }) => [`${land} city`] } },
      { id: 1, land: 'x' },
    );
    await form.type('Land', 'y');
    await until(() => offered(form).includes('y city'));
    expect(offered(form)).to.deep.equal(['Not set', 'y city']);
  });

  it('offer Retry when they fail to load', async () => {
    const replies = [() => Promise.reject(new Error('Offline')), () => ['a']];
    const form = await formFor({ thing: { options: () => replies.shift()() } }, { id: 1 });
    await until(() => form.button('Retry'));
    expect(form.all('[role=alert]')[0].textContent).to.contain('Offline');
    form.button('Retry').focus();
    await press('Enter');
    await until(() => offered(form).includes('a'));
  });
});

describe('a custom input that only holds its controls', () => {
  for (const root of ['light', 'shadow'])
    it(`gives the focus to the first in its ${root} DOM when it is invalid`, async () => {
      const button = document.createElement('button');
      customElements.define(
        `${root}-box`,
        class extends HTMLElement {
          connectedCallback() {
            (root === 'light' ? this : this.attachShadow({ mode: 'open' })).append(button);
          }
        },
      );
      const config = {
        name: 'People',
        fields: { other: {}, thing: { input: `${root}-box`, required: true } },
      };
      const form = await formWith({ config });
      expect(await form.element.submit()).to.be.false;
      await until(() => button.matches(':focus'));
    });
});
