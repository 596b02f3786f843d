import type { Callback, Destination, Rule, User } from './config.js';
import type { Text } from './text.js';

export interface WidgetContext {
  signal: AbortSignal;
  /** The values of the parameters in the page's `mount`. */
  params: Record<string, string>;
  user: User | null;
}

export type TemplateName = 'stat' | 'line' | 'area' | 'bar' | 'donut' | 'table' | 'list' | 'text';

export interface WidgetConfig<Data = unknown> {
  title?: Text;
  /** Columns taken, of 12. */
  size?: number;
  /** A built-in template, a function, a custom element's tag, `'#id'` of a `<template>`, or a path to one. */
  template: TemplateName | (string & {}) | Callback<[Data], unknown>;
  read?(context: WidgetContext): Data | PromiseLike<Data>;
  /** Reads again after this many seconds. */
  refresh?: number;
  format?: Intl.NumberFormatOptions | Callback<[number], string>;
  /** A chart's column of labels, and its columns of numbers. */
  x?: string;
  y?: string | readonly string[];
  href?: string;
}

export interface PageContent extends Partial<Pick<WidgetConfig, 'template' | 'read' | 'refresh'>> {
  /** Rows of widgets. */
  widgets?: readonly (readonly WidgetConfig[])[];
}

export interface PageConfig extends Destination, PageContent {
  can?: Rule<{ user: User | null }> | { view?: Rule<{ user: User | null }> };
  /** Fetches the page's content when it is first shown: a module whose default export, or whose exports, are that content. */
  load?(): PromiseLike<PageContent | { default: PageContent }>;
}
