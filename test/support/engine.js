import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The engine that `openPage` drives: ACP_ENGINE, or else Chromium. */
export const engine = process.env.ACP_ENGINE || 'chromium';

if (!['chromium', 'firefox'].includes(engine))
  throw new Error(`ACP_ENGINE is "${engine}". It can be "chromium" or "firefox".`);

/** Options for a test of something that Firefox's driver cannot do: `it('…', notInFirefox('…'), …)`. */
export const notInFirefox = (reason) => ({ skip: engine === 'firefox' && `Firefox's driver ${reason}` });

/** The path of the first of these programs that is on the PATH. */
export const findProgram = (...names) =>
  names
    .flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)))
    .find((path) => existsSync(path));

/** Options for a suite that needs a program. Without it the suite is skipped, but CI fails. */
export function needsProgram(path, name) {
  if (!path && process.env.CI) throw new Error(`CI needs ${name}, which is absent.`);
  return { skip: !path && `needs ${name}, which is absent` };
}
