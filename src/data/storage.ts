/** The version of everything that is kept in `localStorage`. */
const FORMAT = 1;

/** What was stored under `key`. Storage that is blocked, corrupt or of another format gives nothing. */
export function readStored(key: string): unknown {
  try {
    const { format, data } = JSON.parse(localStorage.getItem(key) ?? '{}') as {
      format: unknown;
      data: unknown;
    };
    return format === FORMAT ? data : undefined;
  } catch {
    return undefined;
  }
}

/** Stores `data`, or removes the entry if there is none. Returns whether that worked. */
export function writeStored(key: string, data: unknown): boolean {
  try {
    if (data === undefined) localStorage.removeItem(key);
    else localStorage.setItem(key, JSON.stringify({ format: FORMAT, data }));
    return true;
  } catch {
    return false;
  }
}
