import assert from 'node:assert/strict';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { build } from 'vite';
import { openPage } from '../support/page.js';
import { root } from '../tools/paths.js';
import { gitUrl, projectWith, run, tarball } from './consumer.js';
import { iifeExample, readmeExample, useExample } from './readme-example.js';

for (const [origin, makeSpec] of Object.entries({ 'npm pack': tarball, 'a git URL': gitUrl })) {
  describe(`installed from ${origin}, the package`, () => {
    let folder, project;
    before(async () => {
      folder = mkdtempSync(join(tmpdir(), 'acp-package-'));
      project = await projectWith(folder, await makeSpec(folder));
    });
    after(() => rmSync(folder, { recursive: true, force: true }));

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
      await once(server, 'listening');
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
      for (const holder of [/Google LLC/, /Colin McDonnell/, /Lucide/, /Yusuke Wada/])
        assert.match(notices, holder);
    });
  });
}
