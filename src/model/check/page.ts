import * as z from 'zod/mini';
import type { PageConfig, WidgetConfig } from '../page-config.js';
import { isObject } from '../plain.js';
import { destinationChecks, destinationSynonyms } from './destination.js';
import { numberFormat } from './format.js';
import {
  anything,
  callable,
  fn,
  ifObject,
  kind,
  listOf,
  named,
  oneOf,
  placed,
  rule,
  shape,
  string,
  text,
} from './rules.js';

const template = oneOf(
  ['stat', 'text'],
  { stat: 'number metric kpi count', text: 'string' },
  kind(callable, '"stat", "text" or a function'),
);

const contentSynonyms = { template: 'type render kind component', read: 'data fetch value query' };

const widget = shape<WidgetConfig>(
  {
    title: text,
    size: kind(z.int().check(z.gte(1), z.lte(12)), 'a whole number from 1 to 12'),
    template,
    read: fn,
    format: numberFormat,
    href: string,
  },
  {
    needed: { template: 'Use "stat", "text" or a function.' },
    synonyms: {
      ...contentSynonyms,
      title: 'label name heading',
      size: 'width span cols columns',
      href: 'link url',
    },
  },
);

const page = shape<PageConfig>(
  {
    ...destinationChecks,
    can: ifObject(shape({ view: rule }, { synonyms: { view: 'read show' } }), rule),
    // Each widget is checked when it is drawn, so a wrong one does not take its page with it.
    widgets: listOf(listOf(anything, 'a row: an array of widgets, as in [[a, b], [c]]'), 'an array of rows'),
    template,
    read: fn,
  },
  {
    needed: { name: 'Give the page one, such as "Dashboard".' },
    synonyms: { ...destinationSynonyms, ...contentSynonyms, widgets: 'rows cards layout' },
  },
);

export const checkPage = (config: unknown): string[] =>
  placed(named('Page', isObject(config) && config.name), page(config, ''));

export function checkWidget(config: unknown): string[] {
  const title = isObject(config) && config.title;
  return placed(
    named('Widget', isObject(title) ? (title.en ?? Object.values(title)[0]) : title),
    widget(config, ''),
  );
}
