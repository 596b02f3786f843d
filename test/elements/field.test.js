import { expect, fixture, html } from '@open-wc/testing';
import { Harness, until } from '../support/form-harness.js';

async function inForm(options, value) {
  const form = await fixture(
    html`<form>
      <fieldset><acp-field name="age" .field=${options} .value=${value}></acp-field></fieldset>
    </form>`,
  );
  const element = form.querySelector('acp-field');
  const field = new Harness(element);
  await until(() => field.control('Age'));
  return { form, element, field, sent: () => new FormData(form).getAll('age') };
}

describe('<acp-field>', () => {
  it("reads its attribute as a value of the field's type, and fires acp-change", async () => {
    const field = new Harness(
      await fixture(html`<acp-field name="age" value="4" .field=${{ type: 'integer' }}></acp-field>`),
    );
    await until(() => field.control('Age'));
    expect(field.element.value).to.equal(4);
    const changes = field.record('acp-change');
    await field.type('Age', '5');
    expect(changes).to.deep.equal([{ field: 'age', value: 5, record: { age: 5 } }]);
  });

  it('filters, then validates', async () => {
    const { element, field } = await inForm({
      filter: (text) => text.trim(),
      validate: async (text) => text !== 'x' || 'No.',
    });
    await field.type('Age', ' x ');
    expect([await element.validate(), element.value, field.error('Age')]).to.deep.equal([false, 'x', 'No.']);
  });

  for (const [kind, given] of [
    ['a value', 7],
    ['a function', () => 7],
  ]) {
    it(`starts from a default that is ${kind}`, async () => {
      const { sent } = await inForm({ type: 'integer', default: given });
      expect(sent()).to.deep.equal(['7']);
    });
  }

  it('gives false when a box is ticked and unticked', async () => {
    const { element, field } = await inForm({ type: 'bool' });
    await field.keys('Age', 'Space', 'Space');
    expect(element.value).to.be.false;
  });

  it('gives a native form what is typed or set, and each item of a list', async () => {
    const { element, field, sent } = await inForm({ input: 'tags' }, ['a']);
    await field.keys('Age', 'b', 'Enter');
    expect(sent()).to.deep.equal(['a', 'b']);
    element.value = ['c'];
    await element.updateComplete;
    expect(sent()).to.deep.equal(['c']);
  });

  it('keeps a native form from being sent until it is valid', async () => {
    const { form, field, sent } = await inForm({ type: 'integer', required: true, min: 18 });
    const submitted = [];
    form.addEventListener('submit', (event) => {
      event.preventDefault();
      submitted.push(...sent());
    });
    expect(form.checkValidity()).to.be.false;
    expect(field.error('Age')).to.equal('This field is required.');
    for (const text of ['3', '30x']) {
      await field.type('Age', text);
      expect(form.checkValidity()).to.be.false;
    }
    await field.type('Age', '30\n');
    await until(() => submitted.length);
    expect(submitted).to.deep.equal(['30']);
  });

  it('resets with its form', async () => {
    const { form, element, field, sent } = await inForm({}, 'a');
    await field.type('Age', 'b');
    form.reset();
    await element.updateComplete;
    expect([field.control('Age').value, element.value, sent()]).to.deep.equal(['a', 'a', ['a']]);
  });

  for (const selector of ['fieldset', 'acp-field']) {
    it(`is locked and left out while the ${selector} is disabled`, async () => {
      const { form, element, field, sent } = await inForm({}, 'a');
      for (const [disabled, text, entries] of [
        [true, 'a', []],
        [false, 'b', ['b']],
      ]) {
        form.querySelector(selector).disabled = disabled;
        await element.updateComplete;
        expect(field.control('Age').readOnly).to.equal(disabled);
        await field.type('Age', 'b');
        expect([field.control('Age').value, sent()]).to.deep.equal([text, entries]);
      }
    });
  }
});
