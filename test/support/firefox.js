import { existsSync } from 'node:fs';
import { firefox } from 'playwright';
import { findProgram, needsProgram } from './engine.js';
import { watchDownloads } from './firefox-downloads.js';

const onMac = '/Applications/Firefox.app/Contents/MacOS/firefox';

/** An ordinary Firefox, not Playwright's patched one: from ACP_FIREFOX, or where it is installed. */
export const firefoxPath =
  process.env.ACP_FIREFOX || findProgram('firefox-esr', 'firefox') || [onMac].find(existsSync);

export const needsFirefox = () => needsProgram(firefoxPath, 'Firefox (on the PATH, or at ACP_FIREFOX)');

// Playwright turns off updates and telemetry. With no names and no proxy, the rest cannot leave the machine.
const offline = {
  'network.dns.disabled': true,
  'network.trr.mode': 5,
  'network.proxy.type': 0,
  'network.captive-portal-service.enabled': false,
  'dom.push.connection.enabled': false,
  'toolkit.telemetry.enabled': false,
};

let downloads;
let newestPage;

/** The driver emulates no media and grants no clipboard, so both are preferences of the whole browser. */
export function launchFirefox({ dark, reducedMotion, forcedColors }) {
  if (!firefoxPath) throw new Error('There is no Firefox on the PATH. Set ACP_FIREFOX to the path of one.');
  downloads ??= watchDownloads((download) => newestPage.emit('download', download));
  return firefox.launch({
    downloadsPath: downloads,
    channel: 'moz-firefox',
    executablePath: firefoxPath,
    firefoxUserPrefs: {
      ...offline,
      'dom.events.testing.asyncClipboard': true,
      'layout.css.prefers-color-scheme.content-override': dark ? 0 : 1,
      'ui.prefersReducedMotion': reducedMotion ? 1 : 0,
      'browser.display.document_color_use': forcedColors ? 2 : 1,
      // Every test has a context of its own, and starting processes for it is most of what it costs.
      'fission.autostart': false,
      'dom.ipc.processCount': 1,
      'dom.ipc.keepProcessesAlive.web': 1,
      'dom.ipc.processPrelaunch.enabled': false,
    },
  });
}

/** Runs in the page. */
function stepBack() {
  history.back();
  return new Promise((resolve) => addEventListener('popstate', () => resolve(), { once: true }));
}

/** Makes up for what the driver lacks, so that a test need not know its engine. */
export function adaptToFirefox(page) {
  newestPage = page;
  // It reports no navigation when Back stays in the document.
  page.goBack = () => page.evaluate(stepBack);
  page.emulateMedia = () => {
    throw new Error("Firefox's driver cannot change media. Give it to openPage, or use notInFirefox.");
  };
}
