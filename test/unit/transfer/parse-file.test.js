import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { parseFile } from '../../../src/transfer/parse-file.ts';
import { needsShared, sharedJson, sharedPath } from '../../support/shared.js';

const parse = (text, fields, options) => parseFile(Buffer.from(text), { fields }, options);

/** Reads cells as one column of a file with semicolons. A problem stands in its cell's place as `{ message }`. */
async function column(field, cells, options) {
  const lines = cells.map((cell, at) => `${at};"${cell.replaceAll('"', '""')}"`);
  const fields = { n: { type: 'integer' }, v: field };
  const { records, problems } = await parse(['n;v', ...lines].join('\n'), fields, options);
  return cells.map((_, at) => {
    const problem = problems.find(({ row }) => row === at + 2);
    return problem ? { message: problem.message } : records.find(({ n }) => n === at).v;
  });
}

/** Each case is a column of its own. A pattern stands for the message of a problem. */
async function check(field, cases, options) {
  for (const [text, expected] of Object.entries(cases)) {
    const [value] = await column(field, [text], options);
    if (expected instanceof RegExp) assert.match(value?.message ?? `read as ${value}`, expected, text);
    else assert.deepEqual(value, expected, text);
  }
}

describe('the table', () => {
  const fields = { name: { label: { en: 'Name', de: 'Kunde' } }, zipCode: { column: 'PLZ' } };

  it('reads every file of csv-spectrum', needsShared, async () => {
    const names = readdirSync(sharedPath('csv-spectrum')).filter((name) => name.endsWith('.csv'));
    assert.ok(names.length > 10);
    for (const name of names) {
      const { records } = await parseFile(readFileSync(sharedPath(`csv-spectrum/${name}`)), {});
      assert.deepEqual(records, sharedJson(`csv-spectrum/${name.replace(/csv$/, 'json')}`), name);
    }
  });

  it('keeps accents and the first header in any encoding', async () => {
    const text = 'name,PLZ\r\nGonçalves,01234\r\n';
    const marked = `\ufeff${text}`;
    for (const bytes of [Buffer.from(marked), Buffer.from(marked, 'utf16le'), Buffer.from(text, 'latin1')])
      assert.deepEqual((await parse(bytes, fields)).records, [{ name: 'Gonçalves', zipCode: '01234' }]);
  });

  it('passes over titles, empty rows and repeated headers, and names what it leaves', async () => {
    const header = ',KUNDE,zip_code,Notes';
    const text = `Customers,,,\n\n${header}\n,Ann,1,x\n,,,\n${header}\n,Bo,2,y,more\n,Cy,3\n`;
    const { records, problems, ignored } = await parse(text, fields);
    assert.deepEqual(records, [
      { name: 'Ann', zipCode: '1' },
      { name: 'Cy', zipCode: '3' },
    ]);
    assert.deepEqual(
      problems.map(({ row, field }) => [row, field]),
      [[7, '']],
    );
    assert.deepEqual(ignored, ['Notes']);
  });

  it('takes spaces for padding only if the header has them too', async () => {
    assert.deepEqual((await parse('name, PLZ\nAnn, 01', fields)).records, [{ name: 'Ann', zipCode: '01' }]);
    assert.deepEqual((await parse('name,PLZ\nAnn, 01', fields)).records, [{ name: 'Ann', zipCode: ' 01' }]);
  });

  it('refuses duplicate headers, and headers that match nothing', async () => {
    await assert.rejects(parse('\nname,PLZ,name\na,b,c', fields), /Row 2 has the header “name” twice/);
    await assert.rejects(parse('name,PLZ,NAME\na,b,c', fields), /“NAME” twice/);
    await assert.rejects(parse('a,b\n1,2', fields), /has: a, b\. Expected: Name, PLZ/);
  });

  it('tells a label from another field’s name, and takes a password only by name', async () => {
    const crossed = {
      a: { label: 'title' },
      title: { label: 'Heading' },
      pw: { input: 'password', label: 'Secret' },
    };
    assert.deepEqual((await parse('title,Heading,Secret\n1,2,3', crossed)).records, [{ a: '1', title: '2' }]);
    assert.deepEqual((await parse('a,title,pw\n1,2,3', crossed)).records, [{ a: '1', title: '2', pw: '3' }]);
  });

  it('reaches into nested JSON, and leaves out what a record lacks', async () => {
    const text = '[{"n":1,"at":{"geo":{"lat":1.234},"zip":"1"}},{"n":2}]';
    const { records, ignored } = await parse(text, { n: {}, 'at.geo.lat': { type: 'number' } });
    assert.deepEqual(records, [{ n: 1, at: { geo: { lat: 1.234 } } }, { n: 2 }]);
    assert.deepEqual(ignored, ['at.zip']);
  });

  it('takes any header as a name when there are no fields', async () => {
    const { records } = await parse('__proto__,a.b\n1,2');
    assert.equal(JSON.stringify(records), '[{"__proto__":"1","a.b":"2"}]');
  });

  it('reports constraints', async () => {
    const rules = { a: { required: true, pattern: '[a-z]+' }, b: { type: 'integer', max: 5 } };
    const { records, problems } = await parse('a,b\nx,5\n,1\nX,6', rules);
    assert.deepEqual(records, [{ a: 'x', b: 5 }]);
    assert.deepEqual(
      problems.map(({ row, field }) => row + field),
      ['3a', '4a', '4b'],
    );
  });
});

