import { ref } from 'vue';
import { editors } from '../../bookshelf/books.js';
import AdminPage from './AdminPage.vue';
import HomePage from './HomePage.vue';

export const editor = ref(editors[0]);

export const routes = [
  { path: '/', component: HomePage },
  { path: '/admin/:rest(.*)*', component: AdminPage, props: () => ({ editor: editor.value }) },
];
