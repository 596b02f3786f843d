import type { Language } from '../languages.js';
import list from './zh/list.js';

export default { list, others: async () => (await import('./zh/others.js')).default } satisfies Language;
