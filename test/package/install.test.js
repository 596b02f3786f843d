import assert from 'node:assert/strict';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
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
      for (const holder of [/Google LLC/, /Colin McDonnell/, /Lucide/]) assert.match(notices, holder);
    });
  });
}
