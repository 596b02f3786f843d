import { mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync, statSync, watch } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/**
 * Firefox saves a blob, but its driver does not tell of it. This returns a folder to save into,
 * and calls `saved` with each file that is complete there, in the shape of Playwright's `Download`.
 */
export function watchDownloads(saved) {
  const home = mkdtempSync(join(tmpdir(), 'acp-firefox-'));
  process.once('exit', () => rmSync(home, { recursive: true, force: true }));
  const folder = join(home, 'downloads');
  mkdirSync(folder);

  watch(folder, { persistent: false }, () => {
    // An empty file holds the name while the bytes go into a .part file, which then replaces it.
    const names = readdirSync(folder);
    if (names.some((name) => name.endsWith('.part'))) return;
    for (const name of names) {
      if (!statSync(join(folder, name), { throwIfNoEntry: false })?.size) continue;
      // Out of the way, or the next of its name would be numbered.
      const path = join(mkdtempSync(join(home, 'saved-')), name);
      renameSync(join(folder, name), path);
      saved({ suggestedFilename: () => name, path: async () => path });
    }
  });
  return folder;
}
