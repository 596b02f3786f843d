import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './paths.js';

// Icon paths are copied into the source, so the bundler never sees their package.
const copied = ['lucide-static'];

// The server's HTTP library and the React wrapper are bundled in, so they are not among the runtime dependencies.
const bundled = ['hono', '@hono/node-server', '@lit/react'];

const read = (...path) => readFileSync(join(root, ...path), 'utf8');

/** The licence texts of the runtime dependencies, theirs included, and of what is bundled or copied in. */
export function thirdPartyLicenses() {
  const runtime = Object.entries(JSON.parse(read('package-lock.json')).packages)
    .filter(([folder, { dev, devOptional }]) => folder && !dev && !devOptional)
    .map(([folder]) => folder.replace('node_modules/', ''))
    .filter((name) => !name.startsWith('@types/') && name !== '@lit-labs/ssr-dom-shim');

  const notices = [...runtime, ...bundled, ...copied].map((name) => {
    const { version } = JSON.parse(read('node_modules', name, 'package.json'));
    const file = readdirSync(join(root, 'node_modules', name)).find((entry) =>
      /^licen[cs]e(\.|$)/i.test(entry),
    );
    return `${name} ${version}\n\n${read('node_modules', name, file).trim()}\n`;
  });
  return ['acp-elements includes parts of these packages.\n', ...notices].join(`\n${'='.repeat(80)}\n`);
}
