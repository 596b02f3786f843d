import type { Language } from '../languages.js';
import list from './ru/list.js';

export default { list, others: async () => (await import('./ru/others.js')).default } satisfies Language;
