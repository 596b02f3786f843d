import { fileText } from '../../i18n/file-messages.js';
import type { FileInput, OpenedFile, OpenOptions } from '../table.js';
import { readCsv } from './csv.js';
import { decodeText } from './decode.js';
import { startReading, type Reading } from './reading.js';
import { isZip, refuseForeign } from './signatures.js';

/** A CSV header may begin with a bracket too, as in `[id],[name]`. */
const JSON_START = /^\s*(?:\{\s*(?:["'}/]|\w+\s*:|$)|\[\s*(?:[{["\]]|(?:-?[\d.]+|null|true|false)\s*,|$))/;
/** JSON that is wrapped in a comment or a Markdown fence is still reported as JSON, with its line. */
const PREAMBLE = /^\s*(?:```\w*|\/\/.*)\r?\n/;
const MARKUP_START =
  /^\s*(?:<(?:\?xml|!doctype|!--|(?:html|head|body|meta|style|table|div|workbook)[\s>])|MIME-Version:)/i;

async function bytesOf(input: FileInput, reading: Reading): Promise<Uint8Array> {
  if (('size' in input ? input.size : input.byteLength) > reading.limits.fileBytes)
    throw reading.over('fileBytes');
  if (ArrayBuffer.isView(input)) return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  return new Uint8Array('size' in input ? await input.arrayBuffer() : input);
}

/** Reads a file's cells. Its bytes tell its format, as names are often wrong. */
export async function openFile(input: FileInput, options: OpenOptions): Promise<OpenedFile> {
  options.signal?.throwIfAborted();
  const reading = startReading(options);
  const bytes = await bytesOf(input, reading);
  if (isZip(bytes)) return (await import('./xlsx/workbook.js')).readWorkbook(bytes, reading);
  await refuseForeign(bytes, reading);

  const pieces = await decodeText(bytes, reading);
  const start = pieces.find((piece) => /\S/.test(piece));
  if (!start) throw reading.refusal(fileText.fileIsEmpty);
  if (MARKUP_START.test(start)) throw reading.refusal(fileText.fileIsMarkup);
  if (JSON_START.test(start.replace(PREAMBLE, '')))
    return (await import('./json.js')).readJson(pieces.join(''), reading);
  return readCsv(pieces, reading);
}
