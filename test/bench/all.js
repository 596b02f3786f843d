// npm run bench [-- peers profile bytes scale leaks latency scroll server import]
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { startNpm } from '../tools/commands.js';
import { installMissing } from '../tools/install.js';
import { check } from './report.js';

const known = ['peers', 'profile', 'bytes', 'scale', 'leaks', 'latency', 'scroll', 'server', 'import'];
const chosen = process.argv.length > 2 ? process.argv.slice(2) : known;
const unknown = chosen.find((name) => !known.includes(name));
if (unknown) {
  console.error(`"${unknown}" is not a benchmark. Choose from: ${known.join(', ')}.`);
  process.exit(2);
}

installMissing();
if (!(await startNpm(['run', '--silent', 'build', '--', '--only=browser,bundler']))) process.exit(1);
for (const name of chosen) {
  console.log(`\n== ${name}\n`);
  const { status } = spawnSync(process.execPath, [join(import.meta.dirname, `${name}.js`)], {
    stdio: 'inherit',
  });
  check(status === 0, `see "${name}" above`);
}
