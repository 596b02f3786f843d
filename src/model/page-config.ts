import type { Callback, Destination, Rule, User } from './config.js';
import type { Text } from './text.js';

export interface WidgetContext {
  signal: AbortSignal;
  /** The values of the parameters in the page's `mount`. */
  params: Record<string, string>;
  user: User | null;
}

export interface WidgetConfig<Data = unknown> {
  title?: Text;
  /** Columns taken, of 12. */
  size?: number;
  template: 'stat' | 'text' | Callback<[Data], unknown>;
  read?(context: WidgetContext): Data | PromiseLike<Data>;
  format?: Intl.NumberFormatOptions | Callback<[number], string>;
  href?: string;
}

export interface PageConfig extends Destination, Partial<Pick<WidgetConfig, 'template' | 'read'>> {
  can?: Rule<{ user: User | null }> | { view?: Rule<{ user: User | null }> };
  /** Rows of widgets. */
  widgets?: readonly (readonly WidgetConfig[])[];
}
