// npm run build [-- --only browser,iife,bundler]
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { build } from 'vite';
import { node } from './commands.js';
import { thirdPartyLicenses } from './licenses.js';
import { dist, root } from './paths.js';

/** What each build writes. Only this is cleared, since ACP_DIST may name a folder that holds more. */
const outputs = { browser: ['acp.js', 'chunks'], iife: ['acp.iife.js'], bundler: ['bundler'] };

function writeDeclarations() {
  const flags = ['--noEmit', 'false', '--noCheck', '--declaration', '--emitDeclarationOnly'];
  const folders = ['--rootDir', 'src', '--outDir', join(dist, 'bundler')];
  if (!node(['node_modules/typescript/bin/tsc', ...flags, ...folders])) process.exit(1);
}

/** Papa Parse holds a worker's source in a string, where `global.` makes publint take the IIFE for CommonJS. */
const notCommonJs = {
  name: 'not-common-js',
  transform: {
    filter: { id: /papaparse/ },
    handler: (code) => code.replace('; global.IS_PAPA_WORKER=', '; self.IS_PAPA_WORKER='),
  },
};

const { only } = parseArgs({ options: { only: { type: 'string' } } }).values;
const modes = only?.split(',') ?? Object.keys(outputs);

for (const mode of modes) {
  for (const name of outputs[mode] ?? []) rmSync(join(dist, name), { recursive: true, force: true });
  await build({ root, mode, logLevel: 'warn', plugins: [notCommonJs], build: { outDir: dist } });
}
if (modes.includes('bundler')) writeDeclarations();
writeFileSync(join(dist, 'THIRD-PARTY-LICENSES.txt'), thirdPartyLicenses());
// Not on stdout, where `npm pack` prints its result.
console.error(`Built ${modes.join(', ')} in ${dist}`);
