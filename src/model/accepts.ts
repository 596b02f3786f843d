/** Whether a file passes an `accept` list such as "image/*,.pdf". The browser does not check dropped files. */
export function accepts(accept: string | undefined, { name, type }: File): boolean {
  const patterns = accept
    ?.toLowerCase()
    .split(',')
    .map((pattern) => pattern.trim()) ?? ['*/*'];
  return patterns.some((pattern) => {
    if (pattern.startsWith('.')) return name.toLowerCase().endsWith(pattern);
    return (
      pattern === '*/*' || (pattern.endsWith('/*') ? type.startsWith(pattern.slice(0, -1)) : type === pattern)
    );
  });
}
