import type { Language } from '../languages.js';
import list from './ja/list.js';

export default { list, others: async () => (await import('./ja/others.js')).default } satisfies Language;