describe('values', () => {
  it('keeps text as typed', () =>
    check(
      {},
      {
        '01234': '01234',
        '1E5': '1E5',
        '03/04/2024': '03/04/2024',
        ' a ': ' a ',
        "'=1": '=1',
        "''+1": "'+1",
        "'a": "'a",
        '="007"': '007',
        NULL: 'NULL',
      },
    ));

  it('reads numbers', async () => {
    await check(
      { type: 'number' },
      {
        '1.234,5': 1234.5,
        '1,234.5': 1234.5,
        '1\u202f234,5': 1234.5,
        '1’234.5': 1234.5,
        '12,34,567': 1234567,
        '0,125': 0.125,
        '($1,200.50)': -1200.5,
        '12,50 €': 12.5,
        'CHF 5.-': 5,
        '5-': -5,
        '−5': -5,
        '.5': 0.5,
        '1,5E-3': 0.0015,
        '6.022E+23': 6.022e23,
        NULL: null,
        '1.23457E+15': /lost digits/,
        '1,2,3': /not a number/,
        '10²': /not a number/,
        '5 PCS': /not a number/,
        '-(5)': /not a number/,
        '1 2': /not a number/,
        1.234: /“1.234” is ambiguous/,
        '12%': /0.12 \/ 12/,
        '0.12345678901234567891': /more digits/,
      },
    );
    await check({ type: 'number', format: { style: 'percent' } }, { '7 %': 0.07 });
    await check({ type: 'number', format: { style: 'currency', currency: 'EUR' } }, { '€5': 5, $5: /EUR/ });
    await check({ type: 'decimal' }, { '12.345.678.901.234.567,10': '12345678901234567.10' });
    await check(
      { type: 'integer' },
      { '1,234': 1234, '7.0': 7, 1.5: /whole/, '9007199254740993': '9007199254740993' },
    );
  });

  it('settles the decimal mark by the column, the file, an answer or the locale', async () => {
    const number = { type: 'number' };
    const read = async (text) => (await parse(text, { a: number, b: number })).records[0].a;
    assert.deepEqual(await column(number, ['1.234', '2,5']), [1234, 2.5]);
    assert.equal(await read('a;b\n1.234;2,5'), 1234);
    assert.equal(await read('a,b\n1.234,2'), 1.234);
    await check(number, { 1.234: 1234 }, { locale: 'de' });
    await check(number, { 1.234: 1.234 }, { locale: 'de', answers: { 'decimal:v': 'point' } });
    const mixed = await column(number, ['1.5', '2.5', '3,5', '1.234']);
    assert.deepEqual(mixed.slice(0, 2), [1.5, 2.5]);
    assert.match(mixed[2].message, /another decimal mark/);
    assert.match(mixed[3].message, /ambiguous/);
  });

  it('reads dates', () => {
    const same = [
      '2024/3/4',
      '20240304',
      '4.3.2024',
      '04.03.24',
      '4-Mar-24',
      'Monday, March 4th, 2024',
      '4. März 2024',
      'mar., 4 de marzo de 2024',
      '4 марта 2024 г.',
      '2024年3月4日',
      '45355',
      '2024-03-04 00:00:00',
    ];
    return check(
      { type: 'date' },
      {
        ...Object.fromEntries(same.map((text) => [text, '2024-03-04'])),
        '2/18/62': '1962-02-18',
        '2/18/47': /1947.*2047/,
        '15-03-24': /ambiguous/,
        '2023-02-29': /real date/,
        2024: /real date/,
        'March 2024': /real date/,
        '4 Foo 2024': /real date/,
        '2024-03-04 10:00': /has a time/,
      },
    );
  });

  it('settles day and month by the column, or asks', async () => {
    const date = { type: 'date' };
    assert.deepEqual(await column(date, ['03/04/2024', '25/04/2024']), ['2024-04-03', '2024-04-25']);
    assert.deepEqual(await column(date, ['03/04/2024', '04/25/2024']), ['2024-03-04', '2024-04-25']);
    assert.match((await column(date, ['25/04/2024', '04/25/2024']))[1].message, /another order/);
    const { records, problems, questions } = await parse('a,v\nx,03/04/2024', { a: {}, v: date });
    assert.deepEqual([records, problems[0].row, questions[0].id], [[], 2, 'dates:v']);
    assert.match(problems[0].message, /“03\/04\/2024”.*April 3, 2024 \/ March 4, 2024/);
    await check(date, { '03/04/2024': '2024-03-04' }, { answers: { 'dates:v': 'mdy' } });
    await check(date, { '03/04/2024': '2024-04-03' }, { locale: 'en-GB' });
  });

  it('reads times into the stored form', async () => {
    const berlin = { timeZone: 'Europe/Berlin' };
    await check(
      { type: 'datetime', stored: 'utc' },
      {
        '7/14/2024 12:05 AM': '2024-07-13T22:05:00.000Z',
        '31.03.2024 03:30': '2024-03-31T01:30:00.000Z',
        '31.03.2024 02:30': /does not exist/,
        'Mon, 04 Mar 2024 10:00:00 GMT': '2024-03-04T10:00:00Z',
        '2024-03-04 10:00:00.123456+01': '2024-03-04 10:00:00.123456+01',
        '4 Mar 2024 10:00 EST': /real date/,
        '2024-03-04T10:00:00.123456': '2024-03-04T09:00:00.123456Z',
      },
      berlin,
    );
    await check(
      { type: 'datetime', stored: 'local' },
      { '45355,75': '2024-03-04T18:00:00', '2024-03-04T10:00:00Z': '2024-03-04T11:00:00' },
      berlin,
    );
    await check({ type: 'datetime', stored: 'ms' }, { '1970-01-01T00:00:01.500Z': 1500 });
  });

  it('reads booleans, choices, lists, JSON and a field’s own text', async () => {
    await check({ type: 'bool' }, { WAHR: true, ' Yes': true, Não: false, 0: false, maybe: /neither/ });
    await check({ options: { a: 'b', b: 'Big one' } }, { b: 'b', 'BIG ONE': 'b', c: /choices/ });
    await check({ of: { type: 'integer' } }, { '1, 2': [1, 2], '[]': [], '1, x': /“x”/ });
    await check({ type: 'list' }, { '["a, b"," c",1]': ['a, b', ' c', 1] });
    await check(
      { of: { fields: { on: { type: 'date' } } } },
      { '[{"on":"4.3.2024","x":1}]': [{ on: '2024-03-04', x: 1 }] },
    );
    await check(
      { type: 'json' },
      { '{"a":9007199254740993}': { a: 9007199254740993n }, '{a': /not valid JSON/ },
    );
    await check({ parse: (text) => text.split('x').map(Number) }, { '2x3': [2, 3] });
    const related = [{ name: 'codes', fields: { id: { type: 'string' } } }];
    await check({ to: 'codes', multiple: true }, { '12, 007': ['12', '007'] }, { related });
    await check({ to: 'others', multiple: true }, { '12, 13': [12, 13] });
  });
});
