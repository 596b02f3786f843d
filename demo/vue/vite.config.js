import vue from '@vitejs/plugin-vue';

const isCustomElement = (tag) => tag.startsWith('acp-');

export default { plugins: [vue({ template: { compilerOptions: { isCustomElement } } })] };
