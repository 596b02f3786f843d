import { join } from 'node:path';
import { button, column, control, expect, heading, openWith, said, visit } from '../../support/list-page.js';
import { root } from '../../tools/paths.js';

/** Runs in the page: an admin that has every part and slot, put into `#place` or that element's shadow root. */
function defineStudio({ memory }, { shadow, signedOut }) {
  const admin = (window.admin = document.createElement('acp-admin'));
  const place = document.querySelector('#place');
  (shadow ? place.attachShadow({ mode: 'open' }) : place).append(admin);
  if (place.localName === 'dialog') place.showModal();

  const ada = { id: 1, name: 'Ada' };
  let user = signedOut ? null : ada;
  admin.heading = 'Studio';
  admin.auth = { user: () => user, signIn: () => (user = ada), signOut: () => (user = null) };

  const define = (name, records, { fields, ...options }) =>
    admin.define(name, {
      ...memory(records.map((record, at) => ({ id: at + 1, ...record }))),
      fields: { id: { type: 'auto', showIn: [] }, name: { required: true }, ...fields },
      ...options,
    });
  const print = { price: 30, status: 'new', maker: 1, framed: true, size: 'S', lines: [{ item: 'Ink' }] };
  const inForms = ['create', 'edit'];
  define(
    'Prints',
    ['Fern', 'Moss', 'Reed'].map((name) => ({ ...print, name, picture: '/demo/favicon.svg' })),
    {
      pageSize: 2,
      fields: {
        name: { required: true, hint: 'Short', tooltip: 'As on the label' },
        picture: { type: 'file', accept: 'image/*' },
        price: { type: 'integer' },
        status: { options: [{ value: 'new' }, { value: 'sold', color: 'red' }] },
        maker: { to: 'Makers', input: 'combobox' },
        framed: { type: 'bool', input: 'switch', showIn: inForms },
        size: { options: ['S', 'L'], input: 'buttons', showIn: inForms },
        data: { type: 'json', showIn: inForms },
        lines: { type: 'list', of: { fields: { item: {} } }, showIn: inForms },
      },
      presets: [{ label: 'Cheap', filter: { price: { lt: 50 } } }],
      layout: [
        { tab: 'Main', fields: ['name', 'maker', 'framed', 'size', 'lines'] },
        { tab: 'Sale', fields: [{ section: 'Terms', columns: 2, fields: ['price', 'status'] }] },
        { tab: 'More', fields: ['picture', 'data'] },
      ],
    },
  );
  define('Makers', [{ name: 'Acme', city: 'Oslo', staff: 4 }, { name: 'Bolt' }], {
    fields: { city: {}, staff: { type: 'integer' } },
    inlineEdit: true,
  });
  define('Events', [{ at: '2024-03-10T10:00:00Z', name: 'Started' }], {
    fields: { at: { type: 'datetime' } },
    view: 'log',
    create: undefined,
  });
  define('Notes', [], {});
  define('Slow', [], { read: () => new Promise(() => undefined) });

  const shares = [...'ABCDEF'].map((name) => ({ name, share: 1 }));
  admin.page('Overview', {
    widgets: [
      [
        { title: 'Sold', template: 'stat', read: () => ({ value: 5, previous: 3, series: [1, 3, 5] }) },
        { title: 'Shares', template: 'donut', read: () => shares },
      ],
    ],
  });
}

/** Runs in the page: tools for looking at all that is drawn, through shadow roots. */
function addProbes() {
  window.within = (element) =>
    [...(element.shadowRoot?.children ?? []), ...element.children].flatMap((child) => [
      child,
      ...window.within(child),
    ]);
  window.drawn = () =>
    window.within(window.admin).filter((element) => element.checkVisibility({ visibilityProperty: true }));
  window.nameOf = (element) =>
    `<${element.localName} class="${element.getAttribute('class') ?? ''}"> ${element.ariaLabel ?? element.textContent.trim().slice(0, 20)}`;
  window.atRest = async () => {
    await window.admin.updateComplete;
    const hosts = [window.admin, ...window.within(window.admin)];
    for (const animation of hosts.flatMap((host) => host.shadowRoot?.getAnimations() ?? [])) {
      // A notification's life is an animation too.
      if (animation.constructor === Animation) animation.pause();
      else animation.finish();
    }
  };
}

