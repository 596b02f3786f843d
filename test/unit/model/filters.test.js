import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { Filter } from '../../../src/model/filters.ts';
import { forAll, inZone } from '../fixtures.js';

const examples = {
  trim: [
    [' a b\n', 'a b'],
    [5, 5],
  ],
  urlSafe: [
    ['a b/c?', 'a%20b%2Fc%3F'],
    ['50%', '50%25'],
    ['é😀', '%C3%A9%F0%9F%98%80'],
    ["~._-!'", '~._-%21%27'],
    ['ſ', '%C5%BF'],
  ],
  slug: [
    ['Crème Brûlée!', 'creme-brulee'],
    ['Straße 5', 'strasse-5'],
    ["O'Neil -- a_b", 'oneil-a_b'],
    ['Łódź', 'lodz'],
  ],
  boolean: [
    ['1', true],
    ['0', false],
    [' Yes ', true],
    ['off', false],
    [0, false],
    [true, true],
    ['maybe', 'maybe'],
  ],
  datetime: [
    ['2024-03-10T12:00+02:00', '2024-03-10T10:00:00.000Z'],
    ['2024-03-10', '2024-03-10T00:00:00.000Z'],
    [new Date(5), '1970-01-01T00:00:00.005Z'],
    ['2024-02-30', '2024-02-30'],
  ],
  jsDate: [
    ['2024-03-10T10:00:00Z', new Date('2024-03-10T10:00:00Z')],
    [1710064800, new Date('2024-03-10T10:00:00Z')],
    ['soon', 'soon'],
  ],
};
const anyText = fc.oneof(fc.string(), fc.string({ unit: 'binary' }));

describe('Filter', () => {
  for (const [name, filter] of Object.entries(Filter)) {
    it(`${name} rewrites what it can, and leaves its own results alone`, () => {
      for (const [value, expected] of examples[name]) {
        assert.deepEqual(filter(value), expected);
        assert.deepEqual(filter(expected), expected);
      }
      forAll(anyText, (text) => assert.deepEqual(filter(filter(text)), filter(text)));
    });
  }

  it('gives only the characters that it promises', () => {
    forAll(anyText, (text) => assert.match(Filter.slug(text), /^[a-z\d_-]*$/));
    forAll(anyText, (text) => assert.match(Filter.urlSafe(text), /^([\w.~-]|%[\da-fA-F]{2})*$/));
  });

  it('takes a time with no zone as local', () => {
    inZone('Asia/Tokyo', () => assert.equal(Filter.datetime('2024-03-10 09:00'), '2024-03-10T00:00:00.000Z'));
  });
});
