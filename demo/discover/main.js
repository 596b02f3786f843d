import { discover } from '../../dist/acp.js';
import { pageCode } from './code.js';

const $ = (selector) => document.querySelector(selector);
const element = (tag, textContent) => Object.assign(document.createElement(tag), { textContent });

let reading = new AbortController();
/** Edits to plain data are nowhere but in the admin that is shown. */
let edited = false;

const skippedView = (skipped) =>
  skipped.flatMap(({ name, reason }) => [element('dt', name), element('dd', reason)]);

function showAdmin(collections, { name, file, ...origin }) {
  const { length, skipped } = collections;
  const heading = name.replace(/\.(json|ya?ml)$/i, '').replace(/^./, (first) => first.toUpperCase());
  const admin = Object.assign(document.createElement('acp-admin'), {
    heading,
    collections,
    routing: 'memory',
    storageKey: `discover:${origin.source}:${origin.baseUrl ?? ''}`,
  });
  const staysHere = collections.every(({ group }) => group === 'Edits stay in this page');
  for (const type of ['create', 'update', 'delete'])
    admin.addEventListener(`acp-${type}`, () => (edited = staysHere));
  $('#result').append(admin);
  $('#name').textContent = name;
  $('#summary').textContent = `${length} collection${length === 1 ? '' : 's'} · ${
    staysHere ? 'edits stay in this page' : 'edits are sent to the API'
  }`;
  $('#show-skipped').textContent = `Skipped (${skipped.length})`;
  $('#show-skipped').hidden = !skipped.length;
  $('#skipped dl').replaceChildren(...skippedView(skipped));
  $('#code pre').textContent = pageCode(collections, { ...origin, heading });
  $('#code-hint').textContent =
    `Save it as an HTML file beside dist/${file ? ` and ${name}` : ''}, and serve that folder.`;
  $('#start').hidden = true;
  $('#result').hidden = false;
  $('#name').focus();
}

function showProblem(message, skipped = []) {
  const list = element('dl');
  list.append(...skippedView(skipped));
  $('#problem').replaceChildren(element('p', message), list);
}

/** @param {string | File} from */
async function build(from, { base, token } = Object.fromEntries(new FormData($('#source')))) {
  reading.abort();
  const { signal } = (reading = new AbortController());
  const file = from instanceof File;
  const baseUrl = base?.trim() || undefined;
  $('#problem').replaceChildren();
  $('#progress').textContent = 'Reading…';
  try {
    // A file names no address, so there must be another for the token to go to.
    if (token && file && !baseUrl)
      return showProblem('Give the API address that the Authorization header is for.');
    const headers = token ? { authorization: token } : undefined;
    const collections = await discover(from, { baseUrl, headers, signal });
    if (!collections.length) return showProblem('No collection was found in it.', collections.skipped);
    const url = file ? undefined : new URL(from, location.href);
    const name = file ? from.name : url.pathname.split('/').findLast(Boolean) || url.host;
    const source = file ? `./${encodeURIComponent(name)}` : url.href;
    showAdmin(collections, { name, file, source, baseUrl, needsToken: Boolean(token) });
  } catch (error) {
    if (!signal.aborted) showProblem(error.message);
  } finally {
    if (!signal.aborted) $('#progress').textContent = '';
  }
}

/** People leave out the scheme, as they do in the address bar. */
function withScheme(text) {
  if (/^(localhost|\d+(\.\d+){3})(:|\/|$)/.test(text)) return `http://${text}`;
  return /^[\w-]+(\.[\w-]+)+(:\d+)?\//.test(text) ? `https://${text}` : text;
}

$('#source').addEventListener('submit', (event) => {
  event.preventDefault();
  build(withScheme($('#url').value.trim()));
});
$('#sample').addEventListener('click', () => build('discover/library.json', {}));
$('#pick').addEventListener('click', () => $('#file').click());
$('#file').addEventListener('change', ({ target }) => {
  if (target.files[0]) build(target.files[0]);
  // Or the same file could not be chosen again once it is mended.
  target.value = '';
});

for (const type of ['dragover', 'dragleave', 'drop']) {
  addEventListener(type, (event) => {
    if (!event.dataTransfer.types.includes('Files')) return;
    // The browser would open a file that misses, and the page's edits would be gone.
    event.preventDefault();
    $('#drop').classList.toggle('over', type === 'dragover');
    if (type === 'drop' && !$('#start').hidden) build(event.dataTransfer.files[0]);
  });
}

$('#show-skipped').addEventListener('click', () => $('#skipped').showModal());
$('#show-code').addEventListener('click', () => {
  $('#copied').textContent = '';
  $('#code').showModal();
});
$('#copy').addEventListener('click', async () => {
  try {
    await navigator.clipboard.writeText($('#code pre').textContent);
    $('#copied').textContent = 'Copied.';
  } catch {
    getSelection().selectAllChildren($('#code pre'));
    $('#copied').textContent = 'The browser did not allow it. The code is selected, to copy by hand.';
  }
});

addEventListener('beforeunload', (event) => edited && event.preventDefault());
$('#restart').addEventListener('click', () => {
  if (edited && !confirm('Your edits are only in this page. Discard them?')) return;
  edited = false;
  $('acp-admin').remove();
  $('#result').hidden = true;
  $('#start').hidden = false;
  $('h1').focus();
});
