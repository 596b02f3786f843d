import { fieldOf, fieldsOf } from '../../../model/collection.js';
import type { Operator, Query } from '../../../model/query.js';
import { withWholeDays } from '../../../model/whole-days.js';
import { searchTerms, termFor, type Guesses, type Subject } from './conditions.js';
import { anyOf, isNotJson, where } from './syntax.js';
import { codeOf, columnOf, quote, rowsOf, type Params, type Scope } from './table.js';

const SAMPLE_ROWS = 25;

/** `address.city` reaches into JSON, unless there is a column of that very name. Only the server can tell. */
export async function isPath(scope: Scope, name: string): Promise<boolean> {
  const { paths } = scope.table;
  if (!name.includes('.')) return false;
  if (!paths.has(name)) {
    try {
      await rowsOf(scope, [
        ['select', quote(name)],
        ['limit', 0],
      ]);
      paths.set(name, undefined);
    } catch (error) {
      if (codeOf(error) !== '42703') throw error;
      const steps = name.split('.').map(quote);
      const last = steps.pop();
      paths.set(name, { text: `${steps.join('->')}->>${last}`, json: [...steps, last].join('->') });
    }
  }
  return Boolean(paths.get(name));
}

/** With no fields yet, every column that holds text. */
async function searchedNames(scope: Scope): Promise<string[]> {
  const fields = fieldsOf(scope.collection);
  if (fields.length) return fields.filter((field) => field.searchable).map((field) => field.name);
  const entries = (await rowsOf(scope, [['limit', SAMPLE_ROWS]])).flatMap((row) => Object.entries(row));
  return [...new Set(entries.flatMap(([name, value]) => (typeof value === 'string' ? name : [])))];
}

/** Calls `run` with the query's filter and search as parameters, and again if a column's type asks for others. */
export async function withConditions<T>(
  scope: Scope,
  { search, filter = {}, sort = [] }: Partial<Query>,
  run: (where: Params) => Promise<T>,
): Promise<T> {
  const { collection } = scope;
  const searched = search ? await searchedNames(scope) : [];
  const named = [...Object.keys(filter), ...searched, ...sort.map(({ field }) => field)];
  await Promise.all(named.map((name) => isPath(scope, name)));

  const guesses: Guesses = {};
  const subject = (name: string): Subject => ({
    ...guesses,
    column: columnOf(scope, name),
    whole: columnOf(scope, name, true),
    field: fieldOf(collection, name),
  });
  for (;;) {
    const terms = Object.entries(withWholeDays(collection, filter)).flatMap(([name, condition]) =>
      Object.entries(condition).flatMap(([operator, operand]) =>
        operand === undefined ? [] : (termFor(subject(name), operator as Operator, operand) ?? []),
      ),
    );
    if (search) {
      const found = searched.flatMap((name) => searchTerms(subject(name), search));
      terms.push(anyOf(found) || `${quote(collection.primaryKey[0] ?? 'id')}.in.()`);
    }
    try {
      return await run(where(terms));
    } catch (error) {
      const guess = isNotJson(error) ? 'jsonLists' : codeOf(error) === '42883' && 'notText';
      if (!guess || guesses[guess]) throw error;
      guesses[guess] = true;
    }
  }
}
