import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import * as z from 'zod';
import * as mini from 'zod/mini';
import { fieldsFrom } from '../../../src/data/index.ts';
import { checkField } from '../../../src/model/check-config.ts';
import { compilePattern } from '../../../src/model/pattern.ts';
import { array, integer, object, string } from './support.js';

async function checked(source) {
  const fields = await fieldsFrom(source);
  assert.deepEqual(
    Object.entries(fields).flatMap(([name, field]) => checkField(name, field)),
    [],
  );
  return fields;
}

const fieldFor = async (schema, name = 'x') => (await checked(object({ [name]: schema })))[name];

describe('fieldsFrom a zod schema', () => {
  it('reads classic zod', async () => {
    const fields = await checked(
      z.object({
        name: z.string().min(2).max(40).describe('As on the passport'),
        email: z.email(),
        site: z.url().optional(),
        age: z.int().positive().nullish(),
        role: z.enum(['admin', 'editor']).default('editor'),
        born: z.iso.date(),
        seen: z.date(),
        opens: z.iso.datetime({ local: true }),
        views: z.bigint(),
        password: z.string().min(8),
        tags: z.array(z.string()).max(3).readonly(),
        address: z.object({ city: z.string() }),
        slug: z.string().transform((text) => text.length),
      }),
    );
    assert.deepEqual(fields, {
      name: { type: 'string', min: 2, max: 40, hint: 'As on the passport', required: true },
      email: { type: 'string', input: 'email', required: true },
      site: { type: 'string', input: 'url' },
      age: { type: 'integer', min: 1, nullable: true },
      role: { type: 'string', options: ['admin', 'editor'], default: 'editor' },
      born: { type: 'date', required: true },
      seen: { type: 'datetime', stored: 'Date', required: true },
      opens: { type: 'datetime', stored: 'local', required: true },
      views: { type: 'integer', required: true },
      password: { type: 'string', input: 'password', min: 8, required: true },
      tags: { type: 'list', of: { type: 'string' }, max: 3, required: true },
      'address.city': { type: 'string', required: true },
      slug: { type: 'string', required: true },
    });
  });

  it('reads zod/mini, and a schema that holds itself', async () => {
    const node = mini.object({
      size: mini.optional(mini.number().check(mini.gte(0))),
      get children() {
        return mini.optional(mini.array(node));
      },
    });
    assert.deepEqual(await checked(node), { size: { type: 'number', min: 0 }, children: { type: 'json' } });
  });

  it('says what it takes', async () => {
    await assert.rejects(fieldsFrom(z.string()), /schema of an object/);
    await assert.rejects(fieldsFrom({ '~standard': { vendor: 'other' } }), /zod 4/);
    for (const wrong of [[], [1], null, 'text'])
      await assert.rejects(fieldsFrom(wrong), /takes a zod schema/);
  });
});

