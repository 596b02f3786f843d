/** A label, hint or message: one string, or one for each locale. */
export type Text = string | Record<string, string>;

export function localize(text: Text | undefined, locale: string): string {
  if (typeof text !== 'object' || !text) return String(text ?? '');
  return text[locale] ?? text[locale.split('-')[0] ?? ''] ?? text.en ?? Object.values(text)[0] ?? '';
}

/** `maxOrderValue` → "Max order value". Acronyms keep their capitals. */
export function humanize(name: string): string {
  const words = name
    .replace(/([\p{Ll}\d])(\p{Lu})/gu, '$1 $2')
    .replace(/(\p{Lu})(\p{Lu}\p{Ll}{2})/gu, '$1 $2')
    .replace(/[\s_.-]+/g, ' ')
    .trim()
    .replace(/(?<= )\p{Lu}(?=\p{Ll})/gu, (letter) => letter.toLowerCase());
  return words.charAt(0).toUpperCase() + words.slice(1) || name;
}

/** A guess at an English singular; the `singular` option is there for when it is wrong. */
export function singularize(label: string): string {
  if (/(ss|[^n]us|is|news|series|species)$/i.test(label)) return label;
  return label
    .replace(/(p)eople$/i, '$1erson')
    .replace(/(child)ren$/i, '$1')
    .replace(/(?<!mov|cook|\bt)ies$/i, 'y')
    .replace(/(ss|x|sh|(?<!ca)ch|[^ao]us)es$|s$/i, '$1');
}

export function mountOf({ name, mount }: { name: string; mount?: string }): string {
  const slug = humanize(name)
    .toLowerCase()
    .match(/[\p{L}\p{M}\d]+/gu);
  const route = typeof mount === 'string' && mount !== 'auto' ? mount : (slug?.join('-') ?? '-');
  // Browsers hand paths back percent-encoded, so routes are compared in that form.
  return encodeURI(`/${route.replace(/^\/+|\/+$/g, '')}`).replace(/%25(?=[\dA-F]{2})/g, '%');
}
