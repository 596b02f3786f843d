import js from '@eslint/js';
import lit from 'eslint-plugin-lit';
import wc from 'eslint-plugin-wc';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { layerRule } from './test/tools/layer-rule.js';

const io = ['fetch', 'WebSocket', 'BroadcastChannel', 'navigator', 'localStorage', 'sessionStorage'];
const domAndIo = Object.keys(globals.browser)
  .filter((name) => io.includes(name) || !(name in globals['shared-node-browser']))
  .map((name) => ({ name, message: 'The model is pure: no DOM and no I/O.' }));

export default defineConfig(
  globalIgnores(['dist/', 'dist-*/', 'demo/**/dist/']),
  js.configs.recommended,
  typescript.configs.strict,
  lit.configs['flat/recommended'],
  wc.configs['flat/recommended'],
  {
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    files: ['src/**'],
    plugins: { acp: { rules: { layers: layerRule } } },
    rules: {
      'acp/layers': 'error',
      'no-restricted-imports': ['error', { name: 'lit/directives/repeat.js', message: 'Use ui/repeat.js.' }],
      'no-restricted-syntax': [
        'error',
        {
          selector: 'ExportNamedDeclaration > VariableDeclaration[kind!="const"]',
          message: "The browser build's chunks get a copy of each binding, so they would miss a new value.",
        },
      ],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    // The server brings in Node's types, so the compiler would let these pass anywhere.
    files: ['src/**'],
    ignores: ['src/server/**', 'src/model/**'],
    rules: { 'no-restricted-globals': ['error', 'process', 'Buffer', 'global', 'require', 'setImmediate'] },
  },
  {
    files: ['src/model/**'],
    rules: { 'no-restricted-globals': ['error', { globals: domAndIo, checkGlobalObject: true }] },
  },
  { files: ['demo/**'], languageOptions: { globals: globals.browser } },
  {
    files: ['test/unit/**', 'test/tools/**', 'demo/*/{serve,build}.js'],
    languageOptions: { globals: globals.nodeBuiltin },
  },
  {
    // These run in Node and hand functions to the page.
    files: [
      'test/e2e/**',
      'test/backends/**',
      'test/package/**',
      'test/support/**',
      'test/bench/**',
      'test/docs/**',
      'test/engines/**',
    ],
    languageOptions: { globals: { ...globals.nodeBuiltin, ...globals.browser } },
  },
  {
    files: ['test/elements/**'],
    languageOptions: { globals: { ...globals.browser, ...globals.mocha } },
    // Chai asserts through getters, as in `expect(x).to.be.true`.
    rules: { '@typescript-eslint/no-unused-expressions': 'off' },
  },
);
