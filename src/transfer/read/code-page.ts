import { fileText } from '../../i18n/file-messages.js';
import { pace } from '../../data/pace.js';
import { Ambiguity } from '../table.js';
import type { Decoder } from './decode.js';
import { DOS_PAGES } from './dos-pages.js';
import { isOdd } from './oddness.js';
import type { Reading } from './reading.js';

const WESTERN = 'windows-1252';
const MOST_WORDS = 500;
const LONGEST_WORD = 100;
/** The share of odd words that a right reading may have, in codes and brand names. */
const TOLERANCE = 0.1;

/** Each code page, with the locales in which Windows saves in it. */
const PAGES: [encoding: string, locales?: RegExp][] = [
  [WESTERN, /^(is|fo)\b/],
  ['windows-1250', /^(cs|sk|pl|hu|sl|hr|bs|ro|sq|sr-latn)\b/],
  ['windows-1251', /^(ru|uk|be|bg|mk|sr|kk)\b/],
  ['macintosh'],
  ['ibm850'],
  ['shift_jis', /^ja\b/],
  ['windows-1253', /^el\b/],
  ['windows-1254', /^(tr|az)\b/],
  ['windows-1257', /^(lt|lv|et)\b/],
  ['windows-1255', /^he\b/],
  ['windows-1256', /^(ar|fa|ur)\b/],
  ['windows-874', /^th\b/],
  ['big5', /^zh-(tw|hk|mo|hant)\b/],
  ['gb18030', /^zh\b/],
  ['euc-kr', /^ko\b/],
  ['euc-jp'],
  ['iso-8859-2'],
  ['koi8-r'],
  ['ibm866'],
  ['ibm852'],
  ['ibm437'],
];

export function decoderOf(encoding: string, fatal = true): Decoder {
  const upper = DOS_PAGES[encoding];
  if (!upper) return new TextDecoder(encoding, { fatal });
  return {
    decode: (bytes = new Uint8Array()) =>
      Array.from(bytes, (byte) => upper[byte - 128] ?? String.fromCharCode(byte)).join(''),
  };
}

interface Word {
  bytes: Uint8Array;
  line: number;
}

/** No code page has a byte below `@` inside a character, but for rare ones of GB18030. */
const isInWord = (byte = 0): boolean => byte >= 0x40;

/** The distinct words that are not plain ASCII, wherever in the file they are. */
async function sampleWords(bytes: Uint8Array, reading: Reading): Promise<Word[]> {
  const words = new Map<string, Word>();
  for (let at = 0, line = 1, paced = 0; at < bytes.length && words.size < MOST_WORDS; at++) {
    const byte = bytes[at] ?? 0;
    if (byte === 10 || (byte === 13 && bytes[at + 1] !== 10)) line++;
    if (byte > 127) {
      let start = at;
      while (isInWord(bytes[start - 1]) && at - start < LONGEST_WORD) start--;
      while (isInWord(bytes[at + 1]) && at - start < 2 * LONGEST_WORD) at++;
      const word = bytes.subarray(start, at + 1);
      const key = String.fromCharCode(...word);
      if (!words.has(key)) words.set(key, { bytes: word, line });
    }
    if (at - paced > 2 ** 16) {
      paced = at;
      await pace(reading.signal);
    }
  }
  return [...words.values()];
}

function spell(words: Word[], encoding: string): string[] {
  const decoder = decoderOf(encoding, false);
  // Some versions of Node take Windows-1252 for Latin-1 unless they stream.
  return words.map(({ bytes }) => decoder.decode(bytes, { stream: true }) + decoder.decode());
}

/** The encoding of bytes that are not valid UTF-8. Throws a question unless the text and the locale make it clear. */
export async function chooseCodePage(bytes: Uint8Array, reading: Reading): Promise<string> {
  const { wording, answers } = reading;
  const answered = PAGES.find(([encoding]) => encoding === answers?.encoding);
  if (answered) return answered[0];

  const words = await sampleWords(bytes, reading);
  const soundUtf8 = spell(words, 'utf-8').filter((word) => !word.includes('\ufffd')).length;
  // UTF-8 with a fault in it, which any code page would garble.
  if (soundUtf8 * 2 >= words.length) return 'utf-8';

  const local = PAGES.find(([, locales]) => locales?.test(wording.locale.toLowerCase()))?.[0];
  const readings: { encoding: string; spelt: string[]; odd: number }[] = [];
  for (const [encoding] of PAGES) {
    const spelt = spell(words, encoding);
    const judgedAs = encoding === local ? undefined : encoding;
    const odd = spelt.filter((word) =>
      word.split(/[@[-`{-\x7f]/).some((part) => isOdd(part, judgedAs)),
    ).length;
    readings.push({ encoding, spelt, odd });
    await pace(reading.signal);
  }
  readings.sort((a, b) => a.odd - b.odd);
  const fewest = Math.min(readings[0]?.odd ?? 0, words.length * TOLERANCE);
  const likely = readings.filter(
    ({ encoding, odd }) => (encoding === WESTERN || encoding === local) && odd <= fewest,
  );
  if (likely[0] && new Set(likely.map(({ spelt }) => spelt.join())).size === 1) return likely[0].encoding;

  // Each sample shows the words in which the likeliest readings differ most.
  const variety = words.map((_, at) => new Set(readings.slice(0, 5).map(({ spelt }) => spelt[at])).size);
  const shown = [...words.keys()].sort((a, b) => (variety[b] ?? 0) - (variety[a] ?? 0)).slice(0, 3);
  const choices = readings
    .filter(({ spelt }) => spelt.filter((word) => word.includes('\ufffd')).length <= words.length * TOLERANCE)
    .filter(({ spelt }, at, all) => all.findIndex((other) => other.spelt.join() === spelt.join()) === at)
    .map(({ encoding, spelt }) => ({
      value: encoding,
      label: wording.say(fileText.fileEncodingChoice, {
        encoding,
        sample: shown.map((at) => spelt[at]).join(', '),
      }),
    }));
  const text = wording.say(fileText.fileAskEncoding, { line: words[shown[0] ?? 0]?.line ?? 1 });
  throw new Ambiguity({ id: 'encoding', text, choices });
}
