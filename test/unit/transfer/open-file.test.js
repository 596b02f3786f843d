import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { strToU8, zipSync } from 'fflate';
import { Wording } from '../../../src/i18n/wording.ts';
import { openFile } from '../../../src/transfer/read/open-file.ts';
import { DateCell, ErrorCell, NumberCell } from '../../../src/transfer/table.ts';
import { needsShared, sharedJson, sharedPath } from '../../support/shared.js';

const open = (input, { locale = 'en', ...options } = {}) =>
  openFile(typeof input === 'string' ? new Blob([input]) : input, {
    wording: new Wording(locale),
    ...options,
  });
const rowsOf = async (input, options) => (await open(input, options)).sheets[0].rows;
const refuses = (input, message, options) => assert.rejects(open(input, options), { message });
const python = (code, ...words) => execFileSync('/usr/bin/python3', ['-c', code, ...words]);
const lacksPython = spawnSync('/usr/bin/python3', ['-c', 'import openpyxl']).status !== 0;
const needsPython = { skip: lacksPython && !process.env.CI && 'needs python3-openpyxl' };
const encoded = (text, page) =>
  python('import sys;sys.stdout.buffer.write(sys.argv[1].encode(sys.argv[2]))', text, page);

describe('opening separated text', () => {
  it('reads every file of csv-spectrum', needsShared, async () => {
    const names = readdirSync(sharedPath('csv-spectrum')).filter((name) => name.endsWith('.csv'));
    assert.ok(names.length > 10);
    for (const name of names) {
      const [header, ...rows] = await rowsOf(readFileSync(sharedPath(`csv-spectrum/${name}`)));
      const records = rows.map((row) => Object.fromEntries(header.map((key, at) => [key, row[at]])));
      assert.deepEqual(records, sharedJson(`csv-spectrum/${name.replace('.csv', '.json')}`), name);
    }
  });

  for (const [text, expected] of [
    ['a;b\nx;1,5\ny;2,5', 'a/b~x/1,5~y/2,5'],
    ['Sales, May\n\na|b\n1|2\n', 'Sales, May~~a/b~1/2'],
    ['price\n1,5\n2,25\n', 'price~1,5~2,25'],
    ['name\nAl\nLee, Jo\nBo', 'name~Al~Lee, Jo~Bo'],
    ['sep=:\r\na:b\r\n1:2\r\n\x1a', 'a/b~1/2'],
    ['a,b\r1,"x\r\ny\rz"\n2,3\r\n', 'a/b~1/x\r\ny\rz~2/3'],
    ['a\tb\n5" disk\t"Big" Joe\n', 'a/b~5" disk/"Big" Joe'],
    ['[id],[name]\n1,"x" ', '[id]/[name]~1/x'],
  ])
    it(`reads ${JSON.stringify(text)}`, async () => {
      assert.equal((await rowsOf(text)).map((row) => row.join('/')).join('~'), expected);
    });

  it('reads random cells exactly across slices, and tells empty text from nothing', async () => {
    let seed = 6;
    const pick = (items) => items[(seed = (seed * 48271) % 2147483647) % items.length];
    const bit = () => pick(['', '', '"', ',', '\r', '\n', 'é😀', 'abc', ' ']);
    const cell = () => pick([null, '', 'x', bit() + bit() + bit()]);
    const rows = [['a', 'b', 'c'], ...Array.from({ length: 20_000 }, () => [cell(), cell(), cell()])];
    const write = (text) => (text === '' || /[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
    for (const ends of [['\n'], ['\r\n'], ['\r'], ['\n', '\r', '\r\n']])
      assert.deepEqual(await rowsOf(rows.map((row) => row.map(write).join() + pick(ends)).join('')), rows);
  });

  it('refuses an unclosed quote with its row', async () => {
    await refuses('a,b\n"1\n1",2\n3,"x\n5,6\n', /^Row 3 has a quote/);
    await refuses('a,b\n1,"x\n2,"y"\n', /^Row 2 has a quote/);
  });

  it('asks where separators do equally well', async () => {
    await refuses('a,b;c\n1,2;3', /separator/);
    assert.deepEqual((await rowsOf('a,b;c\n1,2;3', { answers: { separator: ';' } }))[0], ['a,b', 'c']);
  });

  it('reports progress and stops', async () => {
    const stop = new AbortController();
    await refuses('a,b\n'.repeat(50_000), /aborted/, { signal: stop.signal, progress: () => stop.abort() });
  });
});

describe('encodings', () => {
  it('reads Unicode with and without a mark, and Windows-1252', async () => {
    const text = 'name\nGonçalves';
    const wide = (mark) => Buffer.from(mark + text, 'utf16le');
    for (const input of [
      `\ufeff${text}`,
      wide(''),
      wide('\ufeff'),
      wide('').swap16(),
      wide('\ufeff').swap16(),
      Buffer.from(text, 'latin1'),
    ])
      assert.deepEqual(await rowsOf(input), [['name'], ['Gonçalves']]);
    await refuses(
      Buffer.concat([Buffer.from('né\nçà\nüber '), Buffer.from([0xe9])]),
      /UTF-8 text is damaged/,
    );
  });

  it('reads many Western names with a Czech one among them', needsShared, async () => {
    const text = JSON.stringify(sharedJson('chinook/Customer.json')).replace(/[\u0100-\uffff]/g, '?');
    assert.deepEqual(await rowsOf(Buffer.from(text, 'latin1')), await rowsOf(text));
  });

  it('reads Western words with no question', needsPython, async () => {
    for (const text of [
      'Müller Straße Köln',
      'São João Camões',
      'Crème brûlée à l’été Noël',
      'Muñoz Bjørn Åse',
      '€5 £3 “a” 20°C m² František',
    ])
      assert.equal((await rowsOf(encoded(`a\n${text}`, 'cp1252')))[1][0], text);
  });

  for (const [page, text, locale] of [
    ['cp1251', 'Иванов', 'ru'],
    ['cp1250', 'Dvořák', 'cs'],
    ['cp1250', 'Wałęsa', 'pl'],
    ['cp1250', 'Petrović', 'hr'],
    ['cp1250', 'Erdős', 'hu'],
    ['cp1253', 'Αθήνα', 'el'],
    ['cp1254', 'Yılmaz', 'tr'],
    ['shift_jis', '山田太郎', 'ja'],
    ['mac_roman', 'Gonçalves'],
    ['mac_roman', 'Müller'],
    ['mac_roman', 'José'],
    ['cp850', 'Gonçalves'],
    ['cp850', 'Köln'],
    ['cp866', 'Иванов'],
  ])
    it(`does not misread ${text} in ${page}`, needsPython, async () => {
      const bytes = encoded(`name\n${text}\n`, page);
      const { question } = await open(bytes).catch((error) => error);
      const { value } = question.choices.find(({ label }) => label.startsWith(`${text} (`));
      assert.equal((await rowsOf(bytes, { answers: { encoding: value } }))[1][0], text);
      if (locale) assert.equal((await rowsOf(bytes, { locale }))[1][0], text);
    });
});

describe('opening JSON', () => {
  it('reads arrays, wrappers and lines exactly', async () => {
    const items = ['{"a":9007199254740993,"__proto__":{"b":[]}}', '{"a":""}'];
    for (const text of [`[${items}]`, `{"total":2,"data":[${items}]}`, items.join('\r\n')])
      assert.deepEqual(await rowsOf(text), [['a', '__proto__'], [9007199254740993n, { b: [] }], ['']]);
    assert.deepEqual(
      (await open('{"x":[{"a":1}],"y":[{"b":1}]}')).sheets.map(({ name }) => name),
      ['x', 'y'],
    );
  });

  it('names what is wrong, and where', async () => {
    await refuses('[\n{"a":1},\n{"a":1,}]', /not valid on line 3/);
    await refuses('{"a":1}\n{"a":1,"\\u0061":2}', /duplicate key “a” on line 2/);
    await refuses('[{"a":1},\n{', /cut short on line 2/);
    await refuses('[{"a":1},2]', /Item 2/);
    await refuses('['.repeat(101), /`depth`/);
  });
});

describe('opening workbooks', () => {
  const zip = (parts) =>
    zipSync(Object.fromEntries(Object.entries(parts).map(([name, text]) => [name, strToU8(text)])));
  const workbook = (rows) =>
    zip({
      'xl/s.xml': `<x:worksheet><x:dimension ref="A1"/><x:sheetData>${rows}</x:sheetData></x:worksheet>`,
      'xl/t.xml':
        '<sst><si><r><t>a_x000D_</t></r><r><t>_x005F_x0041_&#128512;</t></r><rPh><t>no</t></rPh></si></sst>',
      'xl/workbook.xml': '<workbook><sheets><sheet name="S" r:id="a"/></sheets></workbook>',
      'xl/_rels/workbook.xml.rels':
        '<R><Relationship Id="a" Type="/worksheet" Target="s.xml"/><Relationship Type="/sharedStrings" Target="/xl/t.xml"/></R>',
    });

  for (const epoch of [1900, 1904])
    it(`reads what openpyxl writes, counting from ${epoch}`, needsPython, async () => {
      const { sheets, date1904 } = await open(
        python(`
import sys, io, openpyxl, datetime as d
book = openpyxl.Workbook()
if ${epoch} == 1904: book.epoch = openpyxl.utils.datetime.CALENDAR_MAC_1904
book.active.append(['é & <', True, 501, d.date(2024,2,29), d.datetime(2024,1,2,3,4,5), d.time(9,30), '#REF!', '=1+1'])
book.active['C1'].number_format = '00000'
book.active['B3'] = 1e-7
book.create_sheet('Other').sheet_state = 'hidden'
out = io.BytesIO(); book.save(out); sys.stdout.buffer.write(out.getvalue())`),
      );
      const dates = ['2024-02-29', '2024-01-02T03:04:05', '09:30:00'].map((iso) => new DateCell(iso));
      assert.deepEqual(sheets, [
        {
          name: 'Sheet',
          rows: [
            [
              'é & <',
              true,
              new NumberCell('501', '00501'),
              ...dates,
              new ErrorCell('#REF!'),
              new ErrorCell('=…'),
            ],
            [],
            [null, new NumberCell('0.0000001')],
          ],
        },
        { name: 'Other', rows: [], hidden: true },
      ]);
      assert.equal(date1904, epoch === 1904);
    });

  it('reads dates round the false leap day', async () => {
    const { numberCell } = await import('../../../src/transfer/read/xlsx/numbers.ts');
    assert.deepEqual(
      ['59', '60', '61'].map((serial) => numberCell(serial, { kind: 'date' }, false)),
      [new DateCell('1900-02-28'), new ErrorCell('1900-02-29'), new DateCell('1900-03-01')],
    );
  });

  it('reads rich and inline strings, results and exact numbers, under a prefix', async () => {
    const cells =
      '<x:c t="s"><x:v>0</x:v></x:c><x:c t="inlineStr"><x:is><x:t/></x:is></x:c><x:c><x:f>A1</x:f><x:v>0.10000000000000001</x:v></x:c><x:c><x:v>9007199254740993</x:v></x:c>';
    assert.deepEqual(await rowsOf(workbook(`<x:row>${cells}</x:row>`)), [
      ['a\r_x0041_😀', '', new NumberCell('0.1'), new NumberCell('9007199254740993')],
    ]);
  });

  it('keeps to the limits, also where the archive lies', async () => {
    await refuses(workbook('<row><c r="XFD1048576"><v>1</v></c></row>'), /`rows`/);
    await refuses(workbook('<row><c r="XFD1"><v>1</v></c></row>'), /`columns`/);
    const large = Buffer.from(workbook('<row/>'.repeat(200_000)));
    await refuses(large, /`unpackedBytes`/, { limits: { unpackedBytes: 100_000 } });
    for (const at of [22, large.indexOf('PK\x01\x02') + 24]) large.writeUInt32LE(100, at);
    await refuses(large, /`unpackedBytes`/, { limits: { unpackedBytes: 100_000 } });
  });

  it('names what else a file is', async () => {
    const old = Buffer.concat([Buffer.from('d0cf11e0a1b11ae1', 'hex')], 512);
    await refuses(old, /\.xls\b/);
    await refuses(Buffer.concat([old, Buffer.from('EncryptedPackage', 'utf16le')]), /encrypted/);
    await refuses(zip({ 'content.xml': '' }), /\.ods/);
    await refuses(zip({ 'word/document.xml': '' }), /\.docx/);
    await refuses(zip({ 'a.csv': 'a' }), /archive/);
    await refuses(workbook('').subarray(0, 300), /cut short/);
    await refuses(Buffer.from('89504e470d0a1a0a', 'hex'), /picture/);
    await refuses('%PDF-1.7', /PDF/);
    await refuses('<table><tr>', /HTML/);
    await refuses(
      Uint8Array.from({ length: 999 }, (_, at) => at * 7),
      /binary/,
    );
    await refuses(new Uint8Array(999), /binary/);
    for (const text of ['', '\ufeff \n']) await refuses(text, /empty/);
  });
});

it('holds text files to the limits, and takes one that meets them', async () => {
  for (const text of ['a,b\n1,2\n3,4\n\n', '[{"a":1,"b":2},{"a":3,"b":4}]']) {
    assert.equal((await rowsOf(text, { limits: { rows: 2, columns: 2 } })).length, 3);
    for (const name of ['rows', 'columns', 'fileBytes'])
      await refuses(text, new RegExp(`\`${name}\``), { limits: { [name]: 1 } });
  }
});
