import { equal, isObject, own } from '../model/plain.js';
import { localize, type Text } from '../model/text.js';
import { numberFormat } from '../model/values/intl.js';
import type { Reader } from '../model/values/types.js';

/** Text with `{name}` placeholders, or one such text for each plural form of `{count}`. */
type Template = string | (Partial<Record<Intl.LDMLPluralRule, string>> & { other: string });

/** A language's texts, by message name. */
export type Translation = Record<string, Template>;

export interface Message {
  key: string;
  english: Template;
}

export type Params = Record<string, string | number>;

/**
 * Makes a part of the catalogue. Each part is imported by the code that says it,
 * so the first list downloads no form's messages.
 */
export const defineMessages = <Key extends string>(table: Record<Key, Template>): Record<Key, Message> =>
  Object.fromEntries(
    Object.entries<Template>(table).map(([key, english]) => [key, { key, english }]),
  ) as Record<Key, Message>;

/** English texts that stand in configs and errors, with the messages that they say. */
export const standIns = new Map<unknown, [Message, Params?]>();

/** Says things in one locale. The first of `overrides` that has a message wins, and English comes last. */
export class Wording implements Reader {
  constructor(
    readonly locale: string,
    readonly timeZone?: string,
    readonly overrides: readonly (Record<string, Text> | undefined)[] = [],
  ) {}

  /** This very wording if nothing differs, so that what was built from it can be kept. */
  as(locale: string, timeZone: string | undefined, overrides: Wording['overrides']): Wording {
    const same = this.locale === locale && this.timeZone === timeZone && equal(this.overrides, overrides);
    return same ? this : new Wording(locale, timeZone, overrides);
  }

  say({ key, english }: Message, params: Params = {}): string {
    const override = this.overrides.map((messages) => own(messages, key)).find((text) => text !== undefined);
    const forms = override ?? english;
    const said = standIns.get(override);
    const template =
      isObject(forms) && 'other' in forms
        ? (forms[new Intl.PluralRules(override ? this.locale : 'en').select(params.count as number)] ??
          forms.other)
        : said && said[0].key !== key
          ? this.say(...said)
          : localize(forms, this.locale);
    return template.replace(/\{(\w+)\}/g, (placeholder, name: string) => {
      const value = own(params, name) ?? placeholder;
      return typeof value === 'number' ? this.number(value) : value;
    });
  }

  text(text: Text | undefined): string {
    const said = standIns.get(text);
    return said ? this.say(...said) : localize(text, this.locale);
  }

  /** A label as it stands within a sentence: "New customer", but "New API key". */
  noun(text: Text): string {
    const label = this.text(text);
    return this.locale.startsWith('de') || /.\p{Lu}/u.test(label) ? label : label.toLowerCase();
  }

  number(value: number): string {
    return numberFormat(this.locale).format(value);
  }
}
