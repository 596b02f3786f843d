import { it } from 'node:test';

/**
 * Runs end-to-end test files in Firefox, or skips with a reason if there is none.
 * They share this process, and so one browser, which takes longer to start than most of them take to run.
 */
export async function runInFirefox(...names) {
  // Before the helpers are loaded, which read it once.
  process.env.ACP_ENGINE = 'firefox';
  const { needsFirefox } = await import('../support/firefox.js');
  const { skip } = needsFirefox();
  if (skip) return void it(`${names.join(', ')} in Firefox`, { skip });
  for (const name of names) await import(`../e2e/${name}.test.js`);
}
