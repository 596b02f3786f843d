import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findProgram, needsProgram } from '../support/engine.js';
import { expect } from '../support/list-page.js';
import { listen, loopback } from '../tools/serve.js';

export const needsWebKit = needsProgram(
  findProgram('WebKitWebDriver') && findProgram('Xvfb'),
  'WebKitWebDriver with Xvfb (in Debian, webkit2gtk-driver and xvfb)',
);

async function freePort() {
  const { server } = await listen();
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

async function stop(child) {
  if (child.exitCode !== null || child.signalCode !== null) return;
  // Its whole group, as the driver leaves the browser running.
  process.kill(-child.pid);
  await once(child, 'exit');
}

/**
 * Starts WebKitGTK on a screen of its own. `send(path, body)` is a WebDriver command in its session.
 * Everything but loopback goes to a proxy that refuses it, so a test cannot leave the machine.
 */
export async function launchWebKit(environment = {}) {
  const undo = [];
  async function close() {
    for (const step of undo.splice(0).reverse()) await step();
  }
  function start(program, args, options) {
    const child = spawn(program, args, { detached: true, stdio: 'ignore', ...options });
    undo.push(() => stop(child));
    return child;
  }

  try {
    const home = mkdtempSync(join(tmpdir(), 'acp-webkit-'));
    undo.push(() => rmSync(home, { recursive: true, force: true, maxRetries: 5 }));
    const proxy = await listen((_request, response) => response.writeHead(403).end());
    undo.push(() => proxy.server.close().closeAllConnections());

    const screen = start('Xvfb', ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', '1600x1100x24'], {
      stdio: ['ignore', 'pipe', 'ignore'],
    });
    const [display] = await once(screen.stdout, 'data', { signal: AbortSignal.timeout(60_000) });
    const port = await freePort();
    const env = {
      PATH: process.env.PATH,
      HOME: home,
      DISPLAY: `:${String(display).trim()}`,
      LANG: 'C.UTF-8',
      TZ: 'UTC',
      NO_AT_BRIDGE: '1',
      WEBKIT_DISABLE_COMPOSITING_MODE: '1',
      ...environment,
    };
    start('WebKitWebDriver', [`--host=${loopback}`, `--port=${port}`], { env });

    async function command(path, body, method = body ? 'POST' : 'GET') {
      const response = await fetch(`http://${loopback}:${port}${path}`, {
        method,
        body: JSON.stringify(body),
      });
      const { value } = await response.json();
      if (!response.ok) throw new Error(`WebDriver ${path}: ${value.error}: ${value.message}`);
      return value;
    }
    await expect(() => command('/status')).toPass({ timeout: 60_000 });
    const { host } = new URL(proxy.url);
    const { sessionId } = await command('/session', {
      capabilities: {
        alwaysMatch: { proxy: { proxyType: 'manual', httpProxy: host, sslProxy: host, noProxy: [loopback] } },
      },
    });
    return { send: (path, body) => command(`/session/${sessionId}${path}`, body), close, home };
  } catch (error) {
    await close();
    throw error;
  }
}
