import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { translationFor } from '../../src/i18n/languages.ts';
import { Wording } from '../../src/i18n/wording.ts';
import { root } from '../tools/paths.js';

const folder = join(root, 'src/i18n');
const parts = await Promise.all(
  readdirSync(folder)
    .filter((name) => name.endsWith('-messages.ts'))
    .map((name) => import(pathToFileURL(join(folder, name)))),
);

/** Every message of every part, as `{ key, english }`. */
export const messages = parts
  .flatMap((part) => Object.values(part).filter((value) => typeof value === 'object'))
  .flatMap(Object.values);

/** A function that says a message, by name, as the product does in that locale. */
export async function speakerOf(locale, overrides) {
  const wording = new Wording(locale, undefined, [overrides, await translationFor(locale, true)]);
  return (name, params) =>
    wording.say(
      messages.find(({ key }) => key === name),
      params,
    );
}
