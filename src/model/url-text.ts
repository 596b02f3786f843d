/** Parses JSON from a URL. A number with more digits than a float holds stays text, to reach the right record. */
export const fromJson = (json: string): unknown =>
  JSON.parse(
    json.replace(/"(?:\\.|[^"\\])*"?|-?[\d.]{16,}(?:e[+-]?\d+)?/gi, (token) =>
      token.startsWith('"') || `${Number(token)}` === token ? token : `"${token}"`,
    ),
  );

/** A value that a URL may hold as a key or in a filter. */
export const isScalar = (value: unknown): boolean =>
  typeof value === 'number' ? isFinite(value) : typeof value !== 'object';

/** `encodeURIComponent`, which alone throws for a lone surrogate. */
export const encodeText = (text: string): string => encodeURIComponent(text.replace(/\p{Cs}/gu, '\ufffd'));
