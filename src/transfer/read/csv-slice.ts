import Papa from 'papaparse';

/** Stands for `""` in the parser, which would give it as an empty cell. No decoder gives half a surrogate pair. */
export const EMPTY_TEXT = '\ud800';

export interface Slice {
  rows: string[][];
  /** The start of a row that the slice does not finish. */
  rest: string;
  /** The index of the first row with a quote that is not closed properly. */
  badRow?: number;
}

/** Parses text that ends at a line end or, when `isLast`, at the end of the file. */
export function sliceParser(separator: string): (text: string, isLast: boolean) => Slice {
  const ends = `\\u${separator.charCodeAt(0).toString(16).padStart(4, '0')}\\r\\n`;
  const plain = `[^"${ends}]*`;
  const emptyText = new RegExp(`""(?<![^${ends}]"")(?![^${ends}])`);
  // An unquoted cell that only begins with a quote, as in `"Big" Joe`.
  const stray = `"${plain}"(?= *[^" ${ends}])${plain}(?:"${plain}"${plain})*(?![^${ends}])`;
  const token = new RegExp(`(?<![^${ends}])(?:(${stray})|"[^"]*(?:""[^"]*)*"?)|\\r\\n?`, 'g');

  /** The parser knows one line end at a time. This unifies those between rows, and leaves those in quotes. */
  const tidy = (text: string): string =>
    text.replace(token, (found, unquoted?: string) => {
      if (unquoted) return `"${unquoted.replaceAll('"', '""')}"`;
      return found === '""' ? EMPTY_TEXT : found.startsWith('"') ? found : '\n';
    });

  function parse(text: string, newline: '\n' | '\r\n', isLast: boolean): Slice {
    const parser = new Papa.Parser({ delimiter: separator, newline, fastMode: false });
    const { data, errors, meta } = parser.parse(text, 0, !isLast) as Papa.ParseResult<string[]>;
    return { rows: data, rest: text.slice(meta.cursor), badRow: errors[0]?.row };
  }

  return (text, isLast) => {
    const hasReturn = text.includes('\r');
    if (!(hasReturn && /\r(?!\n)|\n(?<!\r\n)/.test(text)) && !(text.includes('""') && emptyText.test(text))) {
      const slice = parse(text, hasReturn ? '\r\n' : '\n', isLast);
      if (slice.badRow === undefined) return slice;
    }
    return parse(tidy(text), '\n', isLast);
  };
}
