import type { Language } from '../languages.js';
import list from './pt/list.js';

export default { list, others: async () => (await import('./pt/others.js')).default } satisfies Language;
