import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { textToValue, valueToText } from '../../../src/model/values/codecs.ts';
import { readDate, TIME_OF_DAY } from '../../../src/model/values/date-text.ts';
import { forAll, typing } from '../fixtures.js';
import { locales } from './locales.js';

const moments = fc
  .date({ min: new Date('0001-01-02'), max: new Date('9999-12-30'), noInvalidDate: true })
  .map((date) => date.toISOString());

describe('dates that are shown for editing', () => {
  for (const locale of [
    ...locales,
    ...'en-US en-CA fr-CA ko zh-TW th hu bg ky fi es-MX my am vi'.split(' '),
  ]) {
    it(`come back as the very value in ${locale}`, () => {
      forAll(
        moments,
        (moment) => {
          for (const [type, original] of [
            ['date', moment.slice(0, 10)],
            ['datetime', moment],
            ['datetime', moment.slice(0, 16)],
          ]) {
            const context = typing(
              { type },
              { locale, original, localDates: true, timeZone: 'Europe/Berlin' },
            );
            const text = valueToText(original, context);
            assert.deepEqual(textToValue(text, context), { value: original }, text);
          }
        },
        30,
      );
    });
  }

  it('are in the order and digits of the locale, and Gregorian', () => {
    for (const [locale, text] of Object.entries({
      de: '10.03.2024 15:05',
      'en-US': '03/10/2024 3:05 PM',
      ja: '2024/03/10 15:05',
      'ar-EG': '١٠/٠٣/٢٠٢٤ ٣:٠٥ م',
      fa: '۲۰۲۴/۰۳/۱۰ ۱۵:۰۵',
      en: '2024-03-10T15:05',
    }))
      assert.equal(
        valueToText('2024-03-10T15:05:00', typing({ type: 'datetime' }, { locale, localDates: true })),
        text,
      );
  });
});

describe('typed dates', () => {
  const check = (type, cases) => {
    for (const [locale, text, expected] of cases) {
      const { value, problem } = textToValue(text, typing({ type, stored: 'local' }, { locale }));
      assert.equal(problem?.code ?? value, expected, `${locale} ${text}`);
    }
  };

  it('are read in the order of the locale, or year first', () =>
    check('date', [
      ['de', '3.4.2024', '2024-04-03'],
      ['en-US', '3/4/2024', '2024-03-04'],
      ['fr', '2024-03-04', '2024-03-04'],
      ['ru', '03.04.2024 г.', '2024-04-03'],
      ['ja', '２０２４年３月１０日', '2024-03-10'],
      ['ar', '١٠\u200f/٣\u200f/٢٠٢٤', '2024-03-10'],
    ]));

  it('are refused rather than guessed at', () =>
    check('date', [
      ['de', '30.02.2024', 'notDateLike'],
      ['de', '2023-02-29', 'notDateLike'],
      ['de', '03/13/2024', 'notDateLike'],
      ['de', '10.03.20245', 'notDateLike'],
      ['de', '10.03.2024 12:00', 'notDateLike'],
      ['de', '10.03.24', 'shortYearLike'],
      ['ja', '24/03/10', 'shortYearLike'],
      ['ja', '03/04/2024', 'notDateLike'],
      ['en', '03/04/2024', 'notDate'],
    ]));

  it('take twelve or twenty-four hours, where it is clear which', () =>
    check('datetime', [
      ['de', '10.03.2024, 9:05 Uhr', '2024-03-10T09:05:00'],
      ['fr', '10/03/2024 15h05', '2024-03-10T15:05:00'],
      ['ja', '2024年3月10日 午後3時05分', '2024-03-10T15:05:00'],
      ['en-US', '3/10/2024 12 a.m.', '2024-03-10T00:00:00'],
      ['en-US', '3/10/2024 15:05', '2024-03-10T15:05:00'],
      ['en-US', '2024-03-10 10:30', '2024-03-10T10:30:00'],
      ['en-US', '3/10/2024 10:30', 'notDatetimeLike'],
      ['en-US', '3/10/2024 15:05 AM', 'notDatetimeLike'],
      ['de', '10.03.2024 24:00', 'notDatetimeLike'],
      ['de', '10.03.2024 15:05 EST', 'notDatetimeLike'],
      ['de', '10.03.2024', 'notDatetimeLike'],
    ]));

  it('take a time alone', () => {
    assert.deepEqual(readDate('٣:٠٥ م', TIME_OF_DAY, 'ar'), { value: '15:05' });
    assert.deepEqual(readDate('10:30', TIME_OF_DAY, 'ar'), { value: '10:30' });
    assert.equal(readDate('3:05', TIME_OF_DAY, 'ar').problem.code, 'notTimeLike');
  });
});
