import { describe, it } from 'node:test';
import {
  addFilter,
  button,
  column,
  control,
  expect,
  expectRoute,
  filterEditor,
  openWith,
  rows,
  visit,
} from '../support/list-page.js';

function defineThings({ element, memory }) {
  const fields = {
    id: { type: 'auto' },
    name: {},
    word: {},
    price: { type: 'decimal' },
    day: { type: 'date' },
    time: { type: 'datetime' },
    sold: { type: 'bool' },
    kind: { options: { s: 'Small', l: 'Large', x: 'Huge' } },
    extra: { type: 'json' },
  };
  element.define('Things', {
    fields,
    ...memory([
      {
        id: 1,
        name: 'A',
        word: 'Apple',
        price: '1.50',
        day: '2024-05-01',
        time: '2024-05-01T09:00:00Z',
        sold: true,
        kind: 's',
        extra: {},
      },
      {
        id: 2,
        name: 'B',
        word: 'pineapple',
        price: '2',
        day: '2024-05-02',
        time: '2024-05-02T17:00:00Z',
        sold: false,
        kind: 'l',
      },
      {
        id: 3,
        name: 'C',
        word: '',
        price: '10',
        day: '2024-05-03',
        time: '2024-05-03T00:00:00Z',
        sold: false,
        kind: 'x',
      },
      { id: 4, name: 'D', word: null },
    ]),
  });
}

const Value = (value) => ({ Value: value });
const presence = [
  ['has no value', {}, 'D'],
  ['has a value', {}, 'ABC'],
];
const second = Value('2024-05-02');
const days = [
  ['is', second, 'B'],
  ['is after', second, 'C'],
  ['is on or after', second, 'BC'],
  ['is before', second, 'A'],
  ['is on or before', second, 'AB'],
  ['is between', { From: '2024-05-01', To: '2024-05-02' }, 'AB'],
];
const cases = {
  Word: [
    ['contains', Value('APPLE'), 'AB'],
    ['starts with', Value('app'), 'A'],
    ['is', Value('Apple'), 'A'],
    ['is not', Value('Apple'), 'BCD'],
    ['is any of', Value(['Apple', 'pineapple']), 'AB'],
    ['is none of', Value(['Apple', 'pineapple']), 'CD'],
    ['is empty text', {}, 'C'],
    ...presence,
  ],
  Price: [
    ['is', Value('1.5'), 'A'],
    ['is not', Value('2'), 'ACD'],
    ['is more than', Value('2'), 'C'],
    ['is at least', Value('2'), 'BC'],
    ['is less than', Value('2'), 'A'],
    ['is at most', Value('2'), 'AB'],
    ['is between', { From: '2', To: '10' }, 'BC'],
    ['is any of', Value(['2', '10']), 'BC'],
    ['is none of', Value(['2']), 'ACD'],
    ...presence,
  ],
  Day: [
    ...days,
    ['is not', second, 'ACD'],
    ['is any of', Value(['2024-05-01', '2024-05-03']), 'AC'],
    ['is none of', Value(['2024-05-01']), 'BCD'],
  ],
  Time: [
    ...days,
    ['is not', { ...second, 'Value: time (optional)': '17:00' }, 'ACD'],
    ['is any of', Value(['2024-05-02T17:00']), 'B'],
    presence[0],
  ],
  Sold: [['is', { Yes: true }, 'A'], ['is not', { No: true }, 'AD'], presence[0]],
  Kind: [
    ['is', Value({ option: 'Large' }), 'B'],
    ['is any of', { Small: true, Huge: true }, 'AC'],
    ['is none of', { Small: true }, 'BCD'],
  ],
  Extra: [['has a value', {}, 'A']],
};

