import { runInFirefox } from './in-firefox.js';

await runInFirefox('list', 'filters', 'bulk', 'inline-edit', 'export', 'widgets', 'routing', 'failed-chunks');
