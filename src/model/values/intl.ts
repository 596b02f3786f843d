const cache = new Map<string, unknown>();

// Making a formatter costs about as much as using one a hundred times.
function cached<Options, Format>(
  Maker: new (locale: string, options: Options) => Format,
  locale: string,
  options: Options,
): Format {
  const id = Maker.name + locale + JSON.stringify(options);
  if (!cache.has(id)) cache.set(id, new Maker(locale, options));
  return cache.get(id) as Format;
}

export const numberFormat = (locale: string, options: Intl.NumberFormatOptions = {}): Intl.NumberFormat =>
  cached(Intl.NumberFormat, locale, options);

export const dateFormat = (locale: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat =>
  cached(Intl.DateTimeFormat, locale, options);
