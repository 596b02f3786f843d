import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { installFlags, isUpToDate } from '../tools/install.js';
import { root } from '../tools/paths.js';

// These would send a build, npm or git back to this checkout.
const inherited = /^(ACP_DIST|NODE_TEST_CONTEXT|npm_config_local_prefix|GIT_(DIR|WORK_TREE|INDEX_FILE))$/;
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !inherited.test(name)));

/** Runs a command, with more variables in its environment, and returns `{ stdout, stderr }`. */
export function runWith(variables, cwd, command, ...args) {
  const shell = command === 'npm' && process.platform === 'win32';
  return promisify(execFile)(command, args, { cwd, env: { ...env, ...variables }, shell }).catch((error) => {
    throw new Error(`${error.message}\n${error.stdout}`);
  });
}

/** Runs a command and returns what it printed. */
export const run = async (...command) => (await runWith({}, ...command)).stdout.trim();

/** Does the work at the first call, and gives every caller the same promise. */
export function once(work) {
  let result;
  return () => {
    // Work that is started ahead of time fails in the test that waits for it.
    if (!result) (result = work()).catch(() => undefined);
    return result;
  };
}

/** A folder that goes when the process ends. */
function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'acp-package-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** A copy of the work tree, so that uncommitted work is tested and our own dist/ is left alone. */
async function copyOfCheckout() {
  const copy = scratch();
  const listed = await run(root, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  for (const file of listed.split('\0')) {
    if (file && existsSync(join(root, file))) cpSync(join(root, file), join(copy, file));
  }
  return copy;
}

/** The path of the packed package. ACP_TARBALL names one that is packed already. */
export const tarball = once(async () => {
  if (process.env.ACP_TARBALL) return process.env.ACP_TARBALL;
  const copy = await copyOfCheckout();
  symlinkSync(join(root, 'node_modules'), join(copy, 'node_modules'), 'junction');
  const printed = await run(copy, 'npm', 'pack', '--silent');
  return join(copy, printed.split('\n').at(-1));
});

/** Commits the package to a new repository and returns its URL. */
export async function gitUrl() {
  const copy = await copyOfCheckout();
  const settings = ['user.name=Test', 'user.email=test@example.com', 'commit.gpgsign=false'];
  const git = (...args) => run(copy, 'git', ...settings.flatMap((setting) => ['-c', setting]), ...args);
  await git('init');
  await git('add', '.');
  await git('commit', '--message', 'Test');
  return `git+${pathToFileURL(copy)}`;
}

/** Makes a project that depends on `spec`, and returns its path. */
export async function projectWith(spec) {
  const project = scratch();
  writeFileSync(join(project, 'package.json'), '{ "private": true, "type": "module" }');
  await run(project, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', spec);
  return project;
}

/** Gives an app what its lockfile names, and the tarball. That is in no lockfile, as it changes with each edit. */
export async function installApp(app) {
  const packing = tarball();
  const install = (...specs) => run(app, 'npm', 'install', '--prefer-offline', ...installFlags, ...specs);
  if (!isUpToDate(app)) await install();
  const file = await packing;
  const digest = createHash('sha256').update(readFileSync(file)).digest('hex');
  const installed = join(app, 'node_modules/acp-elements');
  const stamp = join(installed, '.tarball');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === digest) return;
  rmSync(installed, { recursive: true, force: true });
  await install(file);
  writeFileSync(stamp, digest);
}
