import * as z from 'zod/mini';
import type { PageConfig, WidgetConfig } from '../page-config.js';
import { isObject } from '../plain.js';
import { destinationChecks, destinationSynonyms } from './destination.js';
import { numberFormat } from './format.js';
import {
  anything,
  callable,
  fn,
  gridColumns,
  ifObject,
  kind,
  listOf,
  named,
  oneOf,
  oneOrSeveral,
  placed,
  rule,
  shape,
  string,
  text,
  type Check,
} from './rules.js';

const TEMPLATES = 'a template\'s name, a function, a custom element\'s tag, "#id" or a path';
const builtIn = oneOf(
  ['stat', 'line', 'area', 'bar', 'donut', 'table', 'list', 'text'],
  { stat: 'number metric kpi count', text: 'string', donut: 'pie doughnut', bar: 'column' },
  kind(() => callable, TEMPLATES),
);
const template: Check = (value, path) =>
  typeof value === 'string' && /^#.|[./]|^[a-z][a-z\d]*-[a-z\d-]*$/.test(value) ? [] : builtIn(value, path);
const refresh = kind(() => z.number().check(z.positive()), 'a number of seconds above 0');

const contentSynonyms = { template: 'type render kind component', read: 'data fetch value query' };

const widget = shape<WidgetConfig>(
  {
    title: text,
    size: gridColumns,
    template,
    read: fn,
    format: numberFormat,
    refresh,
    x: string,
    y: oneOrSeveral(string),
    href: string,
  },
  {
    needed: { template: 'Use "stat", "line", "table" or a function, say.' },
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
    refresh,
    load: fn,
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
