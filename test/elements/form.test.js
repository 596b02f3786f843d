import { expect, fixture, html } from '@open-wc/testing';
import { formFor, formWith, Harness, until } from '../support/form-harness.js';

const fields = { name: { required: true }, city: {} };
const ann = { id: 1, name: 'Ann', city: 'Oslo' };
const people = (more) => ({ name: 'People', fields: structuredClone(fields), ...more });

describe('<acp-form> alone', () => {
  it('only fires acp-submit when it has no functions', async () => {
    const form = await formFor(fields);
    const [submitted, created] = [form.record('acp-submit'), form.record('acp-create')];
    await form.type('Name', 'Cy\n');
    await until(() => submitted.length && !form.element.dirty);
    expect(submitted).to.deep.equal([
      { collection: 'People', mode: 'create', record: { name: 'Cy' }, changes: { name: 'Cy' } },
    ]);
    expect(created).to.be.empty;
  });

  it('fires acp-change, and keeps `value` and `dirty` current', async () => {
    const record = { ...ann };
    const form = await formFor(fields, record);
    const changes = form.record('acp-change');
    await form.type('Name', 'B');
    expect(changes).to.deep.equal([{ field: 'name', value: 'B', record: { ...ann, name: 'B' } }]);
    expect([form.element.value, form.element.dirty, record]).to.deep.equal([
      { ...ann, name: 'B' },
      true,
      ann,
    ]);
  });

  it('fills in a `value` that is set', async () => {
    const form = await formFor(fields, ann);
    form.element.value = { city: 'Bern' };
    await form.element.updateComplete;
    expect([form.control('City').value, form.element.dirty]).to.deep.equal(['Bern', true]);
  });

  it('validates without saving, and drops the messages on reset', async () => {
    const form = await formFor(fields);
    const submitted = form.record('acp-submit');
    expect(await form.element.validate()).to.be.false;
    expect(form.error('Name')).to.equal('This field is required.');
    form.element.reset();
    expect(form.error('Name')).to.be.undefined;
    await form.type('Name', 'B');
    expect(await form.element.validate()).to.be.true;
    expect(submitted).to.be.empty;
  });

  it('does not write when acp-submit is cancelled', async () => {
    const written = [];
    const form = await formWith({ config: people({ update: (id) => void written.push(id) }), record: ann });
    form.element.addEventListener('acp-submit', (event) => event.preventDefault());
    await form.type('Name', 'B');
    expect([await form.element.submit(), written, form.element.dirty]).to.deep.equal([false, [], true]);
  });

  it('fires acp-cancel once the user has agreed to discard', async () => {
    const form = await formFor(fields, ann);
    const cancelled = form.record('acp-cancel');
    await form.type('Name', 'B');
    form.button('Cancel').click();
    form.button('Discard').click();
    await until(() => cancelled.length);
    expect(cancelled[0]).to.deep.include({ mode: 'edit', changes: { name: 'B' } });
    expect(form.control('Name').value).to.equal('Ann');
  });

  it('reads the record that `record-key` names, and shows it in `mode` show', async () => {
    const config = people({ readOne: (id) => (id === 1 ? ann : null) });
    const form = new Harness(
      await fixture(html`<acp-form record-key="1" mode="show" .config=${config}></acp-form>`),
    );
    await until(() => form.all('dd').length);
    expect(form.all('dd').map((value) => value.textContent.trim())).to.deep.equal(['Ann', 'Oslo']);
    expect(await form.element.submit()).to.be.false;
  });

  it('edits the record that it has created', async () => {
    const config = people({ create: (record) => ({ id: 5, ...record }), update: () => undefined });
    const form = await formWith({ config });
    const [created, updated] = [form.record('acp-create'), form.record('acp-update')];
    for (const name of ['B', 'C']) {
      await form.type('Name', name);
      await form.element.submit();
    }
    expect(created).to.deep.equal([{ collection: 'People', key: 5, record: { id: 5, name: 'B' } }]);
    expect(updated).to.deep.equal([{ collection: 'People', key: 5, record: { id: 5, name: 'C' } }]);
  });

  it('starts afresh after each record in `mode` create', async () => {
    const form = await formWith({
      config: people({ create: (record) => ({ id: 5, ...record }) }),
      mode: 'create',
    });
    await form.type('Name', 'B');
    expect(await form.element.submit()).to.be.true;
    expect([form.control('Name').value, form.element.dirty]).to.deep.equal(['', false]);
  });

  for (const [refreshOnSave, shown] of [
    [undefined, 'BO'],
    [false, 'bo'],
  ]) {
    it(`shows "${shown}" after a save with refreshOnSave ${refreshOnSave}`, async () => {
      let stored = ann;
      const update = (_, record) => (stored = { ...record, name: record.name.toUpperCase() });
      const form = await formWith({
        config: people({ refreshOnSave, readOne: () => stored, update }),
        recordKey: 1,
      });
      await form.type('Name', 'bo');
      await form.element.submit();
      await form.element.updateComplete;
      expect([form.control('Name').value, form.element.dirty]).to.deep.equal([shown, false]);
    });
  }

  it('fires acp-delete, and no error for the record that is gone', async () => {
    let stored = ann;
    const form = await formWith({
      config: people({ readOne: () => stored, delete: () => void (stored = null) }),
      recordKey: 1,
    });
    const [deleted, errors] = [form.record('acp-delete'), form.record('acp-error')];
    form.button('Delete').click();
    form.all('dialog button').at(-1).click();
    await until(() => form.all('[role=status]')[0]?.textContent);
    expect([deleted, errors]).to.deep.equal([[{ collection: 'People', key: 1, record: ann }], []]);
  });

  it('keeps what was typed through a fresh `record` and `config`, and calls the newest function', async () => {
    const called = [];
    const form = await formWith({ config: people({ update: () => void called.push('old') }), record: ann });
    await form.type('Name', 'B');
    Object.assign(form.element, {
      config: people({ update: () => void called.push('new') }),
      record: { ...ann },
    });
    await form.element.updateComplete;
    expect(form.element.shadowRoot.activeElement.value).to.equal('B');
    await form.element.submit();
    expect(called).to.deep.equal(['new']);
  });

  it('follows another `record`', async () => {
    const form = await formFor(fields, ann);
    form.element.record = { id: 2, name: 'Bob' };
    await form.element.updateComplete;
    expect([form.control('Name').value, form.control('City').value]).to.deep.equal(['Bob', '']);
  });

  it('checks a foreign key against `related`', async () => {
    const { Validate } = await import('../../src/index.ts');
    const config = people({ fields: { team: { validate: Validate.foreignKey('Teams') } } });
    const form = await formWith({ config, related: [{ name: 'Teams', read: () => [{ id: 'red' }] }] });
    await form.type('Team', 'blue');
    expect(await form.element.validate()).to.be.false;
    await form.type('Team', 'red');
    expect(await form.element.validate()).to.be.true;
  });
});
