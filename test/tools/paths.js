import { existsSync, readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';

export const root = resolve(import.meta.dirname, '../..');

/** ACP_DIST lets several builds and test runs share one checkout. */
export const dist = resolve(root, process.env.ACP_DIST || 'dist');

/** The full paths of the files under a folder whose names have this ending, sorted. */
export function filesUnder(folder, ending) {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(ending) && !name.includes('node_modules'))
    .map((name) => join(folder, name))
    .sort();
}
