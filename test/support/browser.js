import { after } from 'node:test';
import { chromium } from 'playwright';
import { launchOptions } from '../tools/find-browser.js';
import { engine } from './engine.js';
import { launchFirefox } from './firefox.js';

let launched;

/** The test file's one browser: launched when first needed, closed after the last test. */
export function launchBrowser() {
  return (launched ??= engine === 'firefox' ? launchFirefox() : chromium.launch(launchOptions()));
}

after(async () => {
  const browser = await launched;
  await browser?.close();
});
