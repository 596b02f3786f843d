import { fileText } from '../../i18n/file-messages.js';
import type { Message } from '../../i18n/wording.js';
import { pace } from '../../data/pace.js';
import type { Reading } from './reading.js';

const ascii = (text: string): string => [...text].map((letter) => letter.charCodeAt(0).toString(16)).join('');

const startOf = (bytes: Uint8Array): string =>
  Array.from(bytes.subarray(0, 16), (byte) => byte.toString(16).padStart(2, '0')).join('');

const FOREIGN: [starts: string[], cause: Message][] = [
  [
    [
      `89${ascii('PNG')}`,
      'ffd8ff',
      `${ascii('GIF8')}3[79]61`,
      `${ascii('RIFF')}.{8}${ascii('WEBP')}`,
      `${ascii('BM')}.{8}0{8}`,
      '49492a00',
      '4d4d002a',
      `0000.{4}${ascii('ftyp')}(${ascii('hei')}|${ascii('avif')})`,
      ascii('<svg'),
    ],
    fileText.fileIsPicture,
  ],
  [[ascii('%PDF-')], fileText.fileIsPdf],
  [['1f8b', '377abcaf', `${ascii('Rar!')}1a`, 'fd377a585a', '28b52ffd'], fileText.fileIsArchive],
  [['090[0248]..00'], fileText.fileIsOldWorkbook],
];

export const isZip = (bytes: Uint8Array): boolean => /^504b(0304|0506)/.test(startOf(bytes));

/** An encrypted workbook has the same container as an old one. Only an entry's name tells them apart. */
async function isEncrypted(bytes: Uint8Array, reading: Reading): Promise<boolean> {
  const name = [...'EncryptedPackage'];
  const entryBytes = 128;
  for (let at = 0; at < bytes.length; at += entryBytes) {
    if (name.every((letter, index) => bytes[at + 2 * index] === letter.charCodeAt(0))) return true;
    if (at % 2 ** 20 === 0) await pace(reading.signal);
  }
  return false;
}

/** Throws if the file is of a known kind that holds no table to read. */
export async function refuseForeign(bytes: Uint8Array, reading: Reading): Promise<void> {
  const start = startOf(bytes);
  if (start.startsWith('d0cf11e0'))
    throw reading.refusal(
      (await isEncrypted(bytes, reading)) ? fileText.fileIsEncrypted : fileText.fileIsOldWorkbook,
    );
  for (const [starts, cause] of FOREIGN)
    if (new RegExp(`^(${starts.join('|')})`).test(start)) throw reading.refusal(cause);
}
