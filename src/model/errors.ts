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

export const statusOf = (error: unknown): number | undefined =>
  isObject(error) ? Number(error.status) || undefined : undefined;
