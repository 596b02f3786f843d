import { own } from '../model/plain.js';
import type { Translation } from './wording.js';

/** A translation in two parts, so that a first list waits only for what it says. */
export interface Language {
  list: Translation;
  others(): Promise<Translation>;
}

export const languages: Record<string, () => Promise<{ default: Language }>> = {
  ar: () => import('./locales/ar.js'),
  de: () => import('./locales/de.js'),
  es: () => import('./locales/es.js'),
  fr: () => import('./locales/fr.js'),
  ja: () => import('./locales/ja.js'),
  pt: () => import('./locales/pt.js'),
  ru: () => import('./locales/ru.js'),
  zh: () => import('./locales/zh.js'),
};

/** Fetches the texts of a locale's base language. English, and a language that we lack, have none to fetch. */
export function translationFor(locale: string, whole: boolean): Promise<Translation> | undefined {
  return own(languages, locale.split('-')[0] as string)?.().then(async ({ default: { list, others } }) =>
    whole ? { ...list, ...(await others()) } : list,
  );
}
