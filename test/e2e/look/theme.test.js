import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import postcss from 'postcss';
import { accessibilityFaults } from '../../support/list-axe.js';
import { button, column, control, expect, rows, searchBox, visit } from '../../support/list-page.js';
import { openPage } from '../../support/page.js';
import { filesUnder, root } from '../../tools/paths.js';
import { parts, slots, tokens } from './documented.js';
import { listShown, openStudio, part, scenes, styleOf, tour } from './studio.js';

const read = (file) => readFileSync(file, 'utf8');
const namesIn = (text, pattern) => [...new Set(text.match(pattern))].sort();

/** Runs in the page: the lowest contrast of each use of the accent, over a grid of 216 colours and the greys. */
function lowestContrasts() {
  const pixel = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
  function luminance(...layers) {
    for (const colour of layers) {
      pixel.fillStyle = colour;
      pixel.fillRect(0, 0, 1, 1);
    }
    const [red, green, blue] = [...pixel.getImageData(0, 0, 1, 1).data]
      .map((byte) => byte / 255)
      .map((value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4));
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
  }
  const all = window.drawn();
  const find = (selector) => getComputedStyle(all.find((one) => one.matches(selector)));
  const uses = [
    ['.primary', '.primary'],
    ['.logo', '.logo'],
    ['.marked td:not(.name, .actions) a', '.marked'],
    ['.marked .none, .marked .quiet', '.marked'],
    ['.number[aria-current]', '.number[aria-current]'],
    ['.selection-bar .all, .selection-bar span', '.selection-bar'],
    ['.links [aria-current] .icon', '.sidebar'],
  ].map(([text, ground]) => ({ use: text, text: find(text), ground: find(ground), ratio: Infinity }));

  const steps = [0, 51, 102, 153, 204, 255];
  const colours = steps.flatMap((red) => steps.flatMap((green) => steps.map((blue) => [red, green, blue])));
  // Around these, black and white text change places.
  const greys = Array.from({ length: 12 }, (_, at) => Array(3).fill(112 + at));
  for (const accent of [...colours, ...greys].map((colour) => `rgb(${colour.join(', ')})`)) {
    window.admin.style.setProperty('--acp-accent', accent);
    if (uses[0].ground.backgroundColor !== accent) throw new Error(`${accent} did not apply.`);
    for (const use of uses) {
      const pair = [luminance(use.text.color) + 0.05, luminance(use.ground.backgroundColor) + 0.05];
      const ratio = Math.max(...pair) / Math.min(...pair);
      if (ratio < use.ratio) Object.assign(use, { ratio, accent });
    }
  }
  return uses.map(({ use, ratio, accent }) => ({ use, ratio, accent }));
}

/** For each token but the density, a value that nothing else has. */
const marks = Object.fromEntries(
  tokens
    .filter((token) => token !== '--acp-density')
    .map((token, at) => {
      const sizes = { 'font-size': 15, radius: 3, gutter: 21, 'control-height': 35, 'log-row-height': 43 };
      const size = {
        ...sizes,
        'row-height': 47,
        'chart-height': 211,
        'sidebar-width': 233,
        'sheet-width': 517,
      };
      const name = token.replace('--acp-', '');
      const colour = `rgb(${at * 8}, 77, ${250 - at * 8})`;
      if (name in size) return [token, `${size[name]}px`];
      if (name.endsWith('font')) return [token, `marked-${name}`];
      return [token, name === 'shadow' ? `${colour} 1px 2px 3px 0px` : colour];
    }),
);