describe('fieldsFrom a JSON Schema', () => {
  const cases = {
    'a nullable type': [{ type: ['integer', 'null'] }, { type: 'integer', nullable: true }],
    'a nullable of OpenAPI 3.0': [
      { ...string, nullable: true },
      { type: 'string', nullable: true },
    ],
    'an optional of pydantic': [
      { anyOf: [{ ...string, maxLength: 9 }, { type: 'null' }], title: 'X' },
      { type: 'string', max: 9, nullable: true },
    ],
    'a decimal of pydantic': [{ anyOf: [{ type: 'number' }, string] }, { type: 'decimal' }],
    'labelled constants': [
      {
        oneOf: [
          { const: 1, title: 'Low' },
          { const: 2, title: 'High' },
        ],
      },
      {
        type: 'integer',
        options: [
          { value: 1, label: 'Low' },
          { value: 2, label: 'High' },
        ],
      },
    ],
    'an enum that may be blank': [
      { oneOf: [{ enum: ['a', 'b'] }, { enum: [''] }, { enum: [null] }] },
      { type: 'string', options: ['a', 'b'], nullable: true },
    ],
    'the tightest bounds': [
      {
        allOf: [
          { ...integer, minimum: 1, maximum: 5 },
          { minimum: 0, maximum: 3 },
        ],
      },
      { type: 'integer', min: 1, max: 3 },
    ],
    'exclusive whole bounds': [
      { ...integer, minimum: 0, exclusiveMinimum: true, exclusiveMaximum: 9.5 },
      { type: 'integer', min: 1, max: 9 },
    ],
    'a list of choices': [
      array({ enum: ['a'] }),
      { type: 'list', of: { type: 'string' }, input: 'multiselect', options: ['a'] },
    ],
    'a list of records': [
      array(object({ n: integer }, { required: ['n'] })),
      { type: 'list', of: { fields: { n: { type: 'integer', required: true } } } },
    ],
    'a read-only value': [
      { ...string, readOnly: true },
      { type: 'string', editable: false, showIn: ['list', 'edit', 'show'] },
    ],
    'a write-only value': [
      { ...string, writeOnly: true },
      { type: 'string', showIn: ['create', 'edit'] },
    ],
    'a title': [
      { type: 'boolean', title: 'On sale', default: false },
      { type: 'bool', label: 'On sale', default: false },
    ],
    'values of several types': [{ type: ['string', 'boolean'] }, { type: 'json' }],
    'a map': [{ type: 'object', additionalProperties: integer }, { type: 'json' }],
  };
  for (const [name, [schema, field]] of Object.entries(cases))
    it(`reads ${name}`, async () => assert.deepEqual(await fieldFor(schema), field));

  it('demands only what every variant, and every object around it, demands', async () => {
    const fields = await checked({
      $defs: {
        base: object(
          { id: { ...integer, readOnly: true }, note: { type: ['string', 'null'] } },
          { required: ['id', 'note'] },
        ),
      },
      allOf: [{ $ref: '#/$defs/base' }, object({ home: object({ city: string }, { required: ['city'] }) })],
      oneOf: [
        object({ kind: { const: 'cat' }, lives: integer }, { required: ['kind', 'lives'] }),
        object({ kind: { const: 'dog' } }, { required: ['kind'] }),
      ],
    });
    assert.deepEqual(fields, {
      id: { type: 'auto' },
      note: { type: 'text', nullable: true, default: null },
      'home.city': { type: 'string' },
      kind: { type: 'string', options: ['cat', 'dog'], required: true },
      lives: { type: 'integer' },
    });
  });

  it('refuses an exclusive bound itself', async () => {
    const { min, validate } = await fieldFor({ type: 'number', exclusiveMinimum: 0 });
    assert.deepEqual([min, validate(0.01)], [0, true]);
    assert.throws(() => validate(0), /Must be more than 0\./);
  });

  it('keeps the meaning of a pattern', async () => {
    for (const source of ['\\d', '^a|b$', '^a+$', 'a\\$']) {
      const whole = compilePattern((await fieldFor({ ...string, pattern: source })).pattern);
      for (const text of ['x1y', 'ax', 'xb', 'aa', 'xa$y', 'x'])
        assert.equal(whole.test(text), new RegExp(source).test(text), `${source} on ${text}`);
    }
  });

  it('passes the config check whatever the schema says', async (t) => {
    t.mock.method(console, 'warn', () => {});
    const odd = fc.constantFrom(
      -1,
      0,
      2.5,
      7,
      true,
      '',
      '(',
      'date',
      'binary',
      'decimal',
      'email',
      null,
      [],
      {},
    );
    const types = fc.constantFrom(
      'string',
      'integer',
      'number',
      'boolean',
      'array',
      'object',
      'null',
      'file',
      7,
    );
    const keywords =
      'format pattern title description default minimum maximum exclusiveMinimum exclusiveMaximum minLength maxLength minItems maxItems const readOnly writeOnly required';
    const { schema } = fc.letrec((tie) => {
      const inner = fc.oneof({ maxDepth: 2 }, odd, tie('schema'));
      const parts = {
        ...Object.fromEntries(keywords.split(' ').map((name) => [name, odd])),
        type: fc.oneof(types, fc.array(types, { maxLength: 2 })),
        enum: fc.array(odd, { maxLength: 3 }),
        items: inner,
        anyOf: fc.array(inner, { maxLength: 2 }),
        allOf: fc.array(inner, { maxLength: 2 }),
        properties: fc.dictionary(fc.constantFrom('a', 'a.b', '__proto__', 'constructor'), inner, {
          maxKeys: 2,
        }),
      };
      return {
        schema: fc
          .subarray(Object.keys(parts), { maxLength: 7 })
          .chain((names) => fc.record(Object.fromEntries(names.map((name) => [name, parts[name]])))),
      };
    });
    await fc.assert(
      fc.asyncProperty(schema, types, async (one, type) => void (await fieldFor({ type, ...one }))),
      { seed: 5, numRuns: 1000 },
    );
  });
});

describe('fieldsFrom samples', () => {
  it('finds types, formats and plain choices', async () => {
    const records = ['open', 'shut', 'open', 'shut'].map((status, id) => ({
      id,
      status,
      city: 'Oslo',
      email: `u${id}@example.com`,
      price: '1.50',
      on: '2024-03-10',
      big: id ? 1 : 2n ** 60n,
      score: id ? 1 : null,
      password: 'x',
      tags: ['a'],
      home: { zip: '0171' },
      lines: [{ n: 1 }],
    }));
    assert.deepEqual(await checked(records), {
      id: { type: 'auto' },
      status: { type: 'string', options: ['open', 'shut'] },
      city: { type: 'string' },
      email: { type: 'string', input: 'email' },
      price: { type: 'decimal' },
      on: { type: 'date' },
      big: { type: 'integer' },
      score: { type: 'number', nullable: true },
      password: { type: 'string', input: 'password' },
      tags: { type: 'list', of: { type: 'string' } },
      'home.zip': { type: 'string' },
      lines: { type: 'list', of: { fields: { n: { type: 'number' } } } },
    });
  });

  it('looks at every record', async () => {
    const records = [...Array(999).fill({ at: '2024-03-10' }), { at: 'soon', late: true }];
    const { at, late } = await checked(records);
    assert.deepEqual([at.type, late.type], ['string', 'bool']);
  });
});
