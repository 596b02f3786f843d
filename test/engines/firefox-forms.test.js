import { runInFirefox } from './in-firefox.js';

await runInFirefox('form-values', 'relations', 'import', 'auth');
