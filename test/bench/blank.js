import { chromium } from 'playwright';
import { launchOptions } from '../tools/find-browser.js';
import { dist } from '../tools/paths.js';
import { folder, listen, mount } from '../tools/serve.js';

const blank = (_request, response) =>
  response
    .writeHead(200, { 'content-type': 'text/html' })
    .end('<!doctype html><html lang="en"><acp-admin></acp-admin>');

/** Runs in the page. `until` resolves with the time just after the first painted frame in which `ready` holds. */
function addHelpers() {
  window.inside = (...tags) => tags.reduce((root, tag) => root?.querySelector(tag)?.shadowRoot, document);
  window.part = (tag) => window.inside('acp-admin', 'acp-collection', tag);
  window.until = async (ready) => {
    const deadline = performance.now() + 60_000;
    do {
      await new Promise(requestAnimationFrame);
      if (performance.now() > deadline) throw new Error(`never became true: ${ready}`);
    } while (!ready());
    return scheduler.postTask(() => performance.now(), { priority: 'user-blocking' });
  };
}

/** Runs `work` with `open()`, which gives a fresh page that holds an empty admin from dist/. */
export async function withBlankAdmin(work, folders = {}) {
  const { server, url } = await listen(mount({ dist: folder(dist), ...folders }, blank));
  const browser = await chromium.launch(launchOptions());
  async function open() {
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 }, locale: 'en-US' });
    await page.addInitScript(addHelpers);
    await page.goto(url);
    await page.evaluate(async () => {
      window.acp = await import('/dist/acp.js');
      window.admin = document.querySelector('acp-admin');
    });
    const cdp = await page.context().newCDPSession(page);
    async function heap() {
      for (let round = 0; round < 2; round++) await cdp.send('HeapProfiler.collectGarbage');
      return (await cdp.send('Runtime.getHeapUsage')).usedSize / 1e6;
    }
    return { page, cdp, heap };
  }
  try {
    await work(open);
  } finally {
    await browser.close();
    server.close();
  }
}
