import type { Denials } from '../../data/wire/protocol.js';
import { fieldsOf } from '../../model/collection.js';
import type { Row, User } from '../../model/config.js';
import { isEditable } from '../../model/editable.js';
import type { Action } from '../../model/form-config.js';
import { passes, permits } from '../../model/permissions.js';
import type { VisitSource } from './visit.js';

const isRule = (rule: unknown): boolean => typeof rule === 'function';

/** A rule that throws must not switch its action on. */
export const isDisabled = ({ disabled }: Action, record: Row | undefined, user: User | null): boolean =>
  typeof disabled === 'function'
    ? !passes((given: never) => !disabled(given), { record, user })
    : Boolean(disabled);

/** Gives the function that tells what this user may not do to a record. None if no rule depends on the record. */
export function denialFinder({
  collection,
  visit: { user },
}: VisitSource): ((record: Row) => Denials) | undefined {
  const ruled = fieldsOf(collection).filter(({ editable }) => isRule(editable));
  const actions = [...(collection.actions ?? []).entries()];
  if (!ruled.length && !actions.length && ![collection.can?.update, collection.can?.delete].some(isRule))
    return undefined;
  const refused = (test: (action: Action) => boolean): number[] =>
    actions.flatMap(([at, action]) => (test(action) ? at : []));
  return (record) => ({
    ...(!permits(collection, 'update', user, record) && { update: true }),
    ...(!permits(collection, 'delete', user, record) && { delete: true }),
    ...(ruled.length && {
      locked: ruled.flatMap((field) => (isEditable(field, record, record, user) ? [] : field.name)),
    }),
    ...(actions.length && {
      hidden: refused(({ visible }) => !passes(visible, { record, user })),
      disabled: refused((action) => isDisabled(action, record, user)),
    }),
  });
}
