import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { Validate } from '../../../src/model/validators.ts';
import { parseDay } from '../../../src/model/values/moment-text.ts';
import { isDay, readMoment } from '../../../src/model/values/moment.ts';
import { needsShared, sharedJson } from '../../support/shared.js';

const casesOf = (format) =>
  sharedJson(`formats/${format}.json`)
    .flatMap((group) => group.tests)
    .filter(({ data }) => typeof data === 'string');

/** The texts on which `accepts` and the RFC disagree. */
function differences(format, accepts) {
  const cases = casesOf(format);
  assert.ok(cases.length > 20);
  return cases.filter(({ data, valid }) => accepts(data) !== valid).map(({ data }) => data);
}

describe('formats, against the JSON Schema test suite', needsShared, () => {
  it('reads email addresses as RFC 5321 does, but for forms that nobody means to type', () => {
    assert.deepEqual(differences('email', Validate.email), [
      // Quoted names and address literals are legal, but browsers' own email inputs refuse them too.
      '"joe bloggs"@example.com',
      '"joe..bloggs"@example.com',
      '"joe@bloggs"@example.com',
      'joe.bloggs@[127.0.0.1]',
      'joe.bloggs@[IPv6:::1]',
    ]);
  });

  it('reads URLs as RFC 3986 does, but for what browsers see otherwise', () => {
    assert.deepEqual(differences('uri', Validate.url), [
      // Accepted: people copy addresses with letters of any script from the address bar.
      'https://example.org/foobar®.txt',
      // Refused: legal as host names, but a browser takes them for broken IP addresses and cannot open them.
      'http://087.10.0.1/',
      'http://999.999.999.999/',
    ]);
  });

  it('reads days as RFC 3339 does', () => {
    assert.deepEqual(differences('date', isDay), []);
  });

  it('forgives only the spaces around a typed day', () => {
    assert.deepEqual(
      differences('date', (text) => !parseDay(text).problem),
      [' 2024-01-15', '2024-01-15 '],
    );
  });

  it('reads times as RFC 3339 does, and as PostgreSQL writes them', () => {
    // PostgreSQL leaves out an offset's minutes.
    assert.deepEqual(
      differences('date-time', (text) => Boolean(readMoment(text))),
      ['1985-04-12T23:20:50+01'],
    );
  });

  it('finds the same instant as the engine does', () => {
    const cases = casesOf('date-time').filter(({ data, valid }) => valid && !isNaN(Date.parse(data)));
    assert.ok(cases.length > 4);
    for (const { data } of cases.filter(({ data }) => !/\.\d{10}/.test(data))) {
      assert.equal(readMoment(data).ms, Date.parse(data), data);
    }
  });
});

describe('Validate', () => {
  it('takes international addresses', () => {
    assert.equal(Validate.email('stanisław.wójcik@wp.pl'), true);
    assert.equal(Validate.url('https://münchen.example/straße'), true);
  });

  it('refuses addresses with no domain, and what is not text', () => {
    for (const value of ['a@b', 'a@b.', 'a@-b.com', 'a@b.com\n', 5, null])
      assert.equal(Validate.email(value), false);
  });

  it('refuses URLs that run scripts or hide control characters', () => {
    for (const url of [
      'javascript:alert(1)',
      'JavaScript:1',
      'data:text/html,x',
      'java\nscript:1',
      'https://a.example/\0',
    ]) {
      assert.equal(Validate.url(url), false, url);
    }
  });

  it('says what is missing when a validator that reads records has no context', () => {
    assert.throws(() => Validate.unique('a'), /pass on the context/);
    assert.throws(() => Validate.foreignKey('Users')(1), /pass on the context/);
  });
});
