// npm test [-- lint types manifest unit elements e2e engines docs backends package test/e2e/a.test.js test/unit/model --no-build]
import { join, resolve, sep } from 'node:path';
import { parseArgs } from 'node:util';
import { startNpm } from './commands.js';
import { installMissing } from './install.js';
import { filesUnder, root } from './paths.js';
import { runInBrowser, runInNode } from './runners.js';

const checks = { lint: ['lint'], types: ['types'], manifest: ['manifest', '--', '--check'] };
const kinds = {
  elements: runInBrowser,
  unit: runInNode,
  e2e: runInNode,
  engines: runInNode,
  docs: runInNode,
  backends: runInNode,
  package: runInNode,
};

const { values, positionals } = parseArgs({
  options: { 'no-build': { type: 'boolean' } },
  allowPositionals: true,
});
const everything = positionals.length === 0;
const wanted = everything ? [...Object.keys(checks), ...Object.keys(kinds)] : positionals;

const total = { passed: 0, failed: 0, skipped: 0 };
const failures = [];

function fail(reason) {
  total.failed++;
  failures.push(reason);
}

/** Runs an npm script. It counts only when it fails, so that the passes are all real tests. */
async function script(name, args) {
  console.log(`\n== ${name}`);
  const succeeded = await startNpm(['run', '--silent', ...args]);
  if (!succeeded) fail(name);
  return succeeded;
}

const testsOf = (kind) => filesUnder(join(root, 'test', kind), '.test.js');

/** The test files meant by a kind, a folder or a file. */
function filesFor(name) {
  if (name in kinds) return testsOf(name);
  const path = resolve(process.env.INIT_CWD ?? '', name);
  return Object.keys(kinds)
    .flatMap(testsOf)
    .filter((file) => file === path || file.startsWith(path + sep));
}

async function runAll() {
  const chosen = new Set();
  for (const name of wanted.filter((name) => !(name in checks))) {
    const files = filesFor(name);
    if (files.length === 0) fail(`no tests in "${name}"`);
    for (const file of files) chosen.add(file);
  }
  const chosenOf = (kind) => testsOf(kind).filter((file) => chosen.has(file));

  installMissing();
  if (chosenOf('backends').length > 0) installMissing(join(root, 'test/backends'));
  // Once, before test files that run side by side would each install one.
  if (chosen.size > chosenOf('unit').length) (await import('./find-browser.js')).findBrowser();

  const usesBuild = (kind) =>
    ['e2e', 'engines', 'docs', 'backends'].includes(kind) && chosenOf(kind).length > 0;
  const needsBuild = !values['no-build'] && Object.keys(kinds).some(usesBuild);
  const whole = everything || usesBuild('backends') || usesBuild('docs');
  const built =
    !needsBuild || (await script('build', whole ? ['build'] : ['build', '--', '--only=browser,iife']));
  const checking = wanted.filter((name) => name in checks).map((name) => script(name, checks[name]));

  for (const [kind, run] of Object.entries(kinds)) {
    // The elements' tests take one core, so the checks run beside them.
    if (kind !== 'elements') await Promise.all(checking);
    const files = chosenOf(kind);
    if (files.length === 0 || (usesBuild(kind) && !built)) continue;
    console.log(`\n== ${kind}`);
    const counts = run(files);
    for (const outcome of Object.keys(total)) total[outcome] += counts[outcome];
    if (counts.failed > 0) failures.push(kind);
  }
}

await runAll().catch((error) => fail(error.message));

if (failures.length > 0) console.log(`\nFailed: ${failures.join('; ')}`);
console.log(
  `\n${total.passed} passed, ${total.failed} failed${total.skipped ? `, ${total.skipped} skipped` : ''}`,
);
process.exitCode = total.failed > 0 ? 1 : 0;
