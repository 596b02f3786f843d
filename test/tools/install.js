import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { npm } from './commands.js';
import { root } from './paths.js';

const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'));

function isInstalled([folder, { version, optional }]) {
  const file = join(root, folder, 'package.json');
  return existsSync(file) ? readJson(file).version === version : optional;
}

/** Brings node_modules in line with the lockfile. Until it has run, import no package. */
export function installMissing() {
  const { packages } = readJson(join(root, 'package-lock.json'));
  if (Object.entries(packages).every(isInstalled)) return;
  console.log('Installing dependencies…');
  // No dependency needs its install script, and ours would build a second time.
  const flags = ['--no-save', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund'];
  if (!npm(['install', ...flags])) throw new Error('The dependencies could not be installed.');
}
