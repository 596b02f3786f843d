import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { dist, root } from '../tools/paths.js';

const { name, version, scripts, devDependencies } = JSON.parse(
  readFileSync(join(root, 'package.json'), 'utf8'),
);

const exists = (path) => existsSync(join(root, path));
const isTestPath = (word) => !word.includes('/') || exists(word);

/** Our own tarball, or a package that the tests use, at their version if one is named. */
function isInstallable(word) {
  const [tool, wanted = devDependencies[tool]] = word.split('@');
  return (
    word.endsWith(`/${name}-${version}.tgz`) || (tool in devDependencies && wanted === devDependencies[tool])
  );
}

/** For each command, whether what its words name exists. */
const commands = {
  'npm run': ([script]) => script in scripts,
  'npm start': () => 'start' in scripts,
  'npm test': (words) => words.every(isTestPath),
  'npm ci --prefix': ([folder]) => exists(join(folder, 'package-lock.json')),
  'npm install': (words) => words.filter((word) => !word.startsWith('-')).every(isInstallable),
  'npm init': () => true,
  'npm pack': () => true,
  npx: ([tool]) => exists(join('node_modules/.bin', tool)),
  node: (words) => exists(words.find((word) => !word.startsWith('-'))),
  'cp -r': ([from]) => existsSync(from.replace(`node_modules/${name}/dist`, dist)),
  mkdir: () => true,
  cd: () => true,
};

export function shellFaults(text) {
  const lines = text.replace(/(^|\s)#.*/g, '').split(/\n|&&/);
  return lines.flatMap((line) => {
    const command = line.trim().replace(/^([A-Z_]+=\S+ )+/, '');
    if (!command) return [];
    const start = Object.keys(commands).find((known) => `${command} `.startsWith(`${known} `));
    if (!start) return `No check covers "${command}".`;
    const words = command.slice(start.length).match(/\S+/g) ?? [];
    return commands[start](words) ? [] : `"${command}" names something that is not there.`;
  });
}
