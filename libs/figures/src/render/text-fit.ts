export const TEXT_SIZE = 12;

function emWidth(character: string): number {
  if (" .,:;'|!ijlItf()/".includes(character)) return 0.32;
  if ('mwMW%…'.includes(character)) return 0.9;
  if (/[A-Z\d−]/.test(character)) return 0.65;
  return character >= '\u2e80' ? 1 : 0.57;
}

/** An estimate that errs on the wide side for common sans-serif fonts; no font is at hand. */
export function textWidth(text: string, size = TEXT_SIZE): number {
  let width = 0;
  for (const character of text) width += emWidth(character);
  return width * size;
}

/** The text, cut short with an ellipsis if it is wider than `width`. */
export function shorten(text: string, width: number, size = TEXT_SIZE): string {
  if (textWidth(text, size) <= width) return text;
  let kept = '';
  for (const character of text) {
    if (textWidth(`${kept}${character}…`, size) > width) break;
    kept += character;
  }
  return `${kept.trimEnd()}…`;
}

/** Breaks text at spaces into lines that each satisfy `fits`, or hold a single word. */
export function wrap(text: string, fits: (line: string) => boolean): string[] {
  const lines: string[] = [];
  for (const word of text.split(/[ \t\r\n]+/).filter(Boolean)) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && fits(longer)) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}
