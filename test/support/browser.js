import { after } from 'node:test';
import { chromium } from 'playwright';
import { launchOptions } from '../tools/find-browser.js';
import { engine } from './engine.js';
import { launchFirefox } from './firefox.js';

const launched = new Map();

function once(key, launch) {
  if (!launched.has(key)) launched.set(key, launch());
  return launched.get(key);
}

/**
 * The test file's browser: launched when first needed, closed after the last test.
 * Firefox needs one for each kind of media that a context asks for.
 */
export function launchBrowser({ colorScheme, reducedMotion, forcedColors } = {}) {
  if (engine === 'chromium') return once(engine, () => chromium.launch(launchOptions()));
  const media = {
    dark: colorScheme === 'dark',
    reducedMotion: reducedMotion === 'reduce',
    forcedColors: forcedColors === 'active',
  };
  return once(JSON.stringify(media), () => launchFirefox(media));
}

/** @param {import('playwright').BrowserContextOptions} settings */
export async function openContext(settings) {
  const browser = await launchBrowser(settings);
  // Firefox knows no permission for the clipboard, which a preference has opened.
  const permissions = settings.permissions?.filter(
    (name) => engine !== 'firefox' || !/^clipboard/.test(name),
  );
  return browser.newContext({ ...settings, permissions });
}

after(() => Promise.all([...launched.values()].map(async (browser) => (await browser).close())));
