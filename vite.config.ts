import { isBuiltin } from 'node:module';
import minifyLiterals from '@lit-labs/rollup-plugin-minify-html-literals';
import { minify } from 'terser';
import { defineConfig, minifySync, type BuildEnvironmentOptions, type Plugin } from 'vite';
import manifest from './package.json' with { type: 'json' };
import { linkChunks } from './test/tools/link-chunks.js';
import { slimCore } from './test/tools/slim-core.js';

const dependencies = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });
const entry = 'src/index.ts';
const banner = '/*! acp-elements (MIT). See also THIRD-PARTY-LICENSES.txt. */';

// V8 then compiles all of the file while it downloads, off the main thread, and not each function at its first call.
const compileHint = '//# allFunctionsCalledOnLoad';

// Vite leaves whitespace in an ES library unless the bundler itself is told to minify.
const minified = { minify: true, comments: false };

/** One build for each `--mode`. `npm run build` runs them all. */
const builds: Record<string, BuildEnvironmentOptions> = {
  browser: {
    lib: { entry, formats: ['es'] },
    rolldownOptions: {
      // Terser is slow by choice.
      checks: { bundlerTimings: false },
      output: {
        ...minified,
        entryFileNames: 'acp.js',
        chunkFileNames: 'chunks/[name].js',
        codeSplitting: { groups: [{ name: 'core', tags: ['$initial'] }] },
      },
    },
  },
  iife: {
    lib: { entry, formats: ['iife'], name: 'ACP', fileName: () => 'acp.iife.js' },
    // Without a byte order mark, a classic script is decoded in whatever charset its page has.
    rolldownOptions: {
      output: {
        ...minified,
        // A second copy must not run: Lit would make its Trusted Types policy again, which a strict CSP refuses.
        postBanner: `\uFEFF${banner}\nif(!globalThis.ACP?.AcpAdmin){`,
        postFooter: '}',
      },
    },
  },
  bundler: {
    lib: {
      entry: [entry, 'src/dom-free.ts', 'src/react.ts', 'src/vue.ts', 'src/server/index.ts'],
      formats: ['es'],
    },
    minify: false,
    rolldownOptions: {
      // It would write where each module lies on the machine that builds.
      experimental: { attachDebugInfo: 'none' },
      external: (id) => isBuiltin(id) || dependencies.some((name) => `${id}/`.startsWith(`${name}/`)),
      output: {
        preserveModules: true,
        preserveModulesRoot: 'src',
        // Hono and @lit/react are bundled in, and `npm pack` would leave out a folder named node_modules.
        entryFileNames: ({ name }) => `bundler/${name.replace(/.*node_modules/, 'vendor')}.js`,
      },
    },
  },
};

const isWholeRules = (css: string): boolean =>
  css.split('{').length === css.split('}').length && /(^|\}|\*\/)\s*$/.test(css);

const literals = minifyLiterals({
  exclude: '**/node_modules/**',
  failOnError: true,
  options: {
    // The CSS minifier reads raw text. It would misread a JS escape, or move an interpolation in a rule.
    shouldMinifyCSS: ({ tag, parts }) =>
      tag === 'css' && parts.every(({ text }) => isWholeRules(text) && !text.includes('\\')),
    minifyOptions: {
      conservativeCollapse: true,
      keepClosingSlash: true,
      decodeEntities: false,
      removeEmptyAttributes: false,
    },
  },
}) as unknown as Plugin; // It is typed for Rollup.

// Names of frequent small letters compress better than Terser's own.
const letters = [...'teirsnoalhcdpugmfyvbw'];
const shortNames = [
  ...letters,
  ...'xkjzq',
  ...letters.flatMap((first) => letters.map((second) => first + second)),
];
const mangle = { nth_identifier: { get: (index: number) => shortNames[index] ?? `x${index}` } };

/** Terser is slower, but makes the first download smaller. */
async function finish(code: string, isEntry: boolean): Promise<string> {
  if (!isEntry) return minifySync('chunk.js', code, { module: true }).code;
  const options = {
    module: true,
    ecma: 2020,
    compress: { passes: 2, keep_fargs: false },
    mangle,
    format: { preamble: `${compileHint}\n${banner}` },
  } as const;
  return (await minify(code, options)).code as string;
}

export default defineConfig(({ mode }) => {
  const build = builds[mode];
  if (!build) throw new Error(`Unknown build "${mode}". The builds are ${Object.keys(builds).join(', ')}.`);
  return {
    plugins: [{ ...literals, enforce: 'pre' }, mode === 'browser' && [slimCore(), linkChunks(finish)]],
    publicDir: false,
    // A library build leaves this to its consumer, but a script tag has none.
    define: mode === 'bundler' ? {} : { 'process.env.NODE_ENV': '"production"' },
    // Lit's development build must never ship, whatever NODE_ENV says.
    resolve: { conditions: ['module', 'browser', 'production'] },
    build: { target: 'es2022', emptyOutDir: false, reportCompressedSize: false, ...build },
  };
});
