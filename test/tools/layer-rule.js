import { dirname, join, relative, resolve, sep } from 'node:path';

/** A layer may import itself and those before it. */
const layers = ['model', 'i18n', 'data', 'transfer', 'ui', 'inputs', 'elements'];
const allowed = new Map(layers.map((layer, index) => [layer, layers.slice(0, index + 1)]));
allowed.set('server', ['model', 'i18n', 'data', 'server']);
for (const framework of ['react', 'vue']) allowed.set(framework, [...layers, framework]);

/** An ESLint rule. `no-restricted-imports` would miss `import()`, both as a call and as a type. */
export const layerRule = {
  meta: {
    type: 'problem',
    schema: [],
    messages: {
      downward: '{{layer}}/ may import only from {{allowed}}, not "{{source}}".',
      unknown: '{{layer}}/ is not a layer. Give it a place in test/tools/layer-rule.js.',
    },
  },
  create(context) {
    const stepsTo = (file) => relative(join(context.cwd, 'src'), file).split(sep);
    const [layer, ...rest] = stepsTo(context.filename);
    const isEntry = rest.length === 0;
    if (isEntry) return {};
    const reachable = allowed.get(layer);
    if (!reachable) {
      return { Program: (node) => context.report({ node, messageId: 'unknown', data: { layer } }) };
    }

    const isAllowed = (source) =>
      source.startsWith('.')
        ? reachable.includes(stepsTo(resolve(dirname(context.filename), source))[0])
        : source.split('/')[0] !== 'acp-elements';

    const check = ({ source: node }) => {
      const source = node?.value ?? node?.quasis?.[0].value.cooked;
      if (typeof source !== 'string' || isAllowed(source)) return;
      context.report({ node, messageId: 'downward', data: { layer, source, allowed: reachable.join(', ') } });
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
      TSImportType: check,
    };
  },
};
