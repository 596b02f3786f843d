import { createSSRApp } from 'vue';
import { createMemoryHistory, createRouter } from 'vue-router';
import { renderToString } from 'vue/server-renderer';
import App from './App.vue';
import { routes } from './routes.ts';

/** What a server puts in `#app`. */
export async function render(url: string) {
  const router = createRouter({ history: createMemoryHistory(), routes });
  await router.push(url);
  return renderToString(createSSRApp(App).use(router));
}