/** `shadow` and `signedOut` go to the admin, `css` into the page, and the rest to `openPage`. */
export async function openStudio(t, { shadow, signedOut, css = '', place = 'div', ...options } = {}) {
  const page = await openWith(t, defineStudio, {
    html: `<${place} id="place"></${place}><style>body { margin: 0 } ${css}</style>`,
    data: { shadow, signedOut },
    path: '/#/prints',
    ...options,
    folders: { demo: join(root, 'demo'), ...options.folders },
  });
  await page.evaluate(addProbes);
  return page;
}

/** Waits for the admin to draw, ends its animations, and keeps its notifications from expiring. */
export const atRest = (page) => page.evaluate(() => window.atRest());

export const styleOf = (locator, property, pseudo) =>
  locator.evaluate(
    (element, [name, of]) => getComputedStyle(element, of).getPropertyValue(name),
    [property, pseudo],
  );

export const part = (scope, name) => scope.locator(`[part="${name}"]`);

/** Each scene is reached from the list of prints as a user would, calls `look`, and goes back there. */
export const scenes = {
  async list(page, look) {
    await page.getByRole('checkbox', { name: 'Select Fern' }).check();
    await expect(part(page, 'selection-bar')).toBeVisible();
    await look();
    await page.getByRole('checkbox', { name: 'Select Fern' }).press('Space');
  },
  async filter(page, look) {
    await button(page, 'Cheap').click();
    await expect(part(page, 'chip')).toBeVisible();
    await button(page, 'Filter').click();
    await expect(control(page, 'Field')).toBeFocused();
    await look();
    await page.keyboard.press('Escape');
    await button(page, 'All').click();
  },
  async form(page, look) {
    await button(page, 'Edit Fern')
      .or(page.getByRole('link', { name: 'Edit Fern' }))
      .click();
    const maker = page.getByRole('combobox', { name: 'Maker' });
    await expect(maker).toHaveValue('Acme');
    await expect(part(page, 'form-row')).toBeVisible();
    await look();
    await page.keyboard.press('Escape');
    await expect(part(page, 'sheet')).toHaveCount(0);
  },
  async question(page, look) {
    await button(page, 'Delete Moss').click();
    await expect(page.getByRole('alertdialog')).toBeVisible();
    await look();
    await page.keyboard.press('Escape');
    await expect(page.getByRole('alertdialog')).toHaveCount(0);
  },
  async import(page, look) {
    await button(page, 'Import').click();
    const file = { name: 'rows.csv', mimeType: 'text/csv', buffer: Buffer.from('Name,Price\nOak,5\n') };
    await page.getByLabel('Choose a file').setInputFiles(file);
    await expect(button(page, 'Import one row')).toBeEnabled();
    await look();
    await button(part(page, 'dialog'), 'Cancel').click();
  },
  async log(page, look) {
    await visit(page, '/events');
    await expect(column(page, 'Name')).toHaveText(['Started']);
    await page.evaluate(() => window.admin.notify('Done'));
    await expect(said(page, 'status', 'Done')).toBeVisible();
    await look();
    await button(part(page, 'toast'), 'Dismiss').click();
    await visit(page, '/prints');
  },
  async dashboard(page, look) {
    await visit(page, '/overview');
    await expect(page.getByRole('img', { name: /^Chart/ })).toBeVisible();
    await expect(page.getByRole('img', { name: /^Trend/ })).toBeVisible();
    await look();
    await visit(page, '/prints');
  },
};

export async function listShown(page) {
  await expect(heading(page, 'Prints')).toBeVisible();
  await expect(column(page, 'Maker')).toHaveText(['Acme', 'Acme']);
}

/** Goes through the scenes, and returns all that `look` lists in them, each under its scene's name. */
export async function tour(page, look, chosen = scenes) {
  const found = [];
  for (const [name, scene] of Object.entries(chosen)) {
    await listShown(page);
    await scene(page, async () => {
      await atRest(page);
      found.push(...((await look(name)) ?? []).map((entry) => `${name}: ${entry}`));
    });
  }
  return found;
}
