// Any label may be an object with a text for each language. These fill them in from the shop's phrases.
import { languages, phrases } from './phrases.js';

const texts = new Map(
  phrases
    .trim()
    .split('\n')
    .map((line) => line.split('|'))
    .map((words) => [words[0], Object.fromEntries(languages.map((language, at) => [language, words[at]]))]),
);

const LABELS = ['label', 'singular', 'group', 'title', 'tab', 'section', 'hint'];
const NESTED = ['options', 'filters', 'presets', 'children', 'layout', 'actions', 'widgets'];

/** "giftMessage" as "Gift message", and "customerId" as "Customer". */
const labelOf = (name) =>
  name[0].toUpperCase() +
  name
    .slice(1)
    .replace(/Id$/, '')
    .replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);

const asChoices = (options) =>
  Array.isArray(options)
    ? options.map((option) => (typeof option === 'object' ? option : { value: option, label: option }))
    : Object.entries(options).map(([value, label]) => ({ value, label }));

/** A phrase in the page's language, for where a widget's data holds it. */
export const say = (phrase) => texts.get(phrase)?.[document.documentElement.lang] ?? phrase;

function withTexts(config, defaults = {}) {
  if (Array.isArray(config)) return config.map((item) => withTexts(item));
  if (typeof config !== 'object') return config;
  const copy = { ...config };
  for (const key of LABELS) {
    const text = texts.get(config[key] ?? defaults[key]);
    if (text) copy[key] = text;
  }
  if (config.options) copy.options = asChoices(config.options);
  for (const key of NESTED) if (Array.isArray(copy[key])) copy[key] = withTexts(copy[key]);
  return copy;
}

export const translatePage = (page) => withTexts(page, { label: page.name });

export const translateCollection = ({ fields, ...config }) => ({
  ...withTexts(config, { label: config.name, singular: config.name.replace(/s$/, '') }),
  fields: Object.fromEntries(
    Object.entries(fields).map(([name, field]) => [name, withTexts(field, { label: labelOf(name) })]),
  ),
});
