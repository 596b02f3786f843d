import { expect } from '@open-wc/testing';
import * as z from 'zod/mini';
import { formWith, press, until } from '../support/form-harness.js';

const ann = { id: 1, name: 'Ann', city: 'Oslo' };
const fields = { name: {}, city: {}, secret: { input: 'password' } };
const open = (more, record = ann) => formWith({ config: { name: 'People', fields, ...more }, record });
const alertOf = (form) =>
  form
    .all('[role=alert]')
    .map((alert) => alert.textContent)
    .join(' ');

afterEach(() => localStorage.clear());

describe('a record’s rules', () => {
  it('refuse with a message, with messages by field, or by throwing', async () => {
    const contexts = [];
    const verdicts = {
      a: () => 'Not today.',
      b: () => ({ city: 'Not there.' }),
      c: () => Promise.reject(new Error('It broke.')),
    };
    const validate = (record, { previous, mode }) => (
      contexts.push([previous, mode]),
      verdicts[record.name]?.()
    );
    const form = await open({ validate });
    const submit = async (name) => {
      await form.type('Name', name);
      const saved = await form.element.submit();
      await form.element.updateComplete;
      return saved;
    };
    expect([await submit('a'), alertOf(form).includes('Not today.')]).to.deep.equal([false, true]);
    expect([await submit('b'), form.error('City')]).to.deep.equal([false, 'Not there.']);
    expect([await submit('c'), alertOf(form).includes('It broke.')]).to.deep.equal([false, true]);
    expect([await submit('d'), form.error('City')]).to.deep.equal([true, undefined]);
    expect(contexts[0]).to.deep.equal([ann, 'edit']);
  });

  it('check with a schema, and discard its output', async () => {
    const form = await open({
      schema: z.object({ name: z.string().check(z.toUpperCase(), z.minLength(2, 'Short.')) }),
    });
    const submitted = form.record('acp-submit');
    await form.type('Name', 'b');
    expect([await form.element.submit(), form.error('Name')]).to.deep.equal([false, 'Short.']);
    await form.type('Name', 'bo');
    await form.element.submit();
    expect(submitted.map(({ record }) => record)).to.deep.equal([{ ...ann, name: 'bo' }]);
  });

  it('refuse a record past `create: { max }`', async () => {
    const rows = [ann];
    const config = { name: 'People', fields, can: { create: { max: 2 } }, read: () => rows };
    config.create = (record) => void rows.push({ id: rows.length + 1, ...record });
    const form = await formWith({ config });
    await form.type('Name', 'Bo');
    rows.push({ id: 2, name: 'Cy' });
    expect(await form.element.submit()).to.equal(false);
    await until(() => alertOf(form).includes('no more than 2 people'));
    expect(rows).to.have.length(2);
  });

  it('lock fields by every form of `editable`, and a record by `can`', async () => {
    const rules = {
      a: false,
      b: 'create',
      c: 'update',
      d: 'empty',
      e: 'empty',
      f: ({ record }) => record.a === 'x',
    };
    const config = {
      name: 'People',
      fields: Object.fromEntries(Object.entries(rules).map(([name, editable]) => [name, { editable }])),
    };
    const record = { id: 1, a: 'x', d: 'set' };
    const editable = (form) =>
      form
        .all('input:enabled:not([readonly])')
        .map(({ name }) => name)
        .join('');
    expect(editable(await formWith({ config }))).to.equal('bde');
    expect(editable(await formWith({ config, record }))).to.equal('cef');
    const can = { update: ({ record }) => record.id !== 1 };
    expect(editable(await formWith({ config: { ...config, can }, record }))).to.equal('');
  });

  it('show what the backend returned, unless `refreshOnSave` is off', async () => {
    for (const [refreshOnSave, city] of [
      [true, 'Rome'],
      [false, 'Oslo'],
    ]) {
      const form = await open({ refreshOnSave, update: (id, record) => ({ ...record, city: 'Rome' }) });
      await form.type('Name', 'B');
      await form.element.submit();
      await form.element.updateComplete;
      expect(form.control('City').value).to.equal(city);
    }
  });
});

describe('a field’s options', () => {
  it('give its control a placeholder, attributes and a label in the page’s language', async () => {
    const name = {
      label: { en: 'Name', de: 'Vorname' },
      placeholder: 'Anna',
      attrs: { autocomplete: 'given-name' },
    };
    const form = await formWith({ lang: 'de', config: { name: 'People', fields: { name } } });
    expect(form.control('Vorname')).to.include({ placeholder: 'Anna', autocomplete: 'given-name' });
  });
});

