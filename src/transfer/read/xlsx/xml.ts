import { Parser } from 'saxen';
import { fileText } from '../../../i18n/file-messages.js';
import { pace } from '../../../data/pace.js';
import type { Reading } from '../reading.js';

const SLICE_BYTES = 2 ** 15;
/** Far more than a cell holds. The parser scans an unfinished token again with each slice. */
const LONGEST_TOKEN = 2 ** 22;
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

export type Attributes = Record<string, string | undefined>;

/** Names come without their namespace prefixes. */
export interface Visitor {
  open(name: string, attributes: () => Attributes): void;
  close?(name: string): void;
  text?(text: string): void;
}

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

/** The parser's own decoding breaks characters beyond U+FFFF, such as emoji. */
const decodeEntities = (text: string): string =>
  text.includes('&')
    ? text.replace(
        /&(?:#(\d+|x[\da-fA-F]+)|(amp|lt|gt|quot|apos));/g,
        (_, code: string | undefined, name: string) =>
          code ? String.fromCodePoint(Number(`0${code}`)) : (ENTITIES[name] ?? ''),
      )
    : text;

/** Undoes the `_x000D_` escapes in which a workbook keeps what XML cannot. */
export const unescapeText = (text: string): string =>
  text.includes('_x')
    ? text.replace(/_x([\da-fA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
    : text;

export const isOn = (flag: string | undefined): boolean => flag === '1' || flag === 'true';

export async function visitXml(
  chunks: Iterable<Uint8Array>,
  reading: Reading,
  visitor: Visitor,
): Promise<void> {
  let sinceTag = 0;
  const parser = new Parser();
  parser.on('openTag', (name, raw) => {
    sinceTag = 0;
    visitor.open(localName(name), () => {
      const attributes: Attributes = {};
      const given = raw();
      for (const key in given) attributes[localName(key)] = decodeEntities(given[key] ?? '');
      return attributes;
    });
  });
  parser.on('closeTag', (name) => visitor.close?.(localName(name)));
  // XML reads a literal CRLF as LF.
  parser.on('text', (text) => visitor.text?.(decodeEntities(text.replaceAll('\r\n', '\n'))));
  parser.on('cdata', (text) => visitor.text?.(text));
  parser.on('error', (error) => {
    throw error;
  });

  let decoder: TextDecoder | undefined;
  for (const chunk of chunks)
    for (let at = 0; at < chunk.length; at += SLICE_BYTES) {
      decoder ??= new TextDecoder(chunk[0] === 0xff ? 'utf-16le' : chunk[0] === 0xfe ? 'utf-16be' : 'utf-8', {
        fatal: true,
      });
      const text = decoder.decode(chunk.subarray(at, at + SLICE_BYTES), { stream: true });
      sinceTag += text.length;
      if (sinceTag > LONGEST_TOKEN) throw reading.refusal(fileText.fileIsDamaged);
      parser.write(text);
      await pace(reading.signal);
    }
  parser.end();
}

/** Gathers the runs of a string, without the phonetic guides that Japanese text carries. */
export class StringRuns implements Visitor {
  private gathered = '';
  private inText = false;
  private inGuide = false;

  open(name: string): void {
    if (name === 'rPh') this.inGuide = true;
    this.inText = (name === 't' || name === 'v') && !this.inGuide;
  }

  close(name: string): void {
    if (name === 'rPh') this.inGuide = false;
    this.inText = false;
  }

  text(text: string): void {
    if (this.inText) this.gathered += text;
  }

  take(): string {
    const text = unescapeText(this.gathered);
    this.gathered = '';
    return text;
  }
}
