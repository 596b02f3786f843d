import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../tools/paths.js';

const manual = readFileSync(join(root, 'docs/theming.md'), 'utf8');

/** The names in one column of the table under a heading. "`a-1` to `a-3`" is three. */
function listed(title, column) {
  const section = manual.split(/^## /m).find((text) => text.startsWith(title));
  const cells = section.match(/^\|.*/gm).map((row) => row.split('|')[column]);
  const spelledOut = cells
    .join()
    .replace(/`([\w-]+-)1` to `\1(\d)`/, (_range, stem, last) =>
      Array.from({ length: Number(last) }, (_, at) => `\`${stem}${at + 1}\``).join(),
    );
  return [...spelledOut.matchAll(/`(.+?)`/g)].map(([, name]) => name).sort();
}

export const tokens = listed('Tokens', 1);
export const parts = listed('Parts', 2);
export const slots = listed('Slots', 1);
