// Loaded on demand. Its messages are for developers, so they are English and not in the catalogue.
import { fieldFaults } from './check/field.js';
import { named, placed } from './check/rules.js';

export { checkCollection } from './check/collection.js';
export { checkPage, checkWidget } from './check/page.js';
export { checkRoutes } from './check/routes.js';

export const checkField = (name: string, config: unknown): string[] =>
  placed(named('Field', name), fieldFaults(name, config));
