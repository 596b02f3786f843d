import { createApp, createSSRApp, defineCustomElement } from 'vue';
import { createRouter, createWebHistory } from 'vue-router';
import '../../bookshelf/host.css';
import App from './App.vue';
import { routes } from './routes.ts';
import StarRating from './StarRating.vue';
import TimeAgo from './TimeAgo.vue';

customElements.define('time-ago', defineCustomElement(TimeAgo));
customElements.define('star-rating', defineCustomElement(StarRating));

const container = document.getElementById('app') as HTMLElement;
const router = createRouter({ history: createWebHistory(), routes });
const app = (container.hasChildNodes() ? createSSRApp : createApp)(App).use(router);
void router.isReady().then(() => app.mount(container));
