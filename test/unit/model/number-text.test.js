import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { textToValue, valueToText } from '../../../src/model/values/codecs.ts';
import { formatterFor } from '../../../src/model/values/types.ts';
import { forAll, typing } from '../fixtures.js';
import { locales } from './locales.js';

const digits = (maxLength) => fc.stringMatching(new RegExp(`^[0-9]{1,${maxLength}}$`));
const bigInteger = fc.bigInt({ min: -(10n ** 40n), max: 10n ** 40n });
const kinds = [
  ['floats', 'number', fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0)],
  ['integers', 'integer', fc.maxSafeInteger()],
  ['big integers', 'integer', bigInteger],
  ['big integers held as text', 'integer', bigInteger.map(String)],
  ['decimals held as text', 'decimal', fc.tuple(bigInteger, digits(30)).map((parts) => parts.join('.'))],
  ['decimals held as numbers', 'decimal', fc.integer().map((cents) => cents / 100)],
];

for (const locale of locales) {
  describe(`numbers in ${locale}`, () => {
    for (const [name, type, values] of kinds) {
      it(`${name} come back from an input and from a cell`, () => {
        forAll(
          values,
          (original) => {
            const context = typing({ type }, { locale, original });
            for (const text of [
              valueToText(original, context),
              formatterFor(context.field, context)(original),
            ]) {
              assert.deepEqual(textToValue(text, context), { value: original }, text);
            }
          },
          100,
        );
      });
    }
  });
}

describe('typed numbers', () => {
  const parse = (type, text, rest) => {
    const { value, problem } = textToValue(text, typing({ type }, rest));
    return problem?.code ?? value;
  };

  it('follow the locale', () => {
    const typed = {
      de: '1.065,34',
      fr: '1 065,34',
      'de-CH': "1'065.34",
      'ar-EG': '1065.34',
      ja: '１，０６５．３４',
    };
    for (const [locale, text] of Object.entries(typed))
      assert.equal(parse('number', text, { locale }), 1065.34, locale);
  });

  it('are refused rather than guessed at', () => {
    for (const text of ['12abc', '65,34', '1.2.3', '-', '0x10', 'Infinity', '1_000'])
      assert.equal(parse('number', text), 'notNumber', text);
    assert.equal(parse('number', '65.34', { locale: 'de' }), 'notNumber');
    assert.equal(parse('integer', '1.5'), 'notInteger');
  });

  it('take any digits, with the signs that go with them', () => {
    for (const [locale, text, value] of [
      ['ar', '١٬٠٦٥٫٣٤', 1065.34],
      ['ar', '1,065.34', 1065.34],
      ['ar-EG', '1,065.34', 1065.34],
      ['ar-EG', '-٥.٥', -5.5],
      ['fa', '۱۲٣', 123],
      ['hi-u-nu-deva', '१२,३४,५६७.५', 1234567.5],
      ['en-IN', '1,234,567', 1234567],
      ['ja', 'ー１２。５', -12.5],
      ['zh-u-nu-hanidec', '一〇', 10],
      ['ru', '1.5', 1.5],
      ['pt-PT', '0.125', 0.125],
    ])
      assert.equal(parse('number', text, { locale }), value, `${locale} ${text}`);
  });

  it('are refused where they could mean two things', () => {
    for (const [locale, text] of [
      ['fr', '1.234'],
      ['pt-PT', '12.500'],
      ['de', '1 234.567'],
      ['de', '1,234.5'],
      ['de-CH', '1,234'],
      ['en', '1,23,456'],
      ['en', '10²'],
      ['en-IN', '1,234,56,789'],
      ['ar', '١،٥'],
    ])
      assert.equal(parse('number', text, { locale }), 'notNumber', `${locale} ${text}`);
  });

  it('are shown in the locale within a list', () => {
    const context = typing({ of: { type: 'number' } }, { locale: 'de' });
    assert.equal(formatterFor(context.field, context)([1.234, 2024]), '1,234, 2024');
  });

  it('never lose a digit', () => {
    assert.equal(parse('integer', '9007199254740993', { original: 1 }), '9007199254740993');
    assert.equal(parse('decimal', '1234567890123456.7800'), '1234567890123456.7800');
    assert.equal(parse('number', '9007199254740993'), 'tooPrecise');
  });

  it('give null when cleared, and 0 for 0', () => {
    assert.deepEqual([parse('number', ' '), parse('number', '0')], [null, 0]);
  });
});