describe('a keystroke in a form of 100 fields', () => {
  it('touches only its field and that field’s dependants', async () => {
    const called = [];
    const note = (name, result) => (called.push(name), result);
    const many = Array.from({ length: 97 }, (_, at) => [
      `f${at}`,
      { when: ({ record }) => note(`f${at}`, record.other !== 'hide') },
    ]);
    const echo = { value: (record) => note('echo', `${record.name}!`) };
    const form = await open({ fields: { name: {}, other: {}, echo, ...Object.fromEntries(many) } });
    await form.type('Name', 'B');
    await form.element.updateComplete;
    const parts = form.all('[part=field]');
    const touched = new Set();
    const observer = new MutationObserver((records) => {
      for (const { target } of records) touched.add(parts.findIndex((part) => part.contains(target)));
    });
    const all = { subtree: true, childList: true, attributes: true, characterData: true };
    observer.observe(form.element.shadowRoot, all);
    called.length = 0;
    await press('o');
    await until(() => parts[2].textContent.includes('Bo!'));
    observer.disconnect();
    expect(parts).to.have.length(100);
    expect([...touched].filter((at) => at !== 0)).to.deep.equal([2]);
    expect(called).to.deep.equal(['echo']);
  });
});

describe('a draft', () => {
  const DAY = 86_400_000;
  const key = `acp:draft:["${location.pathname}#",null]["People","1"]`;
  // Users' browsers hold this very text. Never change it: every later release must open it.
  const formatOne = (at) =>
    `{"format":1,"data":{"at":${at},"fields":{"name":{"original":"Ann","value":"Kept"},"age":{"original":null,"text":"12x"}}}}`;
  const offers = (form) => Boolean(form.button('Restore draft'));
  const leave = async (form, label, text) => {
    await form.type(label, text);
    form.element.remove();
  };
  const restore = async (form) => {
    form.button('Restore draft').click();
    await until(() => !offers(form));
  };

  beforeEach(() => localStorage.clear());

  it('is written by a removed form, with no password, for that record alone', async () => {
    const first = await open();
    await first.type('Secret', 'hunter2');
    await leave(first, 'Name', 'Bo');
    expect(Object.keys(localStorage)).to.deep.equal([key]);
    expect(localStorage[key]).not.to.include('hunter2');
    expect(offers(await open({}, { ...ann, id: 2 }))).to.equal(false);
    expect(offers(await open({ name: 'Pets' }))).to.equal(false);
    expect(offers(await formWith({ id: 'other', config: { name: 'People', fields }, record: ann }))).to.equal(
      false,
    );
    const form = await open();
    await restore(form);
    expect(form.element.value).to.deep.equal({ ...ann, name: 'Bo' });
  });

  it('keeps what two forms of one record typed', async () => {
    const [one, two] = [await open(), await open()];
    await leave(one, 'Name', 'Bo');
    await leave(two, 'City', 'Rome');
    const form = await open();
    await restore(form);
    expect(form.element.value).to.deep.equal({ id: 1, name: 'Bo', city: 'Rome' });
  });

  it('is not made by a save that ends after its changes were discarded', async () => {
    let reply;
    const form = await open({ update: () => new Promise((resolve) => (reply = resolve)) });
    await form.type('Name', 'Bo');
    const saving = form.element.submit();
    await until(() => reply);
    form.element.reset();
    reply();
    await saving;
    await form.element.updateComplete;
    expect([form.control('Name').value, form.element.dirty, localStorage.length]).to.deep.equal([
      'Bo',
      false,
      0,
    ]);
  });

  it('opens in format 1', async () => {
    localStorage[key] = formatOne(Date.now() - 6 * DAY);
    const form = await open({ fields: { ...fields, age: { type: 'integer' } } });
    await restore(form);
    expect([form.control('Name').value, form.control('Age').value]).to.deep.equal(['Kept', '12x']);
  });

  it('goes after seven days, or when discarded', async () => {
    localStorage[key] = formatOne(Date.now() - 8 * DAY);
    expect([offers(await open()), localStorage.length]).to.deep.equal([false, 0]);
    localStorage[key] = formatOne(Date.now());
    (await open()).button('Discard draft').click();
    expect(localStorage).to.have.length(0);
  });

  it('is not kept with `drafts: false`', async () => {
    await leave(await open({ drafts: false }), 'Name', 'Bo');
    expect(localStorage).to.have.length(0);
  });

  it('is not offered from corrupt storage', async () => {
    const wrapped = (data) => `{"format":1,"data":${data}}`;
    for (const text of [
      '{',
      'null',
      wrapped(5),
      wrapped(`{"at":${Date.now()},"fields":{"name":3}}`),
      wrapped('{"at":1e30,"fields":{"name":{"value":"x"}}}'),
    ]) {
      localStorage[key] = text;
      const form = await open();
      expect([offers(form), form.control('Name').value]).to.deep.equal([false, 'Ann']);
    }
  });

  for (const [kind, methods] of Object.entries({
    full: ['setItem'],
    blocked: ['getItem', 'setItem', 'removeItem'],
  })) {
    it(`does not stop a save when storage is ${kind}`, async () => {
      const real = Object.fromEntries(methods.map((name) => [name, Storage.prototype[name]]));
      for (const name of methods)
        Storage.prototype[name] = () => {
          throw new DOMException(kind);
        };
      try {
        await leave(await open(), 'Name', 'Bo');
        const form = await open();
        await form.type('Name', 'Cy');
        expect([offers(form), await form.element.submit()]).to.deep.equal([false, true]);
      } finally {
        Object.assign(Storage.prototype, real);
      }
    });
  }
});
