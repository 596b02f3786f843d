import { esbuildPlugin } from '@web/dev-server-esbuild';
import { defaultReporter } from '@web/test-runner';
import { playwrightLauncher } from '@web/test-runner-playwright';
import { writeFileSync } from 'node:fs';
import { Server } from 'node:net';
import { join } from 'node:path';
import { launchOptions } from './find-browser.js';
import { root } from './paths.js';
import { listen, loopback } from './serve.js';

// The runner's own search for a port starts at 8000, where two runs at once collide.
const { server } = await listen();
const { port } = server.address();
server.close();

// Told to use loopback, the runner listens on every interface.
const listenAnywhere = Server.prototype.listen;
Server.prototype.listen = function (options, ...rest) {
  return listenAnywhere.call(this, options?.port === port ? { port, host: loopback } : options, ...rest);
};

const testsIn = (suite) => (suite ? [...suite.tests, ...suite.suites.flatMap(testsIn)] : []);

/** Writes `{ passed, failed, skipped }` as JSON to the file that `npm test` names. */
const tally = {
  onTestRunFinished({ sessions }) {
    const counts = { passed: 0, failed: 0, skipped: 0 };
    for (const { testFile, testResults, errors } of sessions) {
      const tests = testsIn(testResults);
      for (const test of tests) counts[test.skipped ? 'skipped' : test.passed ? 'passed' : 'failed']++;
      if (tests.length === 0) console.error(`${testFile} ran no tests.`);
      if (tests.length === 0 || errors.length > 0) counts.failed++;
    }
    if (process.env.ACP_TALLY) writeFileSync(process.env.ACP_TALLY, JSON.stringify(counts));
  },
};

export default {
  rootDir: root,
  hostname: loopback,
  port,
  // Lit's production build, as shipped.
  nodeResolve: { exportConditions: ['browser', 'production'] },
  plugins: [esbuildPlugin({ ts: true, target: 'es2022', tsconfig: join(root, 'tsconfig.json') })],
  browsers: [playwrightLauncher({ product: 'chromium', launchOptions: launchOptions() })],
  // Real key presses go to the page that has the focus.
  concurrency: 1,
  // In a terminal the runner would clear what earlier steps printed.
  staticLogging: true,
  reporters: [defaultReporter({ reportTestProgress: false }), tally],
  // These only end a hang, so they leave room for a busy machine.
  browserStartTimeout: 120_000,
  testsStartTimeout: 120_000,
  testsFinishTimeout: 600_000,
  testFramework: { config: { timeout: 20_000 } },
};
