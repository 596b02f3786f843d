import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { exportFile, parseFile } from '../../../src/dom-free.ts';
import { chinookRecords, chinookTables } from '../../support/chinook.js';
import { needsShared } from '../../support/shared.js';
import { needsOpenpyxl, PYTHON } from './export-support.js';

const timeZone = 'Europe/Berlin';

async function expectUnchanged(fields, records, format, seesStored = false) {
  const config = { fields, local: true, read: () => records };
  const file = await exportFile(config, { format, timeZone });
  const parsed = await parseFile(file, seesStored ? config : { fields }, { timeZone });
  assert.deepEqual(parsed.problems, []);
  assert.equal(parsed.records.length, records.length);
  for (const [at, record] of records.entries()) assert.deepEqual(parsed.records[at], record);
}

function chinookField(name) {
  if (/Date$/.test(name)) return { type: 'datetime' };
  if (/Price|Total/.test(name)) return { type: 'number' };
  return /Id$|ReportsTo|Bytes|Milliseconds|Quantity/.test(name) ? { type: 'integer' } : {};
}

const awkward = fc.constantFrom(...'=+-@\'",;\t\r\n []0\u0001ç', '_x0041_', '1E5', '😀', 'null', 'true');
const text = fc.oneof(
  fc.string({ unit: awkward, maxLength: 5 }),
  fc.string({ unit: 'grapheme', maxLength: 8 }),
);
const moment = fc
  .date({ min: new Date('1800-01-01'), max: new Date('2200-01-01'), noInvalidDate: true })
  .map((date) => date.toISOString());
const kinds = {
  name: [{}, text],
  note: [{ type: 'text' }, text],
  // With no stored record to go by, an integer too long for a float is read as its digits.
  count: [{ type: 'integer' }, fc.oneof(fc.maxSafeInteger(), fc.bigInt(2n ** 53n, 2n ** 63n).map(String))],
  ratio: [{ type: 'number' }, fc.double({ min: -1e15, max: 1e15, noNaN: true }).map((number) => number + 0)],
  price: [{ type: 'decimal' }, fc.integer().map((cents) => (cents / 100).toFixed(2))],
  done: [{ type: 'bool', nullable: true }, fc.boolean()],
  day: [{ type: 'date' }, moment.map((iso) => iso.slice(0, 10))],
  at: [{ type: 'datetime', stored: 'ms' }, moment.map(Date.parse)],
  clock: [{ type: 'datetime', stored: 'local' }, moment.map((iso) => iso.slice(0, 19))],
  state: [{ options: { a: 'Open', b: 'Shut' } }, fc.constantFrom('a', 'b')],
  tags: [{ type: 'list' }, fc.array(text, { maxLength: 3 })],
  owner: [{ to: 'records' }, fc.integer({ min: 1 })],
  picture: [{ type: 'file' }, fc.webUrl()],
  extra: [
    { type: 'json' },
    fc.oneof(
      text,
      fc.integer(),
      fc.boolean(),
      fc.array(text),
      text.map((a) => ({ a })),
    ),
  ],
  lines: [
    { of: { fields: { what: {} } } },
    fc.array(
      text.map((what) => ({ what })),
      { maxLength: 2 },
    ),
  ],
};
const byKind = (pick) => Object.fromEntries(Object.entries(kinds).map(([name, kind]) => [name, pick(kind)]));

