import { Inflate, Unzip, unzipSync, type UnzipDecoder, type UnzipFileInfo } from 'fflate';
import { fileText } from '../../../i18n/file-messages.js';
import { pace } from '../../../data/pace.js';
import type { Reading } from '../reading.js';

const SCAN_BYTES = 2 ** 18;
/** Deflate unpacks to at most about a thousand times its size, so a step gives no more than 2 MB. */
const INFLATE_BYTES = 2 ** 11;
const DEFLATE = 8;

export interface Archive {
  /** The parts, by their paths in lower case. */
  parts: Map<string, UnzipFileInfo>;
  /** Unpacks a part a little at a time. */
  unpack(path: string): Generator<Uint8Array>;
}

/** Hands over an entry's bytes still packed, so that it is inflated only when, and as fast as, it is read. */
class KeepPacked implements UnzipDecoder {
  static compression = DEFLATE;
  ondata!: UnzipDecoder['ondata'];

  push(data: Uint8Array, final: boolean): void {
    this.ondata(null, data as Uint8Array<ArrayBuffer>, final);
  }
}

async function packedEntries(bytes: Uint8Array, reading: Reading): Promise<Map<string, Uint8Array[]>> {
  const entries = new Map<string, Uint8Array[]>();
  const unzip = new Unzip((file) => {
    const chunks: Uint8Array[] = [];
    entries.set(file.name, chunks);
    file.ondata = (error, chunk): void => {
      if (!error) chunks.push(chunk);
    };
    file.start();
  });
  unzip.register(KeepPacked);
  for (let at = 0; at < bytes.length; at += SCAN_BYTES) {
    try {
      unzip.push(bytes.subarray(at, at + SCAN_BYTES), at + SCAN_BYTES >= bytes.length);
    } catch {
      // What the scan missed is found through the directory.
      break;
    }
    await pace(reading.signal);
  }
  return entries;
}

export async function openArchive(bytes: Uint8Array, reading: Reading): Promise<Archive> {
  if ((bytes[6] ?? 0) & 1) throw reading.refusal(fileText.fileIsEncrypted);
  const limit = reading.limits.unpackedBytes;
  const parts: Archive['parts'] = new Map();
  let total = 0;
  let done = 0;
  unzipSync(bytes, {
    filter: (part) => {
      total += part.originalSize;
      if (total > limit) throw reading.over('unpackedBytes');
      parts.set(part.name.replaceAll('\\', '/').toLowerCase(), part);
      return false;
    },
  });
  const entries = await packedEntries(bytes, reading);

  function* inflate({ name, size, compression }: UnzipFileInfo): Generator<Uint8Array> {
    const chunks = entries.get(name) ?? [];
    if (chunks.reduce((sum, chunk) => sum + chunk.length, 0) !== size) {
      // The scan is misled where packed bytes happen to look like a header. This blocks, but keeps to the declared size.
      yield* Object.values(unzipSync(bytes, { filter: (part) => part.name === name }));
    } else if (compression === DEFLATE) {
      const out: Uint8Array[] = [];
      const inflater = new Inflate((data) => out.push(data));
      for (const chunk of chunks)
        for (let at = 0; at < chunk.length; at += INFLATE_BYTES) {
          inflater.push(chunk.subarray(at, at + INFLATE_BYTES));
          yield* out.splice(0);
        }
    } else yield* chunks;
  }

  function* unpack(path: string): Generator<Uint8Array> {
    const part = parts.get(path);
    if (!part) throw reading.refusal(fileText.fileIsDamaged);
    let size = 0;
    for (const data of inflate(part)) {
      size += data.length;
      done += data.length;
      if (size > part.originalSize) throw reading.refusal(fileText.fileOverDeclared, { limit });
      // Many sheets may name the same part.
      if (done > limit) throw reading.over('unpackedBytes');
      yield data;
      reading.progress?.(Math.min(done, total), total);
    }
    if (size < part.originalSize) throw reading.refusal(fileText.fileIsDamaged);
  }
  return { parts, unpack };
}
