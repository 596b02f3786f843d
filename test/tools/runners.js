import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { node } from './commands.js';

/** Calls `run` with a file for its reporter, and returns `{ passed, failed, skipped }` from it. */
function counted(run) {
  const folder = mkdtempSync(join(tmpdir(), 'acp-tally-'));
  const file = join(folder, 'tally.json');
  const succeeded = run(file);
  const written = existsSync(file) && readFileSync(file, 'utf8');
  rmSync(folder, { recursive: true });
  const counts = written ? JSON.parse(written) : { passed: 0, failed: 1, skipped: 0 };
  // A runner can fail outside any test.
  return succeeded ? counts : { ...counts, failed: counts.failed || 1 };
}

/** Runs test files with node:test. They may import TypeScript. */
export function runInNode(files) {
  const reporter = (name, to) => [`--test-reporter=${name}`, `--test-reporter-destination=${to}`];
  return counted((tally) =>
    node([
      '--import=tsx',
      '--test',
      `--test-concurrency=${Math.min(availableParallelism(), 4)}`,
      // Only to end a hang.
      '--test-timeout=900000',
      ...reporter('spec', 'stdout'),
      ...reporter('./test/tools/node-tally.js', tally),
      ...files,
    ]),
  );
}

/** Runs test files with @web/test-runner. */
export function runInBrowser(files) {
  const runner = [
    'node_modules/@web/test-runner/dist/bin.js',
    '--config=test/tools/web-test-runner.config.js',
  ];
  return counted((tally) => node([...runner, ...files], { env: { ...process.env, ACP_TALLY: tally } }));
}