for (const format of ['csv', 'xlsx', 'json'])
  describe(`exporting and importing ${format}`, () => {
    it('changes no Chinook table', needsShared, async () => {
      for (const table of [...chinookTables, 'PlaylistTrack']) {
        const records = chinookRecords(table);
        const fields = Object.fromEntries(Object.keys(records[0]).map((name) => [name, chinookField(name)]));
        await expectUnchanged(fields, records, format);
      }
    });

    it('keeps a decimal’s trailing zeros', () =>
      expectUnchanged(
        { price: { type: 'decimal' } },
        [{ price: '1.50' }, { price: '2' }, { price: '0.125' }],
        format,
      ));

    it('keeps the forms that the stored records have', () =>
      expectUnchanged(
        {
          price: { type: 'decimal' },
          big: { type: 'integer' },
          done: { type: 'bool' },
          at: { type: 'datetime' },
        },
        [{ price: 0.99, big: 9007199254740993n, done: 1, at: '2024-03-10 09:30:00' }],
        format,
        true,
      ));

    it('keeps a value whose field has its own `format` and `parse`', () => {
      const cents = {
        type: 'integer',
        format: (value) => (value / 100).toFixed(2),
        parse: (text) => Math.round(text * 100),
      };
      return expectUnchanged(
        { id: { type: 'integer' }, cents },
        [
          { id: 1, cents: 1250 },
          { id: 2, cents: -5 },
          { id: 3, cents: null },
        ],
        format,
      );
    });

    it('changes no random record', () => {
      const fields = { id: { type: 'integer' }, ...byKind(([field]) => field) };
      const records = fc.array(fc.record(byKind(([, values]) => fc.option(values))), {
        minLength: 1,
        maxLength: 4,
      });
      return fc.assert(
        fc.asyncProperty(records, (some) =>
          expectUnchanged(
            fields,
            some.map((one, at) => ({ id: at + 1, ...one })),
            format,
          ),
        ),
        { seed: 6, numRuns: 100 },
      );
    });
  });

it('imports a workbook that openpyxl wrote', needsOpenpyxl, async () => {
  const script = `import datetime, io, sys, openpyxl
book = openpyxl.Workbook()
book.active.append(['Name', 'Zip', 'Price', 'Done', 'Day'])
book.active.append(['Gon\\u00e7alves', '01234', -1.25, True, datetime.date(2024, 2, 29)])
file = io.BytesIO()
book.save(file)
sys.stdout.buffer.write(file.getvalue())`;
  const fields = {
    name: {},
    zip: {},
    price: { type: 'number' },
    done: { type: 'bool' },
    day: { type: 'date' },
  };
  const { records, problems } = await parseFile(execFileSync(PYTHON, ['-c', script]), { fields });
  assert.deepEqual(problems, []);
  assert.deepEqual(records, [
    { name: 'Gonçalves', zip: '01234', price: -1.25, done: true, day: '2024-02-29' },
  ]);
});

it('takes the array that fits from JSON with several, and asks where two fit alike', async () => {
  const config = { fields: { name: {} } };
  const file = (data) => new Blob([JSON.stringify(data)]);
  const [tags, staff, guests] = [[{ tag: 'a' }], [{ name: 'Ada' }], [{ name: 'Alan' }]];
  assert.deepEqual((await parseFile(file({ tags, staff }), config)).records, staff);
  await assert.rejects(parseFile(file({ staff, guests }), config), /staff, guests/);
  const answers = { sheet: 'guests' };
  assert.deepEqual((await parseFile(file({ staff, guests }), config, { answers })).records, guests);
  await assert.rejects(parseFile(new Blob(['```json\n[{"name":"Ada"}]\n```']), config), /JSON/);
});

it('does not take a row of totals for a record, but does take a company called Total', async () => {
  const parse = (last) =>
    parseFile(new Blob([`name,n\nA,1\nB,2\nTotal,${last}`]), { fields: { name: {}, n: { type: 'number' } } });
  assert.deepEqual(
    (await parse(3)).problems.map(({ row, field }) => [row, field]),
    [[4, 'name']],
  );
  assert.equal((await parse(7)).records.length, 3);
});

it('does not take the end of a Markdown fence for a record', async () => {
  const { records } = await parseFile(new Blob(['```csv\nname,code\nA,1\n```\n']), {
    fields: { name: {}, code: {} },
  });
  assert.deepEqual(records, [{ name: 'A', code: '1' }]);
});
