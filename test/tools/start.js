// npm start. PORT chooses the port.
import { join } from 'node:path';
import { node } from './commands.js';
import { installMissing } from './install.js';
import { dist, root } from './paths.js';

installMissing();
if (!node(['test/tools/build.js', '--only', 'browser,iife'])) process.exit(1);

const { folder, listen, mount } = await import('./serve.js');
const files = mount({ demo: folder(join(root, 'demo')), dist: folder(dist) });

function handler(request, response) {
  if (/^\/(demo)?(\?|$)/.test(request.url)) response.writeHead(302, { location: '/demo/' }).end();
  else files(request, response);
}

// The demo's data is stored per origin, so the usual port comes first.
const { url } = await listen(handler, Number(process.env.PORT || 4173)).catch((error) => {
  if (error.code !== 'EADDRINUSE' || process.env.PORT) throw error;
  return listen(handler);
});
console.log(`The demo is at ${url}/demo/ (Ctrl+C stops it)`);
