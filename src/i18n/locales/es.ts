import type { Language } from '../languages.js';
import list from './es/list.js';

export default { list, others: async () => (await import('./es/others.js')).default } satisfies Language;
