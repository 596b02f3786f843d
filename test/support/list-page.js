import { expect as quickExpect } from 'playwright/test';
import { openPage } from './page.js';

// Only to end a hang: a busy machine must not fail a test.
const PATIENCE_MS = 15_000;

export const expect = quickExpect.configure({ timeout: PATIENCE_MS });

/** Runs in the page: what a test's setup gets, beside the package's exports. */
function makeTools(ACP) {
  const reads = (window.reads = []);
  const events = (window.events = []);
  const types = 'load sort select page query open navigate navigated state error create update delete';
  for (const type of types.split(' '))
    addEventListener(`acp-${type}`, ({ detail }) => events.push([type, detail]));

  const items = (length) =>
    Array.from({ length }, (_, at) => ({ id: at + 1, name: `Item ${at + 1}`, size: (at + 1) % 3 }));

  /** `memory`, with every query noted in `reads`. */
  function backend(records) {
    const functions = ACP.memory(records);
    const read = (query, context) => (reads.push({ ...query }), functions.read(query, context));
    return { ...functions, read };
  }

  const fields = { id: { type: 'auto' }, name: {}, size: { type: 'integer' } };
  const element = (window.element = document.body.firstElementChild);
  return { ...ACP, element, reads, items, backend, fields };
}

/**
 * Opens a page and runs `setup(tools, options.data)` in it. `tools.element` is the body's first element,
 * an `<acp-admin>` unless `options.html` says otherwise.
 */
export function openWith(t, setup, { data, ...options } = {}) {
  const script = `import * as ACP from '/dist/acp.js';
    (${setup})((${makeTools})(ACP), ${JSON.stringify(data)});`;
  return openPage(t, {
    html: '<acp-admin heading="Shop"></acp-admin>',
    script,
    ...options,
    beforeLoad(page) {
      page.setDefaultTimeout(PATIENCE_MS);
      return options.beforeLoad?.(page);
    },
  });
}

const byRole = (role) => (scope, name) => scope.getByRole(role, { name, exact: true });
export const button = byRole('button');
export const link = byRole('link');
export const heading = byRole('heading');
export const control = (scope, name) => scope.getByLabel(name, { exact: true });
export const searchBox = (scope) => scope.getByRole('searchbox', { name: 'Search' });
export const pagination = (scope) => scope.getByRole('navigation', { name: 'Pagination' });
export const rows = (scope) => scope.getByRole('table').locator('tbody tr');
export const column = (scope, label) => scope.getByRole('table').locator(`td[data-label="${label}"]`);
export const said = (scope, role, text) => scope.getByRole(role).filter({ hasText: text });

/** Goes to a route, as a link pasted into the address bar does. */
export const visit = (page, route) => page.evaluate((hash) => void (location.hash = hash), route);
export const expectRoute = (page, route) => expect(page).toHaveURL((url) => url.hash === `#${route}`);

export const readsOf = (page) => page.evaluate(() => window.reads);
export const eventsOf = (page, wanted) =>
  page.evaluate(
    (name) => window.events.filter(([type]) => type === name).map(([, detail]) => detail),
    wanted,
  );

export async function search(scope, text) {
  await searchBox(scope).fill(text);
  await searchBox(scope).press('Enter');
}

export async function deleteRow(page, name) {
  // A list that is being read again may move the record to another row.
  await expect(page.locator('table[aria-busy=true]')).toHaveCount(0);
  await button(page, `Delete ${name}`).click();
  await expect(page.getByRole('alertdialog')).toContainText(name);
  await button(page.getByRole('alertdialog'), 'Delete').click();
}

export const filterEditor = (page) => page.getByRole('dialog', { name: 'Filter' });

/** `values` maps a control's label to its text, to several tags, or to `true` for a choice to tick. */
export async function addFilter(page, field, condition, values = {}) {
  const editor = filterEditor(page);
  await button(page, 'Filter').click();
  await control(editor, 'Field').selectOption({ label: field });
  await control(editor, 'Condition').selectOption({ label: condition });
  for (const [label, value] of Object.entries(values)) {
    const input = control(editor, label);
    if (value === true) await input.check();
    else if (value.option) await input.selectOption({ label: value.option });
    else if (!Array.isArray(value)) await input.fill(value);
    else
      for (const tag of value) {
        await input.fill(tag);
        await input.press('Enter');
      }
  }
  await button(editor, 'Apply').click();
}
