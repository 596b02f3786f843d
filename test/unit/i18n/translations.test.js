import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { languages, translationFor } from '../../../src/i18n/languages.ts';
import { listText } from '../../../src/i18n/list-messages.ts';
import { problemText } from '../../../src/i18n/problem-messages.ts';
import { standIn } from '../../../src/i18n/stand-in.ts';
import { Wording } from '../../../src/i18n/wording.ts';
import { messages, speakerOf } from '../../support/catalogue.js';

const formsOf = (template) => (typeof template === 'string' ? { other: template } : template);
const placeholdersOf = (text) => [...new Set(text.match(/\{\w+\}/g))].sort();
const counts = Array.from({ length: 200 }, (_, count) => count);

it('gives each message a name of its own', () => {
  const keys = messages.map(({ key }) => key);
  assert.ok(keys.length > 500);
  assert.deepEqual(
    keys.filter((key, at) => keys.indexOf(key) !== at),
    [],
  );
});

it('has eight languages beside English', () => {
  assert.deepEqual(Object.keys(languages), ['ar', 'de', 'es', 'fr', 'ja', 'pt', 'ru', 'zh']);
});

for (const code of Object.keys(languages)) {
  const translation = await translationFor(code, true);
  const rules = new Intl.PluralRules(code);

  describe(`the ${code} translation`, () => {
    it('lacks no message', () => {
      const missing = messages.filter(({ key, english }) =>
        english ? !translation[key] : translation[key] !== '',
      );
      assert.deepEqual(
        missing.map(({ key }) => key),
        [],
      );
    });

    it('has no message that English lacks', () => {
      const known = new Set(messages.map(({ key }) => key));
      assert.deepEqual(
        Object.keys(translation).filter((key) => !known.has(key)),
        [],
      );
    });

    it('has just the list’s messages in its first part', async () => {
      assert.deepEqual(Object.keys(await translationFor(code, false)).sort(), Object.keys(listText).sort());
    });

    it('keeps every placeholder, and leaves out a count only where the form names it', () => {
      const faults = messages.flatMap(({ key, english }) =>
        Object.entries(formsOf(translation[key] ?? english)).flatMap(([form, text]) => {
          const isExact = counts.filter((count) => rules.select(count) === form).length === 1;
          const needed = (name) => !isExact || name !== '{count}';
          const namesIn = (one) => `${placeholdersOf(one).filter(needed)}`;
          const { other, [form]: same = other } = formsOf(english);
          return [other, same].map(namesIn).includes(namesIn(text)) ? [] : `${key}.${form}`;
        }),
      );
      assert.deepEqual(faults, []);
    });

    it('has plural forms that the language has, and `other` among them', () => {
      const { pluralCategories } = rules.resolvedOptions();
      const faults = Object.entries(translation).filter(([, template]) => {
        const forms = Object.keys(formsOf(template));
        return !forms.includes('other') || forms.some((form) => !pluralCategories.includes(form));
      });
      assert.deepEqual(faults, []);
    });
  });
}

describe('a wording', () => {
  it('picks a plural form by the rules of the text’s language', async () => {
    const selected = { one: '{count} строка', few: '{count} строки', other: '{count} строк' };
    const say = await speakerOf('ru', { selected });
    assert.deepEqual(
      [1, 3, 5, 21, 112].map((count) => say('selected', { count })),
      ['1 строка', '3 строки', '5 строк', '21 строка', '112 строк'],
    );
    // Ukrainian calls 21 "one", but the text that stands in for it is English.
    const rows = { key: 'rows', english: { one: 'One row', other: '{count} rows' } };
    assert.equal(new Wording('uk').say(rows, { count: 21 }), '21 rows');
  });

  it('falls back to the base language, and then to English', async () => {
    const said = (locale) => speakerOf(locale).then((say) => say('save'));
    assert.deepEqual(await Promise.all(['de-AT', 'de-x-office', 'tlh', 'en-GB', 'constructor'].map(said)), [
      'Speichern',
      'Speichern',
      'Save',
      'Save',
      'Save',
    ]);
  });

  it('puts the user’s override before the translation', async () => {
    assert.equal((await speakerOf('de', { save: 'Sichern' }))('save'), 'Sichern');
  });

  it('writes numbers in the locale’s own digits, and isolates names in Arabic', async () => {
    const say = await speakerOf('ar-EG');
    assert.match(say('page', { page: 12 }), /١٢/);
    assert.match(say('editRecord', { name: 'C++' }), /\u2068C\+\+\u2069/);
  });

  it('says an English stand-in in its own language', async () => {
    const english = standIn(problemText.required);
    const german = new Wording('de', undefined, [await translationFor('de', true)]);
    assert.equal(english, problemText.required.english);
    assert.equal(german.text(english), 'Dies ist ein Pflichtfeld.');
    assert.equal(new Wording('en', undefined, [{ required: english }]).say(problemText.required), english);
  });
});
