/** Sets an entry of a cache, and drops the one that was set longest ago if there are then too many. */
export function keepLatest<Key, Value>(cache: Map<Key, Value>, most: number, key: Key, value: Value): void {
  cache.delete(key);
  if (cache.set(key, value).size > most) cache.delete(cache.keys().next().value as Key);
}