describe('filters', () => {
  for (const [field, conditions] of Object.entries(cases)) {
    it(`narrow the list by each condition on "${field}"`, async (t) => {
      const page = await openWith(t, defineThings, { context: { reducedMotion: 'reduce' } });
      for (const [condition, values, names] of conditions) {
        await addFilter(page, field, condition, values);
        await expect(column(page, 'Name'), condition).toHaveText([...names]);
        // Among moments, "after 2 May" is the very filter "on or after 3 May", and reads back as that.
        const chip = field === 'Time' ? field : `${field} ${condition}`;
        await page.getByRole('button', { name: `Remove filter: ${chip}` }).press('Enter');
        await expect(rows(page)).toHaveCount(4);
      }
    });
  }

  it('are chips that can be changed and cleared', async (t) => {
    const page = await openWith(t, defineThings, { path: '/#/things?f.price.gte=2&f.sold.eq=false' });
    await button(page, 'Price is at least 2').click();
    await expect(control(page, 'Value')).toHaveValue('2');
    await control(page, 'Condition').selectOption({ label: 'is more than' });
    await control(page, 'Value').press('Enter');
    await expect(column(page, 'Name')).toHaveText(['C']);
    await button(page, 'Clear all').click();
    await expectRoute(page, '/things');
    await expect(button(page, 'Filter')).toBeFocused();
  });

  it('keep a typed time when the condition changes', async (t) => {
    const page = await openWith(t, defineThings, { path: '/#/things?f.time.gt="2024-05-02T18:00:00Z"' });
    await page.getByRole('button', { name: /^Time is after/ }).click();
    await control(page, 'Condition').selectOption({ label: 'is before' });
    await expect(control(page, 'Value: time (optional)')).toHaveValue('18:00');
    await button(page, 'Apply').click();
    await expect(column(page, 'Name')).toHaveText(['A', 'B']);
  });

  it('refuse a missing value, a wrong one and a backwards range', async (t) => {
    const page = await openWith(t, defineThings);
    for (const [condition, values, label, message] of [
      ['is', {}, 'Value', /Give a value/],
      ['is', Value('12abc'), 'Value', /Enter a number/],
      ['is between', { From: '10', To: '9' }, 'To', /ends before it starts/],
    ]) {
      await addFilter(page, 'Price', condition, values);
      await expect(control(page, label)).toHaveAccessibleDescription(message);
      await page.keyboard.press('Escape');
      await expect(filterEditor(page)).toHaveCount(0);
    }
    await expect(rows(page)).toHaveCount(4);
  });
});

describe('a range of days takes in all of its first and last day', () => {
  for (const [zone, offset, byAttribute] of [
    ['UTC', 'Z'],
    ['Pacific/Auckland', '+12:00'],
    ['America/Los_Angeles', '-07:00', true],
  ]) {
    it(`in ${zone}`, async (t) => {
      const page = await openWith(
        t,
        ({ element, memory }, offset) => {
          const times = ['04-30T23:59', '05-01T00:00', '05-31T17:00', '05-31T23:59', '06-01T00:00'];
          const records = times.map((name, id) => ({
            id,
            name,
            zoned: new Date(`2024-${name}${offset}`).toISOString(),
            plain: `2024-${name}:00`,
          }));
          element.define('Visits', {
            fields: { name: {}, zoned: { type: 'datetime' }, plain: { type: 'datetime' } },
            ...memory(records),
          });
        },
        {
          data: offset,
          ...(byAttribute ? { html: `<acp-admin time-zone="${zone}"></acp-admin>` } : { timezoneId: zone }),
        },
      );
      const may = ['05-01T00:00', '05-31T17:00', '05-31T23:59'];
      for (const field of ['Zoned', 'Plain']) {
        await expect(rows(page)).toHaveCount(5);
        await addFilter(page, field, 'is between', { From: '2024-05-01', To: '2024-05-31' });
        await expect(column(page, 'Name')).toHaveText(may);
        await button(page, `Remove filter: ${field} is between May 1, 2024 – May 31, 2024`).click();
      }
      for (const field of ['zoned', 'plain']) {
        await visit(page, `/visits?f.${field}.gte="2024-05-01"&f.${field}.lte="2024-05-31"`);
        await page.reload();
        await expect(column(page, 'Name')).toHaveText(may);
      }
    });
  }
});
