/* global backend */
import { expect as strictExpect } from 'playwright/test';
import { openPage } from './page.js';

export { accessibilityFaults } from './list-axe.js';

/** Retrying assertions. The limit only ends a hang. */
export const expect = strictExpect.configure({ timeout: 10_000 });

/** Runs in the page. A backend that logs its calls, and can be told to hold or fail the next one. */
function makeBackend(rows) {
  const find = (id) => rows.find((row) => row.id === id);
  const backend = { rows, calls: [], events: [], next: {}, held: [] };
  backend.gate = () => new Promise((resolve) => backend.held.push(resolve));
  const logged =
    (name, work) =>
    async (...args) => {
      const { changes, previous } = args.at(-1);
      const [key, record] = name === 'create' ? [undefined, args[0]] : args.slice(0, -1);
      backend.calls.push(structuredClone({ name, key, record, changes, previous }));
      const { hold, error } = backend.next[name] ?? {};
      backend.next[name] = undefined;
      if (hold) await backend.gate();
      if (error) throw Object.assign(new Error(), error);
      return structuredClone(work(...args));
    };
  backend.functions = {
    read: logged('read', () => rows),
    readOne: logged('readOne', (id) => find(id) ?? null),
    create: logged('create', (record) => rows[rows.push({ id: 100 + rows.length, ...record }) - 1]),
    update: logged('update', (id, record) => (rows[rows.indexOf(find(id))] = record)),
    delete: logged('delete', (id) => void rows.splice(rows.indexOf(find(id)), 1)),
  };
  for (const type of ['acp-create', 'acp-update', 'acp-delete', 'acp-error']) {
    addEventListener(type, () => backend.events.push(type));
  }
  return backend;
}

/**
 * Opens an admin with the collections People and Teams, and returns what a user can do with its form.
 * Options other than those named go to `openPage`.
 *
 * @param {import('node:test').TestContext} t
 * @param {object | Function} config People's options. A function runs in the page, and gets the package's
 *   exports and `backend`. It may also give `rows`, for values that JSON cannot carry.
 * @param {object[]} rows
 * @param {{ at?: string, attributes?: string }} [options] The first route, and the admin's attributes.
 */
export async function openForm(t, config, rows, { at = '/people/1/edit', attributes = '', ...options } = {}) {
  const parsed = (value) => `JSON.parse(${JSON.stringify(JSON.stringify(value))})`;
  const script = `
    import * as acp from '/dist/acp.js';
    const backend = (window.backend = (${makeBackend})(${parsed(rows)}));
    const makeConfig = ${typeof config === 'function' ? config : `() => ${parsed(config)}`};
    backend.rows.push(...(makeConfig({ ...acp, backend }).rows ?? []));
    window.configure = () => {
      const { rows, ...config } = makeConfig({ ...acp, backend });
      document.querySelector('acp-admin').collections = [
        { name: 'People', singular: 'Person', local: true, ...backend.functions, ...config },
        { name: 'Teams', local: true, read: () => [{ id: 7, name: 'Red' }] },
      ];
    };
    configure();`;
  const html = `<acp-admin heading="Shop" ${attributes}></acp-admin>`;
  const page = await openPage(t, { html, script, path: `/#${at}`, ...options });
  page.setDefaultTimeout(10_000);
  const sheet = page.getByRole('dialog');
  const question = page.getByRole('alertdialog');
  const calls = (name) => page.evaluate((name) => backend.calls.filter((call) => call.name === name), name);
  const form = {
    page,
    sheet,
    question,
    calls,
    control: (label) => sheet.getByLabel(label, { exact: true }),
    button: (name) => sheet.locator('form, header').getByRole('button', { name, exact: true }),
    press: (name) => form.button(name).click(),
    answer: (name) => question.getByRole('button', { name, exact: true }).click(),
    status: (text) => page.getByRole('status').filter({ hasText: text }),
    alert: (text) => page.getByRole('alert').filter({ hasText: text }),
    rows: () => page.evaluate(() => backend.rows),
    events: () => page.evaluate(() => backend.events),
    /** Makes the next call of a data function wait (`hold`), throw (`error`), or both. */
    next: (name, plan) => page.evaluate(([name, plan]) => void (backend.next[name] = plan), [name, plan]),
    held: () => expect.poll(() => page.evaluate(() => backend.held.length)).toBeGreaterThan(0),
    async release() {
      await form.held();
      await page.evaluate(() => backend.held.splice(0).forEach((resolve) => resolve()));
    },
    /** Replaces a control's text by key presses. */
    async type(label, text) {
      await form.control(label).press('ControlOrMeta+a');
      await (text ? page.keyboard.type(text) : page.keyboard.press('Delete'));
    },
    /** Saves, waits for the sheet to close, and returns the last write. */
    async save(name = 'Save') {
      await form.press(name);
      await expect(sheet).toBeHidden();
      return page.evaluate(() => backend.calls.findLast(({ name }) => /create|update/.test(name)));
    },
    async refuses(label, message) {
      await expect(form.control(label)).toHaveAttribute('aria-invalid', 'true');
      await expect(form.control(label)).toHaveAccessibleDescription(message);
    },
  };
  return form;
}
