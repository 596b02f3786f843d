// node build.js [--serve]. Templates are compiled in the browser, so this needs no Angular CLI.
import { context } from 'esbuild';

const browser = await context({
  entryPoints: ['src/main.ts', { in: 'index.html', out: 'index' }],
  loader: { '.html': 'copy' },
  bundle: true,
  splitting: true,
  format: 'esm',
  outdir: 'dist',
  logLevel: 'warning',
});
await browser.rebuild();

if (process.argv.includes('--serve')) {
  const { port } = await browser.serve({ host: '127.0.0.1', servedir: 'dist', fallback: 'dist/index.html' });
  console.log(`http://127.0.0.1:${port}/`);
} else {
  await browser.dispose();
}
