import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { textToValue, valueToText } from '../../../src/model/values/codecs.ts';
import { forAll, typing } from '../fixtures.js';

describe('JSON text', () => {
  const context = typing({ type: 'json' });
  const problem = (text) => textToValue(text, context).problem;

  it('comes back as the value', () => {
    forAll(
      fc.jsonValue({ stringUnit: 'binary' }),
      (given) => {
        const value = JSON.parse(JSON.stringify(given));
        assert.deepEqual(textToValue(valueToText(value, context), context), { value });
      },
      500,
    );
  });

  it('is called broken exactly when the engine refuses it', () => {
    const pieces = fc.array(fc.constantFrom(...'{}[],:" -.\\\n', '"a"', '"b":', '1', '0', 'null', 'tru'), {
      minLength: 1,
      maxLength: 7,
    });
    forAll(
      pieces.map((parts) => parts.join('')).filter((text) => text.trim() !== ''),
      (text) => {
        if (problem(text)?.code === 'notJson') assert.throws(() => JSON.parse(text), text);
        else assert.doesNotThrow(() => JSON.parse(text), text);
      },
      3000,
    );
  });

  it('says where it is broken', () => {
    assert.deepEqual(problem('{\n  "a": 1,\n}').params, { line: 3, column: 1, limit: 100 });
  });

  it('is refused where parsing would lose something', () => {
    for (const text of ['[9007199254740993]', '1e999', '1e-999', '9.007199254740993e15'])
      assert.equal(problem(text)?.code, 'jsonNumber', text);
    for (const text of ['{"a":1,"a":2}', '{"a":1,"\\u0061":2}'])
      assert.equal(problem(text)?.code, 'jsonDuplicate', text);
    for (const text of ['1.50E+3', '0e5', '-2.5e-7']) assert.equal(problem(text), undefined, text);
  });

  it('is refused past the depth limit', () => {
    assert.equal(problem('['.repeat(100) + ']'.repeat(100)), undefined);
    assert.equal(problem('['.repeat(100_000)).code, 'jsonDepth');
  });
});

describe('an edited value', () => {
  const parse = (field, text, original) => textToValue(text, typing(field, { original })).value;

  it('keeps the form that it came in', () => {
    assert.equal(parse({}, '43', 42), 43);
    assert.equal(parse({}, '007', 42), '007');
    assert.equal(parse({ type: 'bool' }, 'true', 0), 1);
    assert.equal(parse({ type: 'text' }, 'a\nc', 'a\r\nb'), 'a\r\nc');
    assert.deepEqual(parse({}, '{"a":2}', { a: 1 }), { a: 2 });
  });

  it('is null when cleared, but empty for free text that is not nullable', () => {
    assert.equal(parse({}, '', 'a'), '');
    assert.equal(parse({ nullable: true }, '', 'a'), null);
    for (const type of ['integer', 'date', 'datetime', 'json', 'bool'])
      assert.equal(parse({ type }, ''), null);
  });
});