/** Where each token must show: scene, selector, property, and perhaps a pseudo-element. */
const effects = {
  accent: ['list', '.primary', 'background-color'],
  'on-accent': ['list', '.primary', 'color'],
  link: ['list', 'td[data-label=Maker] a', 'color'],
  surface: ['list', 'acp-table', 'background-color'],
  canvas: ['list', '.sidebar', 'background-color'],
  text: ['list', 'td[data-label=Price]', 'color'],
  muted: ['list', 'th', 'color'],
  border: ['list', 'td', 'border-bottom-color'],
  'input-border': ['list', '.search input', 'border-top-color'],
  font: ['list', 'td', 'font-family'],
  'font-size': ['list', 'td', 'font-size'],
  radius: ['list', '.primary', 'border-radius'],
  gutter: ['list', '.toolbar', 'padding-left'],
  'row-height': ['list', 'td', 'height'],
  'control-height': ['list', '.primary', 'height'],
  'sidebar-width': ['list', '.sidebar', 'width'],
  'sheet-width': ['form', '.sheet', 'width'],
  'mono-font': ['form', '.code', 'font-family'],
  raised: ['question', 'dialog', 'background-color'],
  shadow: ['question', 'dialog', 'box-shadow'],
  backdrop: ['question', 'dialog', 'background-color', '::backdrop'],
  danger: ['question', '.danger', 'background-color'],
  'log-row-height': ['log', 'td', 'height'],
  success: ['log', '.toast > .icon', 'color'],
  'chart-height': ['dashboard', '.chart', 'height'],
};

/** Runs in the page: the opaque colours on a canvas. */
function coloursOn(canvas) {
  const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
  const colours = new Set();
  for (let at = 0; at < data.length; at += 4)
    if (data[at + 3] === 255) colours.add(`rgb(${data[at]}, ${data[at + 1]}, ${data[at + 2]})`);
  return [...colours];
}

