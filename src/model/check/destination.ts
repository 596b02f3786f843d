import * as z from 'zod/mini';
import type { Destination } from '../config.js';
import { isObject } from '../plain.js';
import { kind, mustBe, text, word, type Check, type Checks } from './rules.js';
import type { Synonyms } from './suggest.js';

const mount: Check = (value, path) => {
  if (value === 'auto' || (typeof value === 'string' && /^\/[^?#]*$/.test(value))) return [];
  const [fault = ''] = mustBe('"auto" or a route such as "/people", with no "?" or "#"', value, path);
  return [
    typeof value === 'string' && /^[\w/:-]+$/.test(value) ? `${fault} Did you mean "/${value}"?` : fault,
  ];
};

/** The options that collections and pages share. */
export const destinationChecks: Checks<Destination> = {
  name: kind(() => word, 'a string that is not blank'),
  label: text,
  icon: kind(() => z.union([z.string(), z.custom(isObject)]), "an icon's name, a template or a DOM node"),
  group: text,
  mount,
};

export const destinationSynonyms: Synonyms = {
  label: 'title heading plural',
  group: 'section category',
  mount: 'path route url slug',
  can: 'permissions access',
};
