// Any label may be an object with a text for each language. These fill them in from the shop's phrases.
import { languages, phrases } from './phrases.js';

const texts = new Map(
  phrases
    .trim()
    .split('\n')
    .map((line) => line.split('|'))
    .map((words) => [words[0], Object.fromEntries(languages.map((language, at) => [language, words[at]]))]),
);

const LABELS = ['label', 'singular', 'group', 'title', 'tab', 'section'];
const NESTED = ['options', 'presets', 'children', 'layout', 'actions', 'widgets'];

/** "giftMessage" as "Gift message", and "customerId" as "Customer". */
const labelOf = (name) =>
  name[0].toUpperCase() +
  name
    .slice(1)
    .replace(/Id$/, '')
    .replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);

function withTexts(config, defaults = {}) {
  if (Array.isArray(config)) return config.map((item) => withTexts(item));
  if (typeof config !== 'object') return config;
  const copy = { ...config };
  for (const key of LABELS) {
    const text = texts.get(config[key] ?? defaults[key]);
    if (text) copy[key] = text;
  }
  for (const key of NESTED) if (Array.isArray(config[key])) copy[key] = withTexts(config[key]);
  return copy;
}

export const translatePage = (page) => withTexts(page, { label: page.name });

export const translateCollection = ({ fields, ...config }) => ({
  ...withTexts(config, { label: config.name, singular: config.name.replace(/s$/, '') }),
  fields: Object.fromEntries(
    Object.entries(fields).map(([name, field]) => [name, withTexts(field, { label: labelOf(name) })]),
  ),
});
