import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { openPage } from '../support/page.js';

/** Opens a page for a stand-in test and ends that test. */
async function openAndEnd(script) {
  const hooks = [];
  await openPage({ after: (hook) => hooks.push(hook) }, { script });
  await Promise.all(hooks.map((hook) => hook()));
}

describe('every browser test fails', () => {
  for (const [cause, script, message] of [
    ['an uncaught error', `throw new Error('thrown')`, /thrown/],
    ['an unhandled rejection', `Promise.reject(new Error('rejected'))`, /rejected/],
    ['a style attribute', `document.createElement('p').setAttribute('style', 'top: 0')`, /style-src/],
    ['untrusted HTML', `try { document.body.innerHTML = '<b>' } catch {}`, /require-trusted-types-for/],
    ['an unlisted policy', `try { trustedTypes.createPolicy('other', {}) } catch {}`, /: trusted-types/],
  ]) {
    it(`on ${cause}`, () => assert.rejects(openAndEnd(script), message));
  }
});
