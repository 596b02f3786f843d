import { startAdmin } from './admin.js';

const main = document.querySelector('main');
let shown;

function route() {
  const name = location.pathname.startsWith('/admin') ? 'admin' : 'home';
  if (name === shown) return;
  shown = name;
  main.replaceChildren(document.importNode(document.getElementById(name).content, true));
  if (name === 'admin') startAdmin(main, document.querySelector('select'));
}

document.querySelector('nav').addEventListener('click', (event) => {
  if (!event.target.href || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  history.pushState(null, '', event.target.href);
  route();
});
addEventListener('popstate', route);
route();
