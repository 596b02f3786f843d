import { isObject } from './plain.js';
import type { Text } from './text.js';

/** Throw this from `create` or `update` to put messages on fields. */
export class ValidationError extends Error {
  override name = 'ValidationError';
  readonly fields: Record<string, Text>;

  constructor(fields: Record<string, Text>, message = '') {
    super(message);
    this.fields = fields;
  }
}

export const statusError = (status: number, message = ''): Error =>
  Object.assign(new Error(message), { status });

/** What `fetch` and `import` throw when no answer comes, in each browser's words. */
export const isNetworkError = (error: unknown): boolean =>
  error instanceof TypeError &&
  /^(Failed to fetch( dyn|$)|NetworkError|Load failed|fetch failed|error loading dyn|Importing a mod)/.test(
    error.message,
  );

export const statusOf = (error: unknown): number | undefined =>
  isObject(error) ? Number(error.status) || undefined : undefined;
