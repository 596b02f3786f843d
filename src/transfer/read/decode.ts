import { fileText } from '../../i18n/file-messages.js';
import { pace } from '../../data/pace.js';
import type { Reading } from './reading.js';

const PIECE_BYTES = 2 ** 16;
const SAMPLE_BYTES = 4096;
const CTRL_Z = '\x1a';

export interface Decoder {
  decode(bytes?: Uint8Array, options?: { stream: boolean }): string;
}

/** With no mark, UTF-16 shows in its separators and line ends, whose zero bytes are all on one side. */
function utf16Of(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const count = (test: (byte: number, at: number) => boolean): number => sample.filter(test).length;
  const odd = count((byte, at) => !byte && at % 2 === 1);
  const even = count((byte, at) => !byte && at % 2 === 0);
  const lineEnds = count((byte, at) => (byte === 10 || byte === 13) && sample[at ^ 1] === 0);
  // A stray zero in UTF-8 must not be taken for it.
  const enough = Math.max(2, sample.length / (lineEnds > 1 ? 100 : 4));
  if (Math.max(odd, even) < enough || Math.min(odd, even) * 2 > Math.max(odd, even)) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

function isBinary(start: string): boolean {
  const sample = start.slice(0, SAMPLE_BYTES);
  const controls = sample.match(/[^\t-\r -\uffff]/g)?.length ?? 0;
  return controls > Math.max(2, sample.length / 16);
}

/** Gives nothing if the bytes are not in the decoder's encoding. */
async function decodeWith(
  decoder: Decoder,
  bytes: Uint8Array,
  reading: Reading,
  isUtf8 = false,
): Promise<string[] | undefined> {
  const pieces: string[] = [];
  for (let at = 0; at < bytes.length;) {
    let end = at + PIECE_BYTES;
    // UTF-8 is cut between characters, as decoding whole pieces is much faster than streaming.
    if (isUtf8) for (let step = 0; step < 3 && (bytes[end] ?? 0) >> 6 === 2; step++) end++;
    try {
      pieces.push(
        decoder.decode(bytes.subarray(at, end), { stream: !isUtf8 }) +
          (end >= bytes.length ? decoder.decode() : ''),
      );
    } catch {
      return undefined;
    }
    at = end;
    await pace(reading.signal);
  }
  return pieces;
}

/** A file's text, in pieces, without its byte-order mark or the end mark of DOS. */
export async function decodeText(bytes: Uint8Array, reading: Reading): Promise<string[]> {
  let encoding = utf16Of(bytes) ?? 'utf-8';
  const start = new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes.subarray(0, SAMPLE_BYTES));
  if (isBinary(start)) throw reading.refusal(fileText.fileIsBinary);

  const strict = new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
  let pieces = await decodeWith(strict, bytes, reading, encoding === 'utf-8');
  if (!pieces && !start.startsWith('\ufeff')) {
    if (encoding !== 'utf-8') throw reading.refusal(fileText.fileIsBinary);
    const { chooseCodePage, decoderOf } = await import('./code-page.js');
    encoding = await chooseCodePage(bytes, reading);
    pieces = await decodeWith(decoderOf(encoding), bytes, reading, encoding === 'utf-8');
  }
  if (!pieces) throw reading.refusal(fileText.fileBrokenUnicode, { encoding: encoding.toUpperCase() });

  const last = pieces.pop() ?? '';
  pieces.push(last.endsWith(CTRL_Z) ? last.slice(0, -1) : last);
  pieces[0] = pieces[0]?.replace(/^\ufeff+/, '') ?? '';
  return pieces;
}
