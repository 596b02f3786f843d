import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { constraintProblem, isBlank } from '../../../src/model/constraints.ts';
import { normalizeField } from '../../../src/model/field.ts';

const reader = { locale: 'en', timeZone: 'America/Los_Angeles' };
const problem = (field, value) => constraintProblem(normalizeField('value', field), value, reader);

describe('constraints', () => {
  const cases = {
    'bound a length': [{ min: 2, max: 3 }, [['a', 'tooShort'], ['ab'], ['abc'], ['abcd', 'tooLong']]],
    'bound a number, at zero too': [
      { type: 'number', min: 0, max: 5 },
      [[-0.1, 'tooSmall'], [0], [5], [10, 'tooLarge']],
    ],
    'bound a decimal exactly': [
      { type: 'decimal', max: '1234567890123456.78' },
      [['1234567890123456.7800'], ['1234567890123456.7801', 'tooLarge']],
    ],
    'bound a date': [
      { type: 'date', min: '2024-03-10', max: new Date('2024-03-11') },
      [['2024-03-09', 'tooEarly'], ['2024-03-10'], ['2024-03-12', 'tooLate']],
    ],
    "take in all of a day on the user's clock": [
      { type: 'datetime', min: '2024-05-01', max: '2024-05-31' },
      [
        ['2024-05-01T06:59:59Z', 'tooEarly'],
        ['2024-05-01T07:00:00Z'],
        ['2024-06-01T06:59:59Z'],
        ['2024-06-01T07:00:00Z', 'tooLate'],
        ['2024-05-31T23:59'],
      ],
    ],
    'bound the items of a list': [
      { type: 'list', min: 2, max: 2 },
      [[['a'], 'tooFew'], [['a', 'b']], [[1, 2, 3], 'tooMany']],
    ],
    'match all of the text with a string pattern': [{ pattern: 'a|b' }, [['a'], ['ab', 'pattern']]],
    'read a string pattern as Unicode, as HTML does': [
      { pattern: '\\p{L}+' },
      [['Łódź'], ['p{L}', 'pattern']],
    ],
    'take a pattern with needless escapes': [{ pattern: '\\d\\-\\d' }, [['1-2'], ['12', 'pattern']]],
    'give one answer each time for a global RegExp': [{ pattern: /a/g }, [['ba'], ['ba'], ['b', 'pattern']]],
    'check the format of an email input': [{ input: 'email' }, [['a@b.example'], ['a', 'email']]],
    'check the format of a URL input': [{ input: 'url' }, [['https://a.example'], ['a.example', 'url']]],
  };
  for (const [name, [field, values]] of Object.entries(cases)) {
    it(name, () => {
      for (const [value, code] of values) assert.equal(problem(field, value)?.code, code, String(value));
    });
  }

  it('name the bound that was broken', () => {
    assert.deepEqual(problem({ type: 'number', min: 1500 }, 1).params, { bound: '1,500' });
    assert.deepEqual(problem({ min: 1, max: 2 }, 'abc').params, { count: 2 });
  });

  it('count 0 and false as filled in', () => {
    assert.deepEqual([0, false, ' ', '', null, []].map(isBlank), [false, false, true, true, true, true]);
  });
});
