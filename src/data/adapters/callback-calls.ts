import type { FieldContext } from '../../model/field-config.js';
import type { Query, QueryFilter } from '../../model/query.js';

export type Done<T> = (error?: unknown, result?: T) => void;

/** Takes a verdict, or an error and a verdict. It is also the context, for validators that want that instead. */
export type Next = ((verdict?: unknown, result?: unknown) => void) & FieldContext;

type Operation = 'read' | 'count' | 'readOne' | 'create' | 'update' | 'delete';

const OPERATORS = ['eq', 'ne', 'gt', 'gte', 'lt', 'lte'];

const toError = (error: unknown): Error =>
  typeof error === 'object' ? (error as Error) : new Error(String(error));

/** One object for each field, with the operators that the style knows. The collection is `local`, so the rest still apply. */
function toFilters(query: Partial<Query> | undefined): QueryFilter[] {
  return Object.entries(query?.filter ?? {}).flatMap(([name, condition]) => {
    const known = Object.entries(condition).filter(
      ([op, value]) => OPERATORS.includes(op) && value !== undefined,
    );
    return known.length ? [{ [name]: Object.fromEntries(known) }] : [];
  });
}

/** Calls a data function. The first of its callback, a throw and a rejection decides. */
export function callData(config: object, name: Operation, args: unknown[]): Promise<unknown> {
  const functions = config as Record<Operation, (subject: unknown, done: Done<unknown>) => unknown>;
  const subject =
    name === 'read' || name === 'count' ? toFilters(args[0] as Query) : args[name === 'update' ? 1 : 0];
  return new Promise((resolve, reject) => {
    const returned = functions[name](subject, (error, result) =>
      error ? reject(toError(error)) : resolve(result),
    );
    // Only real promises: calling `then` on a query builder would run its query a second time.
    if (returned instanceof Promise) returned.catch(reject);
  });
}

/**
 * Calls a validator that has two parameters. Nothing tells `(value, next)` from `(value, context)`
 * beforehand, so the argument is both, and what the validator does with it shows which it is.
 */
export function callValidator(
  validate: (value: unknown, next: Next) => unknown,
  value: unknown,
  context: FieldContext,
): Promise<unknown> {
  return new Promise((resolve, reject) => {
    let usedContext = false;
    const next = (...args: unknown[]): void => resolve(args.length > 1 ? args[0] || args[1] : args[0]);
    for (const name of Reflect.ownKeys(context ?? {})) {
      const get = (): unknown => {
        usedContext = true;
        return Reflect.get(context, name);
      };
      Object.defineProperty(next, name, { get, enumerable: true });
    }
    // An arrow function may return a timer or a request by accident; that is no verdict.
    const settle = (result: unknown): void => {
      if (usedContext || typeof result === 'boolean' || typeof result === 'string') resolve(result);
    };
    const returned = validate(value, next as Next);
    if (returned instanceof Promise) returned.then(settle, reject);
    else settle(returned);
  });
}
