const entities: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

/** Control characters, which XML forbids and terminals obey, become spaces. */
export const printable = (text: string) => text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, ' ');

/** Text that stays text in HTML and SVG, between tags or in a quoted attribute. */
export const escapeMarkup = (text: string) =>
  printable(text).replace(/[&<>"']/g, (character) => entities[character]);

export type Attributes = Record<string, string | number | undefined>;

/** An element. Attributes are escaped here; `children` must be markup already. */
export function element(name: string, attributes: Attributes, ...children: string[]): string {
  let opening = name;
  for (const [key, value] of Object.entries(attributes)) {
    if (value !== undefined) opening += ` ${key}="${escapeMarkup(String(value))}"`;
  }
  return `<${opening}>${children.join('')}</${name}>`;
}

/** An element that holds only text, or nothing at all if there is no text. */
export const textElement = (name: string, text: string | undefined, attributes: Attributes = {}) =>
  text ? element(name, attributes, escapeMarkup(text)) : '';