describe('a theme', () => {
  it('has every token, part and slot of the source in the manual, and no other', () => {
    const source = filesUnder(join(root, 'src'), '.ts').map(read).join('\n');
    assert.deepEqual(namesIn(source, /--acp-[\w-]+/g), tokens);
    const partNames =
      /(?<=\bpart=(?:"|\$\{[^}']*')|\bpart: '|\('part', '|\bmakePart\('\w+', ')[\w-]+(?=["'])/g;
    const drawing = ['ui', 'inputs', 'elements'].flatMap((layer) =>
      filesUnder(join(root, 'src', layer), '.ts'),
    );
    assert.deepEqual(namesIn(drawing.map(read).join('\n'), partNames), parts);
    // The admin fills that one itself.
    assert.deepEqual(namesIn(source, /(?<=<slot name=")(?!sign-in-form)[\w-]+/g), slots);
  });

  it('shows each token, reaches each part from the page, and fills each slot', async (t) => {
    const declarations = Object.entries(marks).map(([token, value]) => `${token}: ${value};`);
    const rules = parts.map((name, at) => `acp-admin::part(${name}) { scroll-margin-left: ${at + 1}px }`);
    const css = `body { ${declarations.join('')} } ${rules.join('')}`;
    const page = await openStudio(t, { css, signedOut: true });
    const fill = (slot) =>
      window.admin.append(Object.assign(document.createElement('b'), { slot, textContent: `Own ${slot}` }));
    const [shown, reached, filled] = [{}, new Set(), new Set()];

    async function look(scene) {
      for (const [name, [where, selector, ...property]] of Object.entries(effects))
        if (where === scene)
          shown[`--acp-${name}`] = await styleOf(page.locator(selector).first(), ...property);
      if (scene === 'dashboard') {
        const painted = await page.locator('canvas').evaluate(coloursOn);
        for (const token of tokens.filter((name) => /chart-\d/.test(name)))
          shown[token] = painted.find((colour) => colour === marks[token]);
      }
      const found = await page.evaluate(() =>
        window
          .within(window.admin)
          .flatMap((one) => [...one.part].map((name) => [name, getComputedStyle(one).scrollMarginLeft])),
      );
      for (const [name] of found) reached.add(name);
      for (const slot of await page
        .locator('b[slot]:visible')
        .evaluateAll((all) => all.map((one) => one.slot)))
        filled.add(slot);
      return found.filter(([name, mark]) => mark !== `${parts.indexOf(name) + 1}px`).map(([name]) => name);
    }
    const at = (route, shows) => async (_page, then) => {
      await visit(page, route);
      await expect(shows.first()).toBeVisible();
      await then();
      await visit(page, '/prints');
    };

    await expect(button(page, 'Sign in')).toBeVisible();
    for (const slot of ['brand', 'nav', 'sign-in', 'toolbar']) await page.evaluate(fill, slot);
    assert.deepEqual(await look(), []);
    await control(page, 'Username or email').fill('ada');
    await control(page, 'Password').fill('secret');
    await page.keyboard.press('Enter');
    const rest = {
      async cell(_page, then) {
        await visit(page, '/makers');
        await column(page, 'City').first().dblclick();
        await expect(part(page, 'cell-editor')).toBeVisible();
        await then();
        await page.keyboard.press('Escape');
        await visit(page, '/prints');
      },
      notice: at('/prints?sort=nothing', part(page, 'notice')),
      state: at('/notes', part(page, 'state')),
      skeleton: at('/slow', part(page, 'skeleton')),
    };
    assert.deepEqual(await tour(page, look, { ...scenes, ...rest }), [], 'Parts that the page cannot reach');
    for (const slot of ['empty', 'loading']) await page.evaluate(fill, slot);
    const own = {
      empty: at('/notes', page.getByText('Own empty')),
      loading: at('/slow', page.getByText('Own loading')),
    };
    await tour(page, look, own);

    assert.deepEqual(shown, marks);
    assert.deepEqual([...reached].sort(), parts);
    assert.deepEqual([...filled].sort(), slots);
  });

  it('keeps AA contrast with any accent, light and dark', async (t) => {
    const page = await openStudio(t);
    await listShown(page);
    await page.getByRole('checkbox', { name: 'Select Fern' }).check();
    await expect(part(page, 'selection-bar')).toBeVisible();
    for (const colorScheme of ['light', 'dark']) {
      await page.emulateMedia({ colorScheme });
      const low = (await page.evaluate(lowestContrasts)).filter(({ ratio }) => ratio < 4.5);
      assert.deepEqual(low, [], colorScheme);
    }
  });

  it('has a compact density, with the same text and controls of 24 px or more', async (t) => {
    const page = await openStudio(t);
    await listShown(page);
    async function sizesAt(density) {
      await page.evaluate((value) => document.body.style.setProperty('--acp-density', value), density);
      const heights = [rows(page).first(), searchBox(page), button(page, 'New print')].map(async (one) =>
        Math.round((await one.boundingBox()).height),
      );
      return [...(await Promise.all(heights)), await styleOf(rows(page).first(), 'font-size')];
    }
    assert.deepEqual(await sizesAt(1), [40, 32, 32, '14px']);
    assert.deepEqual((await sizesAt(0.5)).slice(1), [24, 24, '14px']);
    assert.deepEqual(await sizesAt(0.8), [32, 26, 26, '14px']);
    const { list, form } = scenes;
    assert.deepEqual(await tour(page, () => accessibilityFaults(page), { list, form }), []);
  });
});

describe('the demo’s second theme', () => {
  it('is made of documented tokens and parts, and its own content for a slot', () => {
    const css = read(join(root, 'demo/almanac.css'));
    const unknown = (pattern, known) => namesIn(css, pattern).filter((name) => !known.includes(name));
    assert.deepEqual(unknown(/--[\w-]+/g, tokens), []);
    assert.deepEqual(unknown(/(?<=::part\()[\w-]+/g, parts), []);
    const selectors = new Set();
    postcss.parse(css).walkRules((rule) => rule.selectors.forEach((one) => selectors.add(one)));
    assert.deepEqual(
      [...selectors].filter((selector) => !/^&::part\([\w-]+\)$/.test(selector)),
      ["[data-look='almanac'] acp-admin", '.almanac-brand', 'svg'],
    );
  });

  it('is chosen in the sidebar, and is accessible, light and dark', async (t) => {
    const page = await openPage(t, {
      folders: { demo: join(root, 'demo') },
      path: '/demo/index.html#/featured',
    });
    await control(page, 'Theme').selectOption('Almanac');
    await expect(page.locator('.almanac-brand')).toBeVisible();
    await expect(part(page, 'sidebar')).toHaveCSS('background-color', 'rgb(29, 51, 38)');
    await expect(button(page, 'Reorder Autumn table')).toBeVisible();
    for (const colorScheme of ['light', 'dark']) {
      await page.emulateMedia({ colorScheme });
      assert.deepEqual(await accessibilityFaults(page), [], colorScheme);
    }
  });
});
