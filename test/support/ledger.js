import assert from 'node:assert/strict';
import { expect } from './list-page.js';

/** Runs in the page before any script. `window.leftOver()` then lists what the package has started and not ended. */
function keepLedger() {
  const entries = new Set();
  function note(what, more) {
    const caller = new Error().stack.split('\n').find((line) => line.includes('/dist/'));
    const entry = { what: `${what} ${caller?.trim()}`, ...more };
    if (caller) entries.add(entry);
    return entry;
  }
  const forget = (test) => entries.forEach((entry) => test(entry) && entries.delete(entry));
  function wrap(owner, name, wrapper) {
    const original = owner[name];
    owner[name] = function (...given) {
      return wrapper.call(this, (...passed) => original.apply(this, passed), ...given);
    };
  }

  const captures = (options) => Boolean(typeof options === 'object' ? options.capture : options);
  const outlives = (target) =>
    [window, document, document.documentElement, document.body].includes(target) ||
    target instanceof MediaQueryList;
  const listen = EventTarget.prototype.addEventListener;
  wrap(EventTarget.prototype, 'addEventListener', function (add, type, listener, options) {
    const target = this ?? window;
    if (outlives(target)) {
      const entry = note(`listener ${type}`, {
        target,
        type,
        listener,
        capture: captures(options),
        signal: options?.signal,
      });
      if (options?.once) listen.call(target, type, () => entries.delete(entry), { once: true });
    }
    return add(type, listener, options);
  });
  wrap(EventTarget.prototype, 'removeEventListener', function (remove, type, listener, options) {
    const same = { target: this ?? window, type, listener, capture: captures(options) };
    forget((entry) => Object.entries(same).every(([name, value]) => entry[name] === value));
    return remove(type, listener, options);
  });
  const queries = [];
  wrap(window, 'matchMedia', (match, text) => queries[queries.push(match(text)) - 1]);

  for (const [start, stop] of [
    ['setTimeout', 'clearTimeout'],
    ['setInterval', 'clearInterval'],
    ['requestAnimationFrame', 'cancelAnimationFrame'],
  ]) {
    wrap(window, start, (begin, work, delay) => {
      // One that is over in a moment is given that moment.
      const entry = note(`${start} ${delay ?? ''}`, {
        start,
        brief: start !== 'setInterval' && !(delay > 50),
      });
      const run = (...given) => (start === 'setInterval' || entries.delete(entry), work(...given));
      return (entry.id = begin(run, delay));
    });
    wrap(window, stop, (end, id) => (forget((entry) => entry.start === start && entry.id === id), end(id)));
  }

  for (const { name, prototype } of [MutationObserver, ResizeObserver, IntersectionObserver]) {
    wrap(prototype, 'observe', function (observe, node, options) {
      note(name, { observer: this, node });
      return observe(node, options);
    });
    for (const method of ['unobserve', 'disconnect'].filter((one) => one in prototype))
      wrap(prototype, method, function (end, ...nodes) {
        forget(({ observer, node }) => observer === this && (!nodes.length || nodes[0] === node));
        return end(...nodes);
      });
  }

  window.leftOver = (withBrief) => [
    ...[...entries]
      .filter(({ signal, brief }) => !signal?.aborted && (withBrief || !brief))
      .map(({ what }) => what),
    ...queries.filter((query) => query.onchange).map((query) => `onchange ${query.media}`),
    ...(window.subscriptions ? [`${window.subscriptions} subscriptions`] : []),
  ];
}

/** Options for a page that keeps the ledger. */
export const watched = { beforeLoad: (page) => page.addInitScript(keepLedger) };

/** Empties the page, and expects that what was running has stopped. */
export async function expectNothingLeft(page) {
  const [before, after] = await page.evaluate(async () => {
    const running = window.leftOver();
    window.removed = [...document.body.children];
    document.body.replaceChildren();
    await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
    return [running, window.leftOver()];
  });
  assert.notDeepEqual(before, []);
  assert.deepEqual(after, []);
  await expect.poll(() => page.evaluate(() => window.leftOver(true))).toEqual([]);
}
