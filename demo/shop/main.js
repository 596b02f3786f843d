import { log, resetData } from './backend.js';
import { collections } from './collections.js';
import { overview } from './overview.js';
import { siteCollections } from './site.js';
import { translateCollection, translatePage } from './translate.js';

const admin = document.querySelector('acp-admin');
Object.assign(admin, {
  collections: [...collections, ...siteCollections].map(translateCollection),
  pages: [translatePage(overview)],
});

for (const [type, verb] of Object.entries({
  create: 'Created',
  update: 'Updated',
  delete: 'Deleted',
  reorder: 'Moved',
})) {
  admin.addEventListener(`acp-${type}`, ({ detail: { collection, key, record } }) =>
    log(`${verb} in ${collection}`, record.reference ?? record.name ?? record.title ?? `#${key}`, {
      collection,
      key,
    }),
  );
}

// A widget's data holds its own headings.
document.querySelector('#language').addEventListener('change', () => admin.refresh('Overview'));

document.querySelector('#reset').addEventListener('click', async () => {
  if (!confirm('Replace your changes with the original data?')) return;
  await resetData();
  location.reload();
});
