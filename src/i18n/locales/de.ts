import type { Language } from '../languages.js';
import list from './de/list.js';

export default { list, others: async () => (await import('./de/others.js')).default } satisfies Language;
