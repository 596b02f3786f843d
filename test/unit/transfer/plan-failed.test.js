import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { failedRowsFile } from '../../../src/transfer/import/failed-rows.ts';
import { failedTable } from '../../../src/transfer/import/failed-table.ts';
import { openFile } from '../../../src/transfer/read/open-file.ts';
import { DateCell, NumberCell } from '../../../src/transfer/table.ts';
import { backend, planOf, times } from './plan-support.js';

const fields = { name: { required: true }, code: {} };

describe('the failed rows of an import', () => {
  it('show one bad row of 1,000 before anything is written, and are listed with their reasons', async () => {
    const { functions, calls } = backend([], (data) => ({
      create: (record) => (record.name === 'P9' ? Promise.reject(new Error('No.')) : data.create(record)),
    }));
    const records = times(1000, (n) => ({ name: n === 6 ? null : `P${n}`, code: `0${n}` }));
    const { source, plan, write } = await planOf({ fields, ...functions }, records);
    assert.deepEqual([plan.counts.invalid, plan.counts.create, calls], [1, 999, []]);
    await write();
    const { headers, rows } = failedTable(
      source,
      { headers: ['NAME', 'code'], file: { format: 'csv' } },
      plan,
    );
    assert.deepEqual(
      [headers, ...rows],
      [
        ['NAME', 'code', 'Import: row', 'Import: problem'],
        [null, '06', 7, 'Name: This field is required.'],
        ['P9', '09', 10, 'No.'],
      ],
    );
  });

  it('keep a workbook’s digits, and replace the reasons of an earlier try', async () => {
    const { source, plan } = await planOf({ fields, ...backend().functions }, [{}]);
    const numbers = [['1.5'], ['1234', '01234'], ['9007199254740993']].map((cell) => new NumberCell(...cell));
    plan.rows[0].from.cells = [...numbers, new DateCell('2024-03-10'), 'Old'];
    const table = { headers: [...'abcd', 'Import: problem'], file: { format: 'xlsx' } };
    assert.deepEqual(
      [...failedTable(source, table, plan).rows],
      [[1.5, '01234', '9007199254740993', '2024-03-10', 2, 'Name: This field is required.']],
    );
  });

  for (const [format, cells, surplus] of [
    ['csv', [null, "'=1+1"], ['stray']],
    ['xlsx', [null, '=1+1'], []],
    ['json', [undefined, '01234'], []],
  ]) {
    it(`are read back from ${format} as they came`, async () => {
      const { source, plan } = await planOf({ fields, ...backend().functions }, [{}, { name: 'Fine' }]);
      plan.rows[0].from.cells = [...cells, ...surplus];
      const blob = await failedRowsFile(source, { headers: ['name', 'code'], file: { format } }, plan);
      const file = await openFile(blob, { wording: source.wording });
      const [headers, row, ...rest] = file.sheets[0].rows;
      const cellOf = (header) => row[headers.indexOf(header)];
      assert.deepEqual(
        [file.format, cellOf('name'), cellOf('code'), ...row.slice(4)],
        [format, ...cells, ...surplus],
      );
      assert.equal(cellOf('Import: problem'), 'Name: This field is required.');
      assert.deepEqual(rest.flat().filter(Boolean), []);
    });
  }
});
