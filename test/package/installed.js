import assert from 'node:assert/strict';
import { once as nextEvent } from 'node:events';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { build } from 'vite';
import { openPage } from '../support/page.js';
import { root } from '../tools/paths.js';
import { gitUrl, once, projectWith, run, tarball } from './consumer.js';
import { iifeExample, readmeExample, useExample } from './readme-example.js';

export const fromTarball = once(async () => projectWith(await tarball()));
export const fromGit = once(async () => projectWith(await gitUrl()));

/** The text of each file of the package in a project, by path. */
function contentsIn(project) {
  const folder = join(project, 'node_modules/acp-elements');
  const files = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  return new Map(files.map((file) => [relative(folder, file), readFileSync(file, 'utf8')]));
}

describe('installed from npm pack, the package', () => {
  let project;
  before(async () => (project = await fromTarball()));

  const installed = (...path) => join(project, 'node_modules/acp-elements', ...path);
  function write(name, text) {
    writeFileSync(join(project, name), text);
    return join(project, name);
  }

  it("runs the README's example", async (t) => {
    await useExample(await openPage(t, { html: readmeExample(), folders: { dist: installed('dist') } }));
  });

  it('runs it from file:// with the IIFE', async (t) => {
    const file = write('iife.html', iifeExample('node_modules/acp-elements/dist/acp.iife.js'));
    await useExample(await openPage(t, { url: pathToFileURL(file).href }));
  });

  it('runs it through a bundler', async (t) => {
    write('index.html', readmeExample().replace("'./dist/acp.js'", "'acp-elements'"));
    await build({ root: project, configFile: false, logLevel: 'error' });
    const html = readFileSync(join(project, 'dist/index.html'), 'utf8');
    await useExample(await openPage(t, { html, folders: { assets: join(project, 'dist/assets') } }));
  });

  for (const entry of ['acp-elements', 'acp-elements/data']) {
    it(`lets Node import ${entry}`, async () => {
      const file = write('import.js', `import { memory } from '${entry}'; console.log(typeof memory);`);
      assert.equal(await run(project, process.execPath, file), 'function');
    });
  }

  it('serves a working admin from acp-elements/server', async (t) => {
    const file = write(
      'server.js',
      "export * from 'acp-elements/server'; export * from 'acp-elements/data';",
    );
    const { acp, memory } = await import(pathToFileURL(file));
    const fields = { id: { type: 'auto' }, name: {} };
    const server = acp()
      .define('Users', { fields, ...memory([{ id: 1, name: 'Ada Lovelace' }]) })
      .listen(0);
    t.after(() => server.close().closeAllConnections());
    await nextEvent(server, 'listening');
    assert.equal(existsSync(join(project, 'node_modules/hono')), false);
    await useExample(await openPage(t, { url: `http://127.0.0.1:${server.address().port}` }));
  });

  it("has types for the server that need Node's, and not its HTTP library's", async () => {
    const file = write(
      'server-types.ts',
      `import { createServer } from 'node:http';
        import { memory } from 'acp-elements/data';
        import { acp } from 'acp-elements/server';
        const admin = acp({ session: (request) => request.session, require: { role: 'admin' } });
        admin.define('Users', { fields: { name: {} }, ...memory([{ id: 1, name: 'Ada' }]) });
        admin.on('create', ({ collection }) => collection.length);
        createServer(admin);
        acp<Request>({ public: true, session: ({ headers }) => ({ id: headers.get('user') }) });
        // @ts-expect-error It needs \`fields\`.
        admin.define('Notes', { read: () => [] });`,
    );
    const flags = ['--noEmit', '--strict', '--module', 'nodenext', '--target', 'es2022'];
    const nodeTypes = ['--typeRoots', join(root, 'node_modules/@types')];
    const tsc = join(root, 'node_modules/typescript/bin/tsc');
    await run(project, process.execPath, tsc, ...flags, ...nodeTypes, file);
  });

  it('has whole and strict types for both entries', async () => {
    const file = write(
      'types.ts',
      `import { AcpAdmin } from 'acp-elements';
        import { memory } from 'acp-elements/data';
        export const admin: HTMLElement = new AcpAdmin();
        // @ts-expect-error The types are not \`any\`.
        export const wrong: number = memory;`,
    );
    const flags = ['--noEmit', '--strict', '--module', 'nodenext', '--target', 'es2022'];
    await run(project, process.execPath, join(root, 'node_modules/typescript/bin/tsc'), ...flags, file);
  });

  it('holds the build, the manifest and the licences, and no source or tests', () => {
    assert.deepEqual(readdirSync(installed()).sort(), [
      'LICENSE',
      'README.md',
      'custom-elements.json',
      'dist',
      'package.json',
    ]);
    const notices = readFileSync(installed('dist/THIRD-PARTY-LICENSES.txt'), 'utf8');
    for (const holder of [/Google LLC/, /Colin McDonnell/, /Lucide/, /Yusuke Wada/, /^@lit\/react /m])
      assert.match(notices, holder);
  });

  it('brings no framework, and no types of one', () => {
    for (const name of ['react', 'react-dom', '@types/react', '@lit/react', 'vue'])
      assert.equal(existsSync(join(project, 'node_modules', name)), false, name);
  });

  const tool = async (name, ...flags) =>
    run(root, 'npm', 'exec', '--no', '--', name, await tarball(), ...flags);

  it('passes publint', async () => {
    assert.match(await tool('publint', '--strict'), /All good/);
  });

  // That is why .attw.json lets `require` resolve to a module.
  it('can be required, although it is only modules', async () => {
    const script = "console.log(typeof require('acp-elements').memory)";
    assert.equal(await run(project, process.execPath, '--input-type=commonjs', '--eval', script), 'function');
  });

  it('has types that resolve as its code does', async () => {
    assert.match(await tool('attw', '--no-color'), /No problems found/);
  });
});

describe('installed from a git URL, the package', () => {
  it('is built into the same files', async () => {
    const [packed, built] = [contentsIn(await fromTarball()), contentsIn(await fromGit())];
    assert.deepEqual([...built.keys()].sort(), [...packed.keys()].sort());
    assert.deepEqual(
      [...built.keys()].filter((path) => built.get(path) !== packed.get(path)),
      [],
    );
  });
});
