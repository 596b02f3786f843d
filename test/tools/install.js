import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { npm } from './commands.js';
import { root } from './paths.js';

const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'));

function isInstalled(project, [folder, { version, optional }]) {
  const file = join(project, folder, 'package.json');
  return existsSync(file) ? readJson(file).version === version : optional;
}

/** Whether node_modules holds all that the lockfile names. */
export function isUpToDate(project) {
  const { packages } = readJson(join(project, 'package-lock.json'));
  return Object.entries(packages).every((entry) => !entry[0] || isInstalled(project, entry));
}

// No dependency needs its install script, and ours would build a second time.
export const installFlags = ['--no-save', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund'];

/** Brings node_modules in line with the lockfile. Until it has run, import no package. */
export function installMissing(project = root) {
  if (isUpToDate(project)) return;
  console.log('Installing dependencies…');
  if (!npm(['install', ...installFlags], { cwd: project }))
    throw new Error('The dependencies could not be installed.');
}
