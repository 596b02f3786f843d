import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { button, column, control, expect, link, visit } from '../support/list-page.js';
import { combobox, group, openTables, option, pick, save, takeCalls } from '../support/relation-page.js';

function defineTrips({ table }) {
  const id = { type: 'auto' };
  const seats = [1, 2].map((seat) => ({ row: 'A', seat, name: `A${seat}` }));
  const towns = ['Cork', 'Oslo', 'Lima'].map((name, at) => ({ id: at + 1, name }));
  const stops = {
    of: {
      fields: {
        town: { to: 'Towns', input: 'combobox', required: true },
        note: { filter: (note) => note.trim() },
      },
    },
  };
  const fields = {
    id,
    name: {},
    seat: { to: 'Seats' },
    start: { to: 'Towns', input: 'combobox', required: true },
    seen: { to: 'Towns', input: 'combobox', multiple: true, embedded: true, max: 2 },
    stops,
  };
  const trip = {
    id: 1,
    name: 'West',
    seat: { row: 'A', seat: 1 },
    start: '1',
    seen: [{ ...towns[1], stars: 5 }],
    stops: [null, { town: 3 }],
  };
  table('Trips', [trip, { id: 2, name: 'East', start: '2', seen: [] }], { fields });
  table('Towns', towns, { fields: { id, name: {} } });
  table('Seats', seats, {
    fields: { row: { primary: true }, seat: { type: 'integer', primary: true }, name: {} },
  });
}

describe('unusual relations', () => {
  it('keep composite keys, numeric strings and embedded records in their own form', async (t) => {
    const page = await openTables(t, defineTrips, '/trips?f.seen.contains=2');
    await expect(column(page, 'Seat')).toHaveText(['A1']);
    await link(page, 'West').click();
    await page.locator('select').and(combobox(page, 'Seat')).selectOption({ label: 'A2' });
    await combobox(page, 'Start').fill('');
    await button(page, 'Save').click();
    await expect(combobox(page, 'Start')).toHaveAccessibleDescription('This field is required.');
    await pick(page, 'Start', 'Lima');
    await button(page, 'Remove Oslo').click();
    for (const name of ['Oslo', 'Cork', 'Lima']) await pick(page, 'Seen', name);
    await page.keyboard.press('Escape');
    await button(page, 'Save').click();
    await expect(combobox(page, 'Seen')).toHaveAccessibleDescription('Give at most 2.');
    await button(page, 'Remove Lima').click();
    await save(page);
    const seen = [
      { id: 2, name: 'Oslo', stars: 5 },
      { id: 1, name: 'Cork' },
    ];
    assert.deepEqual(await takeCalls(page), [
      ['Trips.update', 1, { seat: { row: 'A', seat: 2 }, start: '3', seen }],
    ]);
  });

  it('work inside rows, whose filters run and whose odd items stay', async (t) => {
    const page = await openTables(t, defineTrips, '/trips/1/edit');
    await expect(combobox(group(page, 'Row 2'), 'Town')).toHaveValue('Lima');
    await button(page, 'Add row').click();
    await page.keyboard.type('Bern');
    await option(page, 'Create “Bern”').click();
    await button(page.getByRole('dialog', { name: 'Town', exact: true }), 'Save').click();
    await expect(combobox(group(page, 'Row 3'), 'Town')).toHaveValue('Bern');
    await control(group(page, 'Row 3'), 'Note').fill(' late ');
    await page.keyboard.press('Enter');
    await expect(column(page, 'Stops').first()).toHaveText('3 rows');
    assert.deepEqual((await takeCalls(page)).at(-1), [
      'Trips.update',
      1,
      { stops: [null, { town: 3 }, { town: 4, note: 'late' }] },
    ]);
    await visit(page, '/trips/1/show');
    await expect(link(group(page, 'Row 3'), 'Bern')).toBeVisible();
  });
});
