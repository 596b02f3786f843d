import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { convertTable } from '../../../src/transfer/convert/convert-table.ts';
import { findTable } from '../../../src/transfer/convert/find-header.ts';
import { matchColumns } from '../../../src/transfer/convert/match-columns.ts';
import { loneSource } from '../../../src/transfer/lone-source.ts';
import { DateCell, ErrorCell, NumberCell } from '../../../src/transfer/table.ts';

const fields = { code: {}, day: { type: 'date' }, at: { type: 'datetime' } };
const sourceOf = () => loneSource({ fields }, { timeZone: 'Europe/Berlin' });
const sheet = (name, ...rows) => ({ name, rows });

function convert(rows, extra, source = sourceOf()) {
  const table = findTable(source, { format: 'xlsx', sheets: [sheet('One', ...rows)], ...extra }, {});
  return convertTable(source, table, matchColumns(source, table.headers), { answers: {} });
}

describe('a workbook', () => {
  it('gives the sheet whose headers fit, and asks if several do', () => {
    const sheets = [
      sheet('Notes', ['Hello'], ['x']),
      sheet('A', ['code'], ['1']),
      sheet('B', ['Code'], ['2']),
    ];
    const find = (some, answers) =>
      findTable(sourceOf(), { format: 'xlsx', sheets: some }, answers).sheet.name;
    assert.equal(find(sheets.slice(0, 2), {}), 'A');
    assert.equal(find(sheets.slice(0, 1), {}), 'Notes');
    assert.throws(
      () => find(sheets, {}),
      ({ question }) => question.id === 'sheet' && question.choices.length === 2,
    );
    assert.equal(find(sheets, { sheet: 'B' }), 'B');
  });

  it('has serials in both epochs, padded codes and errors', async () => {
    const rows = [
      ['code', 'day'],
      [new NumberCell('1234', '01234'), new NumberCell('45355')],
      [new ErrorCell('#REF!')],
    ];
    const [first, second] = (await convert(rows)).rows;
    assert.deepEqual(first.values, { code: '01234', day: '2024-03-04' });
    assert.match(second.problems.get('code'), /#REF!/);
    assert.equal((await convert(rows, { date1904: true })).rows[0].values.day, '2028-03-05');
  });

  it('gives times in the form of the stored ones', async () => {
    for (const [example, expected] of [
      ['2020-01-01 00:00:00', '2024-03-04 10:00:00'],
      ['2020-01-01T00:00:00Z', '2024-03-04T09:00:00Z'],
      [1_600_000_000, Date.UTC(2024, 2, 4, 9) / 1000],
    ]) {
      const source = sourceOf();
      source.examples.set('at', example);
      const { rows } = await convert([['at'], [new DateCell('2024-03-04T10:00:00')]], {}, source);
      assert.equal(rows[0].values.at, expected);
    }
  });

  it('reads a corrected cell by its column’s convention', async () => {
    const { convertCell } = await convert([['day'], ['25/04/2024']]);
    assert.deepEqual(convertCell('day', '03/04/2024'), { value: '2024-04-03' });
    assert.match(convertCell('day', 'soon').problem, /“soon”/);
  });
});
