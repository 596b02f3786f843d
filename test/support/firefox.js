import { existsSync } from 'node:fs';
import { firefox } from 'playwright';
import { findProgram } from './engine.js';

const onMac = '/Applications/Firefox.app/Contents/MacOS/firefox';

/** An ordinary Firefox, not Playwright's patched one: from ACP_FIREFOX, or where it is installed. */
export const firefoxPath =
  process.env.ACP_FIREFOX || findProgram('firefox-esr', 'firefox') || [onMac].find(existsSync);

// Playwright turns off updates and telemetry. With no names and no proxy, the rest cannot leave the machine.
const offline = {
  'network.dns.disabled': true,
  'network.trr.mode': 5,
  'network.proxy.type': 0,
  'network.captive-portal-service.enabled': false,
  'dom.push.connection.enabled': false,
  'toolkit.telemetry.enabled': false,
};

export function launchFirefox() {
  if (!firefoxPath) throw new Error('There is no Firefox on the PATH. Set ACP_FIREFOX to the path of one.');
  return firefox.launch({
    channel: 'moz-firefox',
    executablePath: firefoxPath,
    firefoxUserPrefs: offline,
  });
}
