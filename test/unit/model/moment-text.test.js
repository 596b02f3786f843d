import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { textToValue, valueToText } from '../../../src/model/values/codecs.ts';
import { startOfDay } from '../../../src/model/values/moment-text.ts';
import { formatterFor } from '../../../src/model/values/types.ts';
import { forAll, inZone, typing } from '../fixtures.js';

const locales = ['en', 'de', 'fr', 'de-CH', 'en-IN', 'ar-EG', 'ja'];
const zones = [
  'UTC',
  'America/Los_Angeles',
  'Pacific/Auckland',
  'Asia/Kathmandu',
  'Australia/Lord_Howe',
  'America/Sao_Paulo',
];
const iso = (ms) => new Date(ms).toISOString();
const near = (time) => fc.integer({ min: Date.parse(time) - 7_200_000, max: Date.parse(time) + 7_200_000 });
const instants = fc.oneof(
  fc.integer({ min: Date.parse('1880-01-01'), max: Date.parse('2100-01-01') }),
  fc.integer({ min: 0, max: 1e7 }),
  // The clocks change in Los Angeles and in Auckland.
  near('2024-11-03T09:00Z'),
  near('2024-03-10T10:00Z'),
  near('2024-04-06T14:00Z'),
);

function comesBack(field, original, rest) {
  const context = typing(field, { ...rest, original });
  assert.deepEqual(textToValue(valueToText(original, context), context), { value: original });
}

describe('a datetime comes back from its input', () => {
  const forms = {
    'UTC text': [undefined, iso],
    'text with microseconds': ['utc', (ms) => iso(ms).replace('Z', '456Z')],
    'text with an offset': [undefined, (ms) => iso(ms).replace(/\..*/, '+05:30')],
    "PostgreSQL's text": [undefined, (ms) => iso(ms).replace('T', ' ').replace('Z', '-08')],
    'zoneless text': [undefined, (ms) => iso(ms).slice(0, 19)],
    'zoneless text to the minute': ['local', (ms) => iso(ms).slice(0, 16)],
    'zoneless text that means UTC': ['utc', (ms) => iso(ms).slice(0, 19)],
    milliseconds: ['ms', (ms) => ms],
    'milliseconds as text': ['ms', String],
    seconds: ['seconds', (ms) => Math.floor(ms / 1000)],
    'seconds with a fraction': ['seconds', (ms) => ms / 1000],
    'a Date': ['Date', (ms) => new Date(ms)],
  };
  const cases = fc.tuple(instants, fc.constantFrom(...zones), fc.constantFrom(...locales));
  for (const [name, [stored, make]] of Object.entries(forms)) {
    it(`as ${name}`, () => {
      forAll(
        cases,
        ([ms, timeZone, locale]) => comesBack({ type: 'datetime', stored }, make(ms), { timeZone, locale }),
        400,
      );
    });
  }
});

describe('a typed datetime', () => {
  const parse = (text, rest, stored) =>
    textToValue(text, typing({ type: 'datetime', stored }, { timeZone: 'America/Los_Angeles', ...rest }));

  it('is UTC text, unless the data or `stored` say otherwise', () => {
    assert.equal(parse('2024-01-01T10:00').value, '2024-01-01T18:00:00.000Z');
    assert.equal(parse('2024-01-01T10:00', { example: '2020-01-01 00:00:00' }).value, '2024-01-01 10:00:00');
    assert.equal(parse('2024-01-01T10:00', {}, 'seconds').value, 1704132000);
  });

  it('is refused if the clocks skip it', () => {
    assert.equal(parse('2024-03-10T02:30').problem.code, 'skippedTime');
  });

  it('starts a day at one where midnight is skipped', () => {
    assert.equal(startOfDay('2018-11-04', { timeZone: 'America/Sao_Paulo' }), '2018-11-04T03:00:00.000Z');
  });
});

describe('on any machine', () => {
  for (const zone of zones) {
    it(`a date stays its day in ${zone}`, () => {
      inZone(zone, () => {
        const cases = fc.tuple(fc.integer({ min: 2000, max: 40_000 }), fc.constantFrom(...locales));
        forAll(
          cases,
          ([days, locale]) => {
            const day = iso(days * 86_400_000).slice(0, 10);
            const context = typing({ type: 'date' }, { locale, timeZone: zone });
            const shown = new Intl.DateTimeFormat(locale, { dateStyle: 'medium' }).format(
              new Date(`${day}T12:00`),
            );
            for (const value of [
              day,
              `${day}T00:00:00Z`,
              new Date(day),
              new Date(`${day}T00:00`),
              Date.parse(day),
            ]) {
              assert.equal(valueToText(value, context), day);
              assert.equal(formatterFor(context.field, context)(value), shown);
              comesBack({ type: 'date' }, value, { locale });
            }
          },
          40,
        );
      });
    });

    it(`a zoneless midnight stays midnight in ${zone}`, () => {
      inZone(zone, () => {
        const context = typing({ type: 'datetime' });
        assert.match(formatterFor(context.field, context)('2021-01-01T00:00:00'), /^Jan 1, 2021, 12:00\sAM$/);
      });
    });
  }
});
