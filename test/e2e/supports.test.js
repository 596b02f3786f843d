import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { expect } from '../support/form-page.js';
import { openPage } from '../support/page.js';

/** Runs in the page. Its backend notes each query, and ignores all but the paging, as a careless one would. */
function setUp({ Validate, memory }, supports) {
  window.queries = [];
  const careless = (records) => {
    const { read, readMany, ...functions } = memory(records);
    return {
      ...functions,
      supports,
      read(query, context) {
        window.queries.push(structuredClone({ ...query }));
        return read({ start: query.start, limit: query.limit }, context);
      },
    };
  };
  const towns = Array.from({ length: 250 }, (_, at) => ({ id: at + 1, name: `Town ${at + 1}` }));
  document.querySelector('acp-admin').collections = [
    {
      name: 'People',
      fields: {
        id: { type: 'auto' },
        name: { validate: Validate.unique },
        age: { type: 'integer' },
        seen: { type: 'datetime' },
        town: { to: 'Towns' },
      },
      ...careless([
        { id: 1, name: 'Ada', age: 36, town: 1 },
        { id: 2, name: 'Alan', age: 41, town: 2 },
      ]),
    },
    { name: 'Towns', fields: { id: { type: 'auto' }, name: {} }, ...careless(towns) },
  ];
}

async function open(t, supports, at = '/people') {
  const page = await openPage(t, {
    html: '<acp-admin></acp-admin>',
    script: `import * as acp from '/dist/acp.js'; (${setUp})(acp, ${JSON.stringify(supports)});`,
    path: `/#${at}`,
  });
  return { page, queries: () => page.evaluate(() => window.queries) };
}

const nothing = { search: false, sort: false, operators: [] };

describe('`supports`', () => {
  it('takes away the search box, the filters and the sorting', async (t) => {
    const { page } = await open(t, nothing);
    await expect(page.getByRole('row', { name: 'Ada' })).toBeVisible();
    await expect(page.getByRole('searchbox')).toHaveCount(0);
    await expect(page.getByRole('button', { name: 'Filter' })).toHaveCount(0);
    await expect(page.getByRole('columnheader').getByRole('button')).toHaveCount(0);
  });

  it('offers only the fields and conditions that the operators allow', async (t) => {
    const { page } = await open(t, { operators: { age: ['eq', 'gte', 'lte'], seen: ['eq'] } });
    await page.getByRole('button', { name: 'Filter' }).click();
    const [fields, verbs] = [0, 1].map((at) => page.getByRole('dialog').getByRole('combobox').nth(at));
    await expect(fields.getByRole('option')).toHaveText(['Age']);
    await expect(verbs.getByRole('option')).toHaveText(['is', 'is between', 'is at least', 'is at most']);
  });

  it('sorts by one column at a time with `single`', async (t) => {
    const { page, queries } = await open(t, { sort: 'single' }, '/people?sort=name');
    await page.getByRole('button', { name: 'Age', exact: true }).click({ modifiers: ['Shift'] });
    await expect
      .poll(async () => (await queries()).at(-1).sort)
      .toEqual([{ field: 'age', direction: 'asc' }]);
  });

  for (const [link, supports, message] of [
    ['q=ada', { search: false }, 'This list cannot be searched.'],
    ['sort=name,age', { sort: 'single' }, 'only one column'],
    ['f.age.gt=40', { operators: ['eq'] }, 'cannot be filtered by “Age” with “gt”'],
  ]) {
    it(`refuses ?${link} rather than show rows that ignore it`, async (t) => {
      const { page, queries } = await open(t, supports, `/people?${link}`);
      await expect(page.getByRole('alert')).toContainText(message);
      assert.deepEqual(await queries(), []);
    });
  }

  it('still checks `unique` and finds a related record, by reading on', async (t) => {
    const { page, queries } = await open(t, nothing, '/people/1/edit');
    const name = page.getByRole('textbox', { name: 'Name' });
    await name.fill('Alan');
    await name.blur();
    await expect(name).toHaveAttribute('aria-invalid', 'true');
    await page.getByRole('combobox', { name: 'Town' }).fill('town 24');
    await expect(page.getByRole('option', { name: /^Town/ })).toHaveCount(11);
    assert.deepEqual(
      (await queries()).filter(({ search, filter }) => search || Object.keys(filter).length),
      [],
    );
  });
});
