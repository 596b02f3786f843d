import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { convertTable } from '../../../src/transfer/convert/convert-table.ts';
import { findTable } from '../../../src/transfer/convert/find-header.ts';
import { matchColumns } from '../../../src/transfer/convert/match-columns.ts';
import { failedRowsFile } from '../../../src/transfer/import/failed-rows.ts';
import { planImport } from '../../../src/transfer/import/plan.ts';
import { openFile } from '../../../src/transfer/read/open-file.ts';
import { ErrorCell } from '../../../src/transfer/table.ts';
import { writeTable } from '../../../src/transfer/write/write-table.ts';
import { sourceOf } from '../fixtures.js';
import { backend } from './plan-support.js';

/** A collection whose backend makes its own keys, and refuses each name that starts with F once. */
function staff(more = {}, records = []) {
  const refused = new Set();
  const { functions, all } = backend(records, (data) => ({
    create({ id: _, ...record }) {
      if (record.name.startsWith('F') && refused.size < refused.add(record.name).size) throw new Error('No.');
      return data.create(record);
    },
  }));
  const fields = {
    id: { type: 'auto' },
    name: {},
    pay: { type: 'decimal' },
    qty: { type: 'integer' },
    zip: {},
    notes: {},
    boss: { to: 'Staff' },
  };
  const { source, emit } = sourceOf({ name: 'Staff', fields, ...functions, ...more });
  async function run(file, chosen) {
    const table = findTable(source, await openFile(new Blob([file]), { wording: source.wording }));
    const mapping = chosen ?? matchColumns(source, table.headers);
    const { rows, questions } = await convertTable(source, table, mapping);
    const plan = await planImport(source, rows);
    await plan.write({ emit });
    return {
      plan,
      questions: questions.map(({ id }) => id),
      failed: await failedRowsFile(source, table, plan, mapping),
    };
  }
  return { run, all, emit };
}

describe('failed rows that are imported again', () => {
  it("are still refused for a spreadsheet's error, which does not turn into text", async () => {
    const { run, all } = staff();
    const errors = ['#N/A', '=…', '<1900-02-29>'].map((text) => ['Ok', new ErrorCell(text)]);
    const first = await run(await writeTable('xlsx', [{ header: 'name' }, { header: 'notes' }], errors));
    const second = await run(first.failed);
    assert.deepEqual(
      second.plan.rows.map(({ state }) => state),
      ['invalid', 'invalid', 'invalid'],
    );
    assert.deepEqual(await all(), []);
  });

  it('keep the meaning that the other rows gave their numbers', async () => {
    const comma = staff();
    await comma.run((await comma.run('name,pay\nOk,"1.234,50"\nF,2.500')).failed);
    assert.deepEqual(
      (await comma.all()).map(({ pay }) => pay),
      ['1234.50', '2500'],
    );

    const semicolon = staff();
    const again = await semicolon.run((await semicolon.run('name;pay\nOk;1.234,50\nF;2.500')).failed);
    assert.deepEqual(again.questions, ['decimal:pay']);
    assert.equal((await semicolon.all()).length, 1);
  });

  it('go to the fields that the user chose', async () => {
    const { run, all } = staff();
    await run((await run('name,zip,Wer,pay\nF,a,b,5', ['name', 'notes', 'zip', undefined])).failed);
    assert.deepEqual(await all(), [{ id: 1, name: 'F', notes: 'a', zip: 'b' }]);
  });

  for (const way of ['from their file', 'by Retry'])
    it(`do not overwrite the record that has been given their key, ${way}`, async () => {
      const { run, all, emit } = staff();
      const { plan, failed } = await run('id,name,boss\n2,Chief,\n1,Fresher,2');
      await (way === 'by Retry' ? plan.write({ emit, retry: true }) : run(failed));
      assert.deepEqual(await all(), [
        { id: 1, name: 'Chief' },
        { id: 2, name: 'Fresher', boss: 1 },
      ]);
    });
});

it('asks whether a whole number written 1.000 is a thousand', async () => {
  assert.deepEqual((await staff().run('name,qty\nA,1.000')).questions, ['decimal:qty']);
});

it('warns that a batch which failed may have been stored in part', async () => {
  const { plan } = await staff({ createMany: () => Promise.reject(new Error('Broke.')) }).run('name\nA\nB');
  assert.match(plan.rows[0].problems.get(''), /^Broke\. .*check before you try again/);
});

it('takes text whose line ends a spreadsheet has rewritten as unchanged', async () => {
  const { plan } = await staff({}, [{ id: 1, name: 'a\r\nb' }]).run('id,name\n1,"a\nb"');
  assert.equal(plan.counts.unchanged, 1);
});
