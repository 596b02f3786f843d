import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { root } from '../tools/paths.js';

// These would send a build, npm or git back to this checkout.
const inherited = /^(ACP_DIST|NODE_TEST_CONTEXT|npm_config_local_prefix|GIT_(DIR|WORK_TREE|INDEX_FILE))$/;
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !inherited.test(name)));

/** Runs a command and returns what it printed. */
export async function run(cwd, command, ...args) {
  const shell = command === 'npm' && process.platform === 'win32';
  const { stdout } = await promisify(execFile)(command, args, { cwd, env, shell }).catch((error) => {
    throw new Error(`${error.message}\n${error.stdout}`);
  });
  return stdout.trim();
}

/** A copy of the work tree, so that uncommitted work is tested and our own dist/ is left alone. */
async function copyOfCheckout(folder) {
  const copy = join(folder, 'checkout');
  const listed = await run(root, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  for (const file of listed.split('\0')) {
    if (file && existsSync(join(root, file))) cpSync(join(root, file), join(copy, file));
  }
  return copy;
}

/** Packs the package in `folder` and returns the tarball's path. */
export async function tarball(folder) {
  const copy = await copyOfCheckout(folder);
  symlinkSync(join(root, 'node_modules'), join(copy, 'node_modules'), 'junction');
  const printed = await run(copy, 'npm', 'pack', '--silent');
  return join(copy, printed.split('\n').at(-1));
}

/** Commits the package to a new repository in `folder` and returns its URL. */
export async function gitUrl(folder) {
  const copy = await copyOfCheckout(folder);
  const settings = ['user.name=Test', 'user.email=test@example.com', 'commit.gpgsign=false'];
  const git = (...args) => run(copy, 'git', ...settings.flatMap((setting) => ['-c', setting]), ...args);
  await git('init');
  await git('add', '.');
  await git('commit', '--message', 'Test');
  return `git+${pathToFileURL(copy)}`;
}

/** Makes a project in `folder` that depends on `spec`, and returns its path. */
export async function projectWith(folder, spec) {
  const project = join(folder, 'project');
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "private": true, "type": "module" }');
  await run(project, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', spec);
  return project;
}
