import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { root } from './paths.js';

/** Runs Node in the repository with its output shown, and says whether it succeeded. */
export function node(args, options) {
  return spawnSync(process.execPath, args, { cwd: root, stdio: 'inherit', ...options }).status === 0;
}

/** The same for npm, which Windows can start only through a shell. */
export function npm(args, options) {
  const shell = process.platform === 'win32';
  return spawnSync('npm', args, { cwd: root, stdio: 'inherit', shell, ...options }).status === 0;
}

/** Starts npm, so that several can run side by side, and resolves with whether it succeeded. */
export async function startNpm(args) {
  const shell = process.platform === 'win32';
  const [code] = await once(spawn('npm', args, { cwd: root, stdio: 'inherit', shell }), 'exit');
  return code === 0;
}
