import type { Row, User } from '../../model/config.js';
import { statusError } from '../../model/errors.js';
import type { PageConfig } from '../../model/page-config.js';
import { passes } from '../../model/permissions.js';
import { isObject, toArray } from '../../model/plain.js';
import { mountOf } from '../../model/text.js';
import { badRequest, shielded } from '../errors.js';
import { objectIn, quoted } from './request.js';
import type { Visit } from './visit.js';

export const mayOpen = ({ can }: PageConfig, user: User | null): boolean =>
  passes(isObject(can) ? can.view : can, { user });

/** A widget's place on its page. The page's own `read` has the empty id. */
export const widgetId = (row: number, column: number): string => `${row}.${column}`;

export function readWidget({ site, user, signal }: Visit, body: Row): unknown {
  const page = site.catalogue.pages.get(body.page as string);
  if (!page) throw statusError(404, 'There is no such page.');
  if (!mayOpen(page, user)) throw statusError(403);
  const widget =
    body.widget === ''
      ? page
      : toArray(page.widgets).flatMap((row, y) => row.filter((_, x) => widgetId(y, x) === body.widget))[0];
  if (!widget?.read) throw statusError(404, 'There is no such widget.');
  const params = objectIn(body.params ?? {}, 'params');
  const steps = mountOf(page).split('/');
  for (const [name, value] of Object.entries(params)) {
    if (!steps.includes(`:${name}`) || typeof value !== 'string')
      throw badRequest(`The page has no text parameter ${quoted(name)}.`);
  }
  const context = { signal, user, params: params as Record<string, string> };
  return shielded(() => widget.read?.(context), site.catalogue.log)();
}
