import type { Language } from '../languages.js';
import list from './fr/list.js';

export default { list, others: async () => (await import('./fr/others.js')).default } satisfies Language;
