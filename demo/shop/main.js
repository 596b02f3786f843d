import { resetData } from './backend.js';
import { collections } from './collections.js';
import { overview } from './overview.js';

Object.assign(document.querySelector('acp-admin'), { collections, pages: [overview] });

document.querySelector('#reset').addEventListener('click', async () => {
  if (!confirm('Replace your changes with the original data?')) return;
  await resetData();
  location.reload();
});
