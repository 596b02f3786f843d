import type { PageConfig, WidgetConfig } from '../../../model/page-config.js';
import { own } from '../../../model/plain.js';
import { localize, type Text } from '../../../model/text.js';
import type { ClientPage } from './client.js';
import type { Connection } from './connection.js';
import type { ServedPage, ServedWidget } from '../../wire/protocol.js';

export function pageFrom(
  { widgets, ...page }: ServedPage,
  connection: Connection,
  { widgets: drawn, ...added }: ClientPage = {},
): PageConfig {
  const withRead = ({ read: widget, ...plain }: ServedWidget): Partial<WidgetConfig> => ({
    ...plain,
    ...(widget !== undefined && {
      read: (context) =>
        connection.call('api/widget', { page: page.name, widget, params: context.params }, context),
    }),
  });
  const widgetFrom = (widget: ServedWidget): WidgetConfig =>
    ({ ...withRead(widget), ...own(drawn, localize(widget.title as Text, 'en')) }) as WidgetConfig;
  return {
    ...withRead(page),
    ...(widgets && { widgets: widgets.map((row) => row.map(widgetFrom)) }),
    ...added,
    name: page.name,
  };
}
