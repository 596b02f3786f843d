import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { readErrorBody } from '../../../src/data/http/error-body.js';
import { parseExact, stringifyExact } from '../../../src/data/http/exact-json.js';

describe('exact JSON', () => {
  it('keeps the digits that a float would lose, and leaves all else alone', () => {
    const text =
      '[9007199254740993,-9007199254740993,9007199254740991,1234567890123456.7800,0.30000000000000004,"9007199254740993"]';
    const values = [
      9007199254740993n,
      -9007199254740993n,
      9007199254740991,
      '1234567890123456.7800',
      0.1 + 0.2,
      '9007199254740993',
    ];
    assert.deepEqual(parseExact(text), values);
  });

  it('reads back what it writes', () => {
    const big = fc.bigInt({ min: 2n ** 53n, max: 10n ** 30n });
    const tricky = fc.string({ unit: fc.constantFrom('"', '\\', '#', '12345678901234567', '$1') });
    const property = fc.property(fc.array(fc.oneof(big, tricky, fc.integer())), (values) => {
      assert.deepEqual(parseExact(stringifyExact({ values })), { values });
    });
    fc.assert(property, { seed: 5 });
  });

  it('does not mend broken JSON', () => {
    assert.throws(() => parseExact('{12345678901234567890: 1}'), SyntaxError);
  });
});

describe('error bodies', () => {
  const cases = {
    'DRF, with fields named as envelopes are': [
      { title: ['Short.', 'Dull.'], message: ['Blank.'], detail: ['Odd.'], non_field_errors: ['No.'] },
      { message: 'No.', fields: { title: 'Short. Dull.', message: 'Blank.', detail: 'Odd.' } },
    ],
    'DRF, nested': [
      { address: { city: ['Blank.'], non_field_errors: ['Far.'] }, lines: [{}, { count: ['Low.'] }] },
      { fields: { 'address.city': 'Blank.', address: 'Far.', 'lines.1.count': 'Low.' } },
    ],
    'DRF, a list': [['No.'], { message: 'No.' }],
    'DRF, raised by hand': [{ name: 'Taken.' }, { fields: { name: 'Taken.' } }],
    'FastAPI, outside the body': [
      { detail: [{ loc: ['query', 'limit'], msg: 'Too big.' }] },
      { message: 'limit: Too big.' },
    ],
    'PocketBase, with no fields': [{ code: 400, message: 'No.', data: {} }, { message: 'No.' }],
    'RFC 9457': [
      {
        title: 'Invalid',
        detail: 'See below.',
        errors: [{ pointer: '#/a~1b/Unit%20Price', detail: 'Low.' }],
      },
      { message: 'See below.', fields: { 'a/b.Unit Price': 'Low.' } },
    ],
    'RFC 7807': [
      { title: 'Invalid', 'invalid-params': [{ name: 'age', reason: 'Low.' }] },
      { message: 'Invalid', fields: { age: 'Low.' } },
    ],
    'a map of errors': [{ errors: { name: ['Blank.'] } }, { fields: { name: 'Blank.' } }],
    'our own, with a field named as a whole-record key': [
      { message: 'No.', fields: { name: 'Blank.', base: 'Odd.', root: 'Deep.' } },
      { message: 'No.', fields: { name: 'Blank.', base: 'Odd.', root: 'Deep.' } },
    ],
    'a nested error': [{ error: { code: 7, message: 'No.' } }, { message: 'No.' }],
    'a list of messages': [
      { statusCode: 400, message: ['A.', 'B.'], error: 'Bad Request' },
      { message: 'A. B.' },
    ],
  };
  for (const [name, [body, wanted]] of Object.entries(cases)) {
    it(name, () => assert.deepEqual(readErrorBody(body, 400), wanted));
  }

  it('takes any JSON, and touches no prototype', () => {
    fc.assert(
      fc.property(fc.jsonValue(), (body) => void readErrorBody(body, 400)),
      { seed: 5 },
    );
    const { fields } = readErrorBody(JSON.parse('{"__proto__":["No."]}'), 400);
    assert.deepEqual(Object.entries(fields), [['__proto__', 'No.']]);
  });
});
