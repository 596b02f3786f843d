import { expect, fixture, html } from '@open-wc/testing';
import { AsyncDirective, directive } from 'lit/async-directive.js';
import { until } from '../support/form-harness.js';

describe("a user's template in a cell", () => {
  const listening = new Set();
  const live = directive(
    class extends AsyncDirective {
      render(name) {
        listening.add(this);
        return (this.name = name);
      }
      disconnected() {
        listening.delete(this);
      }
      reconnected() {
        listening.add(this);
      }
    },
  );
  const config = {
    fields: { id: {}, name: { render: (name) => (name === 'plain' ? name : html`<b>${live(name)}</b>`) } },
  };
  const recordsOf = (...names) => names.map((name, id) => ({ id, name }));

  it('hears when its row, its content or its table goes, and when the table is back', async () => {
    const table = await fixture(
      html`<acp-table .config=${config} .records=${recordsOf('a', 'b', 'c')}></acp-table>`,
    );
    const parent = table.parentNode;
    async function expectListening(...names) {
      await table.updateComplete;
      expect([...listening].map(({ name }) => name)).to.have.members(names);
    }
    await until(() => listening.size);
    await expectListening('a', 'b', 'c');
    table.records = recordsOf('d', 'plain');
    await expectListening('d');
    table.remove();
    await expectListening();
    parent.append(table);
    await expectListening('d');
  });
});
