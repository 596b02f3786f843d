import { postgrestText } from '../../../i18n/postgrest-messages.js';
import { problemText } from '../../../i18n/problem-messages.js';
import { saidError } from '../../../i18n/said-error.js';
import type { Message, Params } from '../../../i18n/wording.js';
import type { Row } from '../../../model/config.js';
import { isObject, own, toText } from '../../../model/plain.js';
import { humanize } from '../../../model/text.js';
import type { HttpError, HttpRequest } from '../../http/options.js';
import type { Scope } from './table.js';

interface Refusal {
  message: string;
  details: string;
  /** What the message has in quotes, which is there in every language. */
  quoted: string[];
  /** The values that were sent, if they were of one record. */
  sent: Row;
  /** The columns that are known of. */
  columns: string[];
  deleting: boolean;
}

/** What to say, and the columns that it is about, if those can be told. */
type Meaning = [message: Message, columns: string[], params?: Params];

export const notRows = ({ table }: Scope): Error =>
  saidError(postgrestText.pgNotRows, { path: table.url.pathname });

export const noCount = (): Error => saidError(postgrestText.pgNoCount);

/** The columns that a constraint's name holds, as `price` in `tracks_price_check`. The longest names win. */
function namedIn(constraint = '', { columns, quoted }: Refusal): string[] {
  const table = quoted.find((name) => constraint.startsWith(`${name}_`));
  let rest = `_${constraint.slice(table ? table.length + 1 : 0)}_`;
  return [...columns]
    .sort((a, b) => b.length - a.length)
    .filter((column) => rest !== (rest = rest.replace(`_${column}_`, '__')));
}

/** The columns of `Key (a, lower(b))=(1, x)`. Row-level security withholds that, and leaves the constraint's name. */
function keyColumns(refusal: Refusal, constraint: string | undefined): string[] {
  const list = /\((.*?)\)=\(/s.exec(refusal.details)?.[1] ?? '';
  const words = (list.match(/"(?:[^"]|"")*"|[\p{L}\d_$]+/gu) ?? []).map((word) =>
    word.replace(/^"|"$/g, '').replaceAll('""', '"'),
  );
  if (!list) return namedIn(constraint, refusal);
  // A foreign key's columns come with no quotes.
  const whole = refusal.columns.filter((column) => list.split(', ').includes(column));
  return whole.length === list.split(', ').length
    ? whole
    : refusal.columns.filter((column) => words.includes(column));
}

/** PostgreSQL names a value that it cannot take, but not its column. It is blamed only if there is no other. */
function holderOf({ sent }: Refusal, fits: (text: string) => boolean): string[] {
  const names = Object.keys(sent).filter((name) => [sent[name]].flat().some((value) => fits(toText(value))));
  return names.length === 1 ? names : [];
}

const holderOfQuoted = (refusal: Refusal): string[] =>
  holderOf(refusal, (text) => refusal.message.endsWith(`"${text}"`) || refusal.quoted.includes(text));

const badValue = (refusal: Refusal): Meaning => [problemText.invalid, holderOfQuoted(refusal)];

/** By SQLSTATE. */
const meanings: Record<string, (refusal: Refusal) => Meaning> = {
  23502: (refusal) => [
    problemText.required,
    [
      refusal.columns.find((name) => refusal.message.includes(`column "${name}"`)) ?? refusal.quoted[0] ?? [],
    ].flat(),
  ],
  23503(refusal) {
    const { quoted, deleting } = refusal;
    // The message names a second table only when that one points here.
    if (deleting || quoted.length > 2)
      return [postgrestText.pgInUse, [], { name: humanize(quoted.at(-1) ?? '') }];
    return [postgrestText.pgNoTarget, keyColumns(refusal, quoted[1])];
  },
  23505(refusal) {
    const columns = keyColumns(refusal, refusal.quoted[0]);
    return [columns.length > 1 ? postgrestText.pgTakenTogether : problemText.taken, columns];
  },
  23514(refusal) {
    const rule = refusal.quoted.at(-1) ?? '';
    return [postgrestText.pgBreaksRule, namedIn(rule, refusal), { rule }];
  },
  '23P01': (refusal) => [postgrestText.pgClashes, keyColumns(refusal, refusal.quoted[0])],
  22001(refusal) {
    const count = Number(/\((\d+)\)/.exec(refusal.message)?.[1]);
    return [problemText.tooLong, holderOf(refusal, (text) => [...text].length > count), { count }];
  },
  22003(refusal) {
    const bound = 10 ** Number(/10\^(\d+)/.exec(refusal.details)?.[1]);
    const tooLarge = (text: string): boolean => Math.abs(Number(text)) >= bound;
    return [postgrestText.pgOutOfRange, bound ? holderOf(refusal, tooLarge) : holderOfQuoted(refusal)];
  },
  22007: badValue,
  22008: badValue,
  '22P02': badValue,
  '428C9': (refusal) => [postgrestText.pgGenerated, refusal.quoted.slice(0, 1)],
  42501: () => [postgrestText.pgDenied, []],
};

/** These need no field to make sense. For the rest, PostgreSQL's own message then says more. */
const standAlone = [postgrestText.pgInUse, postgrestText.pgBreaksRule, postgrestText.pgDenied];

function statusFor(code: string, status: number): number {
  // Someone else wrote the row meanwhile.
  if (code === '40001') return 412;
  // To the list a 404 is a record that is gone, but these are about a table, a column or an operator.
  return status === 404 && !code.startsWith('PT') ? 400 : status;
}

/** An error of the database, on the fields that it is about. Its `code` is the SQLSTATE or PostgREST's own. */
export function inPlainWords(cause: unknown, { collection }: Scope, init?: Partial<HttpRequest>): Error {
  const { body, headers, status, message: original } = cause as HttpError & { body: Row };
  const code = toText(body.code);
  const message = toText(body.message);
  const [only, second] = [init?.body].flat();
  const sent = isObject(only) && !second ? only : {};
  const refusal: Refusal = {
    message,
    details: toText(body.details),
    quoted: [...message.matchAll(/["«»]\s?(.*?)\s?["«»]/gs)].map(([, name = '']) => name),
    sent,
    columns: [...new Set([...Object.keys(collection.fields), ...Object.keys(sent)])],
    deleting: init?.method === 'DELETE',
  };
  const extra = { code, body, headers, status: statusFor(code, status) };
  const [words, columns = [], params] = own(meanings, code)?.(refusal) ?? [];
  if (words && columns.length) {
    const fields = Object.fromEntries(columns.map((name) => [name, saidError(words, params)]));
    return saidError(postgrestText.pgRefused, {}, { ...extra, fields });
  }
  if (words && standAlone.includes(words)) return saidError(words, params, extra);
  return Object.assign(new Error(original), extra);
}
