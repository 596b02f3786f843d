import { button, expect, openWith, said } from './list-page.js';

/** Runs in the page. `table(name, records, options)` defines a collection whose calls are logged and can be made to fail. */
function makeTable({ element, memory }) {
  Object.assign(window, { calls: [], failing: {} });
  return (name, records, options) => {
    const functions = memory(records);
    const logged = ['read', 'readOne', 'readMany', 'create', 'update', 'delete'].map((operation) => [
      operation,
      async (...args) => {
        const call = `${name}.${operation}`;
        const sent = operation === 'update' ? [args[0], args[2].changes] : [args[0]];
        window.calls.push([call, ...structuredClone(sent)]);
        const { when = '', ...error } = window.failing[call] ?? {};
        if (error.message && JSON.stringify(sent).includes(when)) throw Object.assign(new Error(), error);
        return functions[operation](...args);
      },
    ]);
    const config = { name, ...Object.fromEntries(logged), ...options };
    element.define?.(name, config);
    return config;
  };
}

/** As `openWith`, with `table` among the tools. */
export const openTables = (t, setup, route, options) =>
  openWith(t, `(tools, data) => (${setup})({ ...tools, table: (${makeTable})(tools) }, data)`, {
    path: `/#${route}`,
    // axe-core would measure the contrast of what is still fading in.
    context: { reducedMotion: 'reduce' },
    ...options,
  });

/** Makes calls such as 'Books.update' throw `error`, or only those whose JSON holds `error.when`. */
export const failing = (page, calls) => page.evaluate((all) => void (window.failing = all), calls);

/** The calls that match a pattern. All calls so far are then forgotten. */
export const takeCalls = async (page, pattern = /create|update|delete/) =>
  (await page.evaluate(() => window.calls.splice(0))).filter(([call]) => pattern.test(call));

const byRole = (role) => (scope, name) => scope.getByRole(role, { name, exact: true });
export const combobox = byRole('combobox');
export const group = byRole('group');
export const option = (scope, name) => byRole('option')(scope.getByRole('listbox'), name);
export const options = (scope) => scope.getByRole('listbox').getByRole('option');

export async function pick(scope, label, search, name = search) {
  await combobox(scope, label).fill(search);
  await option(scope, name).click();
}

/** Saves, and waits for the form to close. */
export async function save(page) {
  await button(page, 'Save').click();
  await expect(button(page, 'Cancel')).toBeHidden();
  await expect(said(page, 'status', /Saved|Created/).last()).toBeVisible();
}
