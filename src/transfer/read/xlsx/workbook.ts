// This stands on fflate and saxen, as read-excel-file does. That library unpacks whole parts with no limit on their
// size, in blob workers that a strict CSP forbids or else in one block, and gives no number's format.
import { fileText } from '../../../i18n/file-messages.js';
import type { OpenedFile, Sheet } from '../../table.js';
import { Refusal, type Reading } from '../reading.js';
import { openArchive, type Archive } from './archive.js';
import { builtInFormat, customFormat, type Format } from './numbers.js';
import { readSheet, type Book } from './sheet.js';
import { isOn, StringRuns, unescapeText, visitXml, type Attributes } from './xml.js';

/** Other documents that are ZIP archives, by a part that each has. */
const DOCUMENTS: [part: RegExp, extension: string][] = [
  [/^xl\/workbook\.bin$/, '.xlsb'],
  [/^word\//, '.docx'],
  [/^ppt\//, '.pptx'],
  [/^content\.xml$/, '.ods or .odt'],
  [/\.iwa$|^index\.zip$/, '.numbers'],
];

interface Link {
  id?: string;
  type?: string;
  path: string;
}

/** The parts that a part refers to; for `''`, those that the archive itself does. */
async function linksOf(archive: Archive, path: string, reading: Reading): Promise<Link[]> {
  const links: Link[] = [];
  const list = path.replace(/[^/]*$/, '_rels/$&.rels');
  if (!archive.parts.has(list)) return links;
  await visitXml(archive.unpack(list), reading, {
    open(name, attributes) {
      if (name !== 'Relationship') return;
      const { Id: id, Type: type, Target: target = '', TargetMode: mode } = attributes();
      if (mode === 'External') return;
      const { pathname } = new URL(target.replaceAll('\\', '/'), `zip:/${path}`);
      links.push({
        id,
        type: type?.split('/').pop(),
        path: decodeURIComponent(pathname).slice(1).toLowerCase(),
      });
    },
  });
  return links;
}

async function readStrings(chunks: Iterable<Uint8Array>, reading: Reading): Promise<string[]> {
  const strings: string[] = [];
  const runs = new StringRuns();
  await visitXml(chunks, reading, {
    open: (name) => runs.open(name),
    text: (text) => runs.text(text),
    close(name) {
      runs.close(name);
      if (name === 'si') strings.push(runs.take());
    },
  });
  return strings;
}

async function readFormats(chunks: Iterable<Uint8Array>, reading: Reading): Promise<Format[]> {
  const custom = new Map<number, Format>();
  const formats: Format[] = [];
  let section = '';
  await visitXml(chunks, reading, {
    open(name, attributes) {
      if (/^(numFmts|cellXfs|cellStyleXfs|dxfs)$/.test(name)) section = name;
      const { numFmtId = 0, formatCode = '' } = attributes();
      const id = Number(numFmtId);
      if (name === 'numFmt' && section === 'numFmts') custom.set(id, customFormat(formatCode));
      if (name === 'xf' && section === 'cellXfs') formats.push(custom.get(id) ?? builtInFormat(id));
    },
  });
  return formats;
}

async function readArchive(archive: Archive, reading: Reading): Promise<OpenedFile> {
  const paths = [...archive.parts.keys()];
  for (const [part, extension] of DOCUMENTS)
    if (paths.some((path) => part.test(path)))
      throw reading.refusal(fileText.fileIsOtherDocument, { extension });
  const main =
    (await linksOf(archive, '', reading)).find(({ type }) => type === 'officeDocument')?.path ??
    'xl/workbook.xml';
  if (!archive.parts.has(main)) throw reading.refusal(fileText.fileIsArchive);

  const book: Book = { strings: [], formats: [], date1904: false, gaps: 0 };
  const listed: Attributes[] = [];
  await visitXml(archive.unpack(main), reading, {
    open(name, attributes) {
      if (name === 'sheet') listed.push(attributes());
      if (name === 'workbookPr') book.date1904 ||= isOn(attributes().date1904);
    },
  });
  const links = await linksOf(archive, main, reading);
  for (const { type, path } of links) {
    // Some writers list a part that they had no need to write.
    if (!archive.parts.has(path)) continue;
    if (type === 'sharedStrings') book.strings = await readStrings(archive.unpack(path), reading);
    if (type === 'styles') book.formats = await readFormats(archive.unpack(path), reading);
  }

  const sheets: Sheet[] = [];
  for (const { id, name = '', state = 'visible' } of listed) {
    const link = links.find((other) => other.id === id);
    if (!link && state === 'visible') throw reading.refusal(fileText.fileIsDamaged);
    if (link?.type !== 'worksheet') continue;
    const rows = await readSheet(archive.unpack(link.path), book, reading);
    sheets.push({ name: unescapeText(name), rows, ...(state !== 'visible' && { hidden: true }) });
  }
  if (!sheets.some(({ rows }) => rows.length)) throw reading.refusal(fileText.fileIsEmpty);
  return { format: 'xlsx', sheets, date1904: book.date1904 };
}

export async function readWorkbook(bytes: Uint8Array, reading: Reading): Promise<OpenedFile> {
  try {
    return await readArchive(await openArchive(bytes, reading), reading);
  } catch (cause) {
    reading.signal?.throwIfAborted();
    throw cause instanceof Refusal
      ? cause
      : Object.assign(reading.refusal(fileText.fileIsDamaged), { cause });
  }
}
