/** Signs that a word was decoded in the wrong code page, whatever its language. */
const MISREAD = [
  /[\p{Cc}\p{Co}\ufffd\u2500-\u25ffƒˆ˜¤¦¨¯¸]/u,
  /\p{Ll}(?![A-Z])\p{Lu}|(?![a-z])\p{Ll}\p{Lu}|\p{Lu}(?![A-Z])\p{Lu}\p{Ll}/u,
  /\p{L}[^\p{L}\p{M}’´–—…·•®™°×\u00a0\u00ad\u3000-\u303f・\uff01-\uff20]+\p{L}/u,
  /\p{L}[‚„†‡‰‹¡¢£¥¿¼¾±¶§]|[a-ln-z][¹³]|[‡†‰¢£¥¹³¼¾¬]\p{L}/u,
  /\p{sc=Latin}[\p{sc=Cyrillic}\p{sc=Greek}\p{sc=Hebrew}\p{sc=Arabic}\p{sc=Thai}]/u,
  /[\p{sc=Cyrillic}\p{sc=Greek}\p{sc=Hebrew}\p{sc=Arabic}\p{sc=Thai}]\p{sc=Latin}/u,
  /[a-z][\p{sc=Han}\p{sc=Hangul}\uff61-\uff9f]/u,
  /[À-ž]{4}|^[À-ž]{2,}$/,
];

/** Spellings that Western languages lack, and that other code pages give when they are read as Windows-1252. */
const NOT_WESTERN = [
  /[ýþðÿ]/, // Turkish ı ş ğ
  /õ(?!e)|û(?![a-z])/, // Hungarian ő ű
  /.æ$|[ìù].|[^aeiou]ï|ø[ií]|[aeo]è|è[aeiou]|^è./, // Polish and Croatian ć, Czech ě ů ď ř č
  /ñ(?![aeiouáéíóú])|ã(?![oeis]|$)|ê(?:[bdgk]|c[i])|^œ(?![iuds])|[^cnosvb]œ|œ[cćlmn]/, // Polish ń ę ś, Romanian ă
  /[a-z][ºª][a-z]|^[ºª][a-z]/, // Romanian ş
  /(?:^|[^aeiouáéíóú])[šž](?![aeiouáéíóúk])/, // Mac Roman ö û
  /[øå].*[áíú]|[áíú].*[øåè]|è.*[áí]/,
];

const NOT_CENTRAL = [/ăo|[jlns]ř|ń[aeou]|ç/];

/** What each Latin code page gives for text of another, and its own languages lack. */
const UNLIKE: Record<string, RegExp[]> = {
  'windows-1252': NOT_WESTERN,
  'windows-1250': NOT_CENTRAL,
  'iso-8859-2': NOT_CENTRAL,
  'windows-1254': [/[à-áã-æè-íï-õø-ú]/],
  'windows-1257': [/[ćłńśźżóéøæå]/],
};

/** With no `encoding`, only what is odd in every language counts. */
export const isOdd = (word: string, encoding = ''): boolean =>
  MISREAD.some((sign) => sign.test(word)) ||
  !!UNLIKE[encoding]?.some((sign) => sign.test(word.toLowerCase()));
