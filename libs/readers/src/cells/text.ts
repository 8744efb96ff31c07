const lookalikes: Record<string, string> = {
  ي: 'ی',
  ى: 'ی',
  ك: 'ک',
  '٫': '.',
  '٬': "'",
  '’': "'",
  '،': ',',
  '−': '-',
  '–': '-',
  '—': '-',
  '\u200c': ' ',
};

/** Text with Western digits and punctuation, and without invisible marks. */
export function plain(text: string): string {
  if (!/[^ -~]/.test(text)) return text;
  return text
    .replaceAll('º', '°')
    .normalize('NFKC')
    .replace(/[٠-٩۰-۹]/g, (digit) => String(digit.charCodeAt(0) % 16))
    .replace(/[^ -~]/g, (character) => lookalikes[character] ?? character)
    .replace(/\p{Cf}/gu, '')
    .trim();
}

/** Lower-case words without accents, for comparing names: `Débit_Max.` becomes `debit max`. */
export function wordsOf(text: string): string {
  return plain(text)
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/([a-z]{2})([A-Z][a-z])/g, '$1 $2')
    .toLowerCase()
    .replace(/[^\p{L}\d]+/gu, ' ')
    .trim();
}

/** A pattern that matches the whole of any of the `|`-separated alternatives. */
export const oneOf = (...alternatives: string[]): RegExp =>
  new RegExp(`^(?:${alternatives.join('|')})$`);

/** A pattern that finds any of the alternatives as whole words in the result of `wordsOf`. */
export const anyWord = (...alternatives: string[]): RegExp =>
  new RegExp(`(?:^| )(?:${alternatives.join('|')})(?: |$)`);

/** Longer cells are text, whatever they hold. */
export const LONGEST_VALUE = 64;
