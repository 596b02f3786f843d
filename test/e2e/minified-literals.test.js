import assert from 'node:assert/strict';
import { before, describe, it } from 'node:test';
import { runInNewContext } from 'node:vm';
import config from '../../vite.config.ts';
import { openPage } from '../support/page.js';

/** The strings of a tagged template, after the build has minified it. */
async function minified(literal) {
  const [plugin] = config({ mode: 'browser' }).plugins;
  const result = await plugin.transform.call({ error: assert.fail }, literal, '/a.ts');
  const tag = (strings) => Array.from(strings);
  return runInNewContext(result?.code ?? literal, { css: tag, html: tag });
}

const styles = `
  :host {
    display: block;
    container: host / inline-size;
    color-scheme: light dark;
    --accent: light-dark(#2563eb, #93c5fd);
    --gap: 4px;
  }
  :host(:state(on)) p { font-weight: 700; }
  p {
    color: light-dark(rgb(10 20 30), rgb(200 210 220));
    background: color-mix(in oklab, var(--accent) 12%, transparent);
    border-inline-start: 1px solid oklch(from var(--accent) calc(l - 0.1) c h / 50%);
    border-start-end-radius: 6px;
    padding-inline: calc(var(--gap) * 2 + 1px) 3px;
    text-align: end;
    & b { margin-inline-start: 5px; }
    &:dir(rtl) { scale: -1 1; }
    &::after { content: '…'; }
    @container host (width < 600px) { display: grid; }
    line-height: 2;
  }`;

function computedWith(text) {
  const host = document.createElement('test-host');
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(text);
  host.attachShadow({ mode: 'open' }).adoptedStyleSheets = [sheet];
  const p = host.shadowRoot.appendChild(document.createElement('p'));
  const b = p.appendChild(document.createElement('b'));
  document.body.replaceChildren(host);
  return [getComputedStyle(p), getComputedStyle(p, '::after'), getComputedStyle(b)].map((style) =>
    Object.fromEntries(
      [...style].filter((name) => !name.startsWith('--')).map((name) => [name, style.getPropertyValue(name)]),
    ),
  );
}

const script = `customElements.define('test-host', class extends HTMLElement {
  states = this.attachInternals().states.add('on');
});`;

describe('minified CSS', () => {
  let small;
  before(async () => ([small] = await minified(`css\`${styles}\``)));

  it('is smaller, with nothing lowered', () => {
    assert.doesNotMatch(small, /\n|lightningcss|left|right/);
    assert.match(small, /light-dark\(/);
  });

  for (const [name, options] of Object.entries({
    'wide and light': {},
    'narrow, dark and right to left': {
      viewport: { width: 390, height: 800 },
      colorScheme: 'dark',
      dir: 'rtl',
    },
  })) {
    it(`computes as the source does: ${name}`, async (t) => {
      const page = await openPage(t, { script, ...options });
      const expected = await page.evaluate(computedWith, styles);
      assert.equal(expected[0]['font-weight'], '700');
      assert.deepEqual(await page.evaluate(computedWith, small), expected);
    });
  }

  it('keeps interpolated sheets in their places', async () => {
    const literal = 'css`\n  ${1}\n  a { top: 0; }\n  ${2}\n  b { top: 1px; }\n`';
    assert.deepEqual(await minified(literal), ['', 'a{top:0}', 'b{top:1px}']);
  });

  it('is left alone around an interpolation inside a rule', async () => {
    assert.deepEqual(await minified('css`a { ${1} top: calc(${2} * 2); }`'), [
      'a { ',
      ' top: calc(',
      ' * 2); }',
    ]);
  });

  it('is left alone when it holds a JavaScript escape', async () => {
    assert.deepEqual(await minified('css`a { content: "\\u2014"; }`'), ['a { content: "—"; }']);
  });
});

describe('minified HTML', () => {
  it('keeps fragments, bindings, empty attributes and the space between words', async () => {
    const literal =
      'html`<td\n  title=""\n  .ariaLabel=${1}\n  ?hidden=${2} ${3}\n>\n  <b>${4}</b>\n  <i>a&nbsp;${5}: ${6};</i></td>`';
    assert.equal(
      (await minified(literal)).join('$'),
      '<td title="" .ariaLabel="$" ?hidden="$" $> <b>$</b> <i>a&nbsp;$: $;</i></td>',
    );
  });
});
