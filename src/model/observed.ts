/** A copy that notes in `seen` which properties are read. A Proxy could not be sent on to a worker. */
export function observed<T extends object>(object: T, seen: Set<string>): T {
  const view = {};
  for (const [name, initial] of Object.entries(object)) {
    let value: unknown = initial;
    const get = (): unknown => seen.add(name) && value;
    const set = (next: unknown): unknown => (value = next);
    Object.defineProperty(view, name, { get, set, enumerable: true, configurable: true });
  }
  return view as T;
}
