import assert from 'node:assert/strict';
import { openContext } from './browser.js';
import { engine } from './engine.js';
import { adaptToFirefox } from './firefox.js';
import { serveSite } from './site.js';

function reportViolations() {
  addEventListener('securitypolicyviolation', ({ violatedDirective, blockedURI, sample, sourceFile }) => {
    window.reportViolation(`CSP violation: ${violatedDirective} ${blockedURI} ${sample} ${sourceFile}`);
  });
}

/** Waits for events that the page has queued. Not by a timer, which a test may have stopped. */
function drainEvents() {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(null);
  return new Promise((resolve) => (port1.onmessage = () => resolve()));
}

/**
 * Opens a page in a fresh browser context. Test `t` fails on an uncaught error or a CSP violation in it.
 * Options other than these go to `serveSite`.
 *
 * @param {import('node:test').TestContext} t
 * @param {object} [options]
 * @param {string} [options.path] Where to start on the site.
 * @param {string} [options.url] Opens this and serves nothing.
 * @param {{ width: number, height: number }} [options.viewport]
 * @param {string} [options.timezoneId]
 * @param {string} [options.lang] The page's `lang` and the browser's locale.
 * @param {'light' | 'dark'} [options.colorScheme]
 * @param {import('playwright').BrowserContextOptions} [options.context] Such as `hasTouch`.
 * @param {(page: import('playwright').Page) => unknown} [options.beforeLoad] For routes and listeners.
 * @returns {Promise<import('playwright').Page>}
 */
export async function openPage(t, options = {}) {
  const { viewport = { width: 1440, height: 900 }, timezoneId = 'UTC', lang, colorScheme } = options;
  const settings = { viewport, timezoneId, locale: lang ?? 'en-US', colorScheme, ...options.context };
  const context = await openContext(settings);
  const problems = [];

  t.after(async () => {
    // A page that is closing or navigating has nothing more to say.
    await Promise.allSettled(context.pages().map((page) => page.evaluate(drainEvents)));
    await context.close();
    assert.deepEqual(problems, [], `The page reported:\n${problems.join('\n')}`);
  });
  context.on('weberror', (event) => problems.push(event.error().stack || String(event.error())));
  await context.exposeFunction('reportViolation', (violation) => void problems.push(violation));
  await context.addInitScript(reportViolations);

  const page = await context.newPage();
  if (engine === 'firefox') adaptToFirefox(page);
  await options.beforeLoad?.(page);
  await page.goto(options.url ?? (await serveSite(t, options)) + (options.path ?? '/'));
  return page;
}
