// The functions of a field that a form calls while it is being filled in.
import type { Row } from '../../model/config.js';
import { mapValues } from '../../model/entries.js';
import { statusError } from '../../model/errors.js';
import type { FieldConfig, Option } from '../../model/field-config.js';
import { isPassword, normalizeField } from '../../model/field.js';
import { observed } from '../../model/observed.js';
import { isNil, isObject, isPlain, own, toArray } from '../../model/plain.js';
import type { Callable } from '../definitions/definition.js';
import { mayPass } from '../definitions/describe-fields.js';
import { badRequest } from '../errors.js';
import { isSimple, listIn, objectIn } from './request.js';
import { requireFitFile } from './value-kinds.js';
import type { VisitSource } from './visit.js';

function callableIn({ definition, visit }: VisitSource, id: unknown, option: 'options' | 'upload'): Callable {
  const callable = definition.callables.get(id as string);
  if (typeof callable?.config[option] !== 'function')
    throw statusError(404, `That field has no \`${option}\` function.`);
  const { owner } = callable;
  if (typeof owner === 'object' && !mayPass(owner.visible, visit.user)) throw statusError(403);
  return callable;
}

/** Only a field that can hold an object gives one to a function that may put it in a query. */
function fits(name: string, field: FieldConfig | undefined, value: unknown): boolean {
  if (toArray(value).every((item) => isNil(item) || isSimple(item))) return true;
  if (!field)
    return isPlain(value) && Object.values(value).every((part) => fits(name, undefined, toArray(part)));
  return Boolean(field.embedded ?? field.of) || normalizeField(name, field).type === 'json';
}

/** An option may be a whole record that happens to have a `value`. */
const declaredOption = (option: unknown): unknown => {
  if (!isObject(option) || !('value' in option)) return option;
  const { value, label, disabled, color } = option as unknown as Option;
  return { value, label, disabled, color };
};

/** Gives the options, or the names of further values of the form that they depend on. */
export async function readOptions(source: VisitSource, body: Row): Promise<unknown> {
  const { config, siblings } = callableIn(source, body.field, 'options');
  const given = listIn(body.given ?? [], 'given');
  const values = objectIn(body.record ?? {}, 'record');
  const isSendable = ([name, field]: [string, FieldConfig]): boolean =>
    !isPassword(field) && normalizeField(name, field).type !== 'file';
  const names = [
    ...source.collection.primaryKey,
    ...Object.entries(siblings)
      .filter(isSendable)
      .flatMap(([name]) => [name, name.split('.')[0] ?? name]),
  ];
  const record = mapValues(
    Object.fromEntries(names.map((name) => [name, own(values, name)])),
    (value, name) => {
      const field = own(siblings, name) ?? (source.collection.primaryKey.includes(name) ? {} : undefined);
      if (!fits(name, field, value)) throw badRequest(`"${name}" cannot hold that.`);
      return value;
    },
  );
  const seen = new Set<string>();
  const { signal, user } = source.visit;
  const context = { signal, user };
  const needs = (): string[] => [...seen].filter((name) => !given.includes(name));
  try {
    const options = await (config.options as Extract<FieldConfig['options'], CallableFunction>)(
      observed(record, seen),
      context,
    );
    if (!needs().length) return { options: Array.isArray(options) ? options.map(declaredOption) : options };
  } catch (error) {
    if (!needs().length) throw error;
  }
  return { needs: needs() };
}

export async function upload(source: VisitSource, { field: id, file }: Row): Promise<unknown> {
  const { config, owner } = callableIn(source, id, 'upload');
  const { collection, visit } = source;
  const { user, signal } = visit;
  const writes =
    source.can('create') ||
    (collection.update && collection.view !== 'log' && mayPass(collection.can?.update, user));
  if ((owner === 'record' && !writes) || !mayPass(config.editable, user)) throw statusError(403);
  if (!(file instanceof File)) throw badRequest('`file` must be a file.');
  requireFitFile(config, file);
  const context = { signal, user, progress: (): void => undefined };
  return config.upload?.(file, context);
}
