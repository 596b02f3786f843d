export const mapValues = <From, To>(
  object: Record<string, From>,
  change: (value: From, name: string) => To,
): Record<string, To> =>
  Object.fromEntries(Object.entries(object).map(([name, value]) => [name, change(value, name)]));

export const without = <T extends object>(object: T, drops: (name: string, value: unknown) => boolean): T =>
  Object.fromEntries(Object.entries(object).filter(([name, value]) => !drops(name, value))) as T;

export const definedPart = <T extends object>(object: T): T =>
  without(object, (_, value) => value === undefined);
