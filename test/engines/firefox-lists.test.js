import { runInFirefox } from './in-firefox.js';

await runInFirefox('list', 'bulk', 'inline-edit', 'export', 'widgets', 'failed-chunks', 'access/keyboard');
