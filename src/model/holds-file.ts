/** Whether there is a file anywhere in a value. JSON would write it as `{}`. */
export const holdsFile = (value: unknown): boolean =>
  value instanceof Blob || (typeof value === 'object' && Object.values(value ?? {}).some(holdsFile));
