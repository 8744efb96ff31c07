import { enforceLimit } from '../limits.js';

/** `gaps` are runs of two or more spaces, between cells that may hold single ones. */
export type Separator = 'tab' | 'semicolon' | 'pipe' | 'comma' | 'gaps' | 'space' | 'none';

export interface Row {
  cells: string[];
  line: number;
  /** Where the row begins and ends in the text. */
  start: number;
  end: number;
}

const marks = { tab: '\t', semicolon: ';', pipe: '|', comma: ',', none: '\n' };
export const spacedCells = { space: /"[^"]*"|\S+/g, gaps: /\S+(?: \S+)*/g };
const LONGEST_QUOTE = 20_000;

export const isSpaced = (separator: Separator) => separator === 'space' || separator === 'gaps';

export const isComment = (text: string): boolean => /^\s*(#(?![A-Z/0]+[!?A])|```|\/\/)/.test(text);

/**
 * The quote that closes the cell opened at `open`, or -1 if that was a stray mark. A cell may run
 * over lines, but never over what looks like further rows: a ditto mark must not swallow data.
 */
function closingQuote(text: string, open: number, mark: string): number {
  let close = text.indexOf('"', open + 1);
  while (close >= 0 && text[close + 1] === '"' && close - open < LONGEST_QUOTE) {
    close = text.indexOf('"', close + 2);
  }
  if (close < 0 || close - open >= LONGEST_QUOTE) return -1;
  let after = close + 1;
  while (text[after] === ' ' || text[after] === '\r') after++;
  if (after < text.length && text[after] !== mark && text[after] !== '\n') return -1;
  const inside = text.slice(open, close);
  const holdsRows =
    inside.includes('\n') &&
    inside.split('\n').some((line, index) => index > 0 && line.includes(mark) && /\d/.test(line));
  return holdsRows ? -1 : close;
}

function lineEnd(text: string, from: number): number {
  const end = text.indexOf('\n', from);
  return end < 0 ? text.length : end;
}

/** Reads rows one at a time, so that a large file never stands in memory as cells. */
export class RowReader {
  private nextMark = -1;

  constructor(
    private readonly text: string,
    private readonly separator: Separator,
    private at: number,
    private line: number,
  ) {}

  /** The next row that holds anything; null at the end. */
  next(): Row | null {
    while (this.at < this.text.length) {
      const { at: start, line, separator } = this;
      const cells = isSpaced(separator) ? this.spaced(separator) : this.delimited(marks[separator]);
      this.line++;
      if (cells.some((cell) => cell !== '')) return { cells, line, start, end: this.at - 1 };
    }
    return null;
  }

  private spaced(separator: 'space' | 'gaps'): string[] {
    const end = lineEnd(this.text, this.at);
    const cells: string[] = [];
    for (const [cell] of this.text.slice(this.at, end).matchAll(spacedCells[separator])) {
      enforceLimit('columns', cells.push(cell.replace(/^"(.*)"$/, '$1')), this.line);
    }
    this.at = end + 1;
    return cells;
  }

  private delimited(mark: string): string[] {
    const { text } = this;
    const cells: string[] = [];
    let { at } = this;
    let end = lineEnd(text, at);
    while (at <= end) {
      while (text[at] === ' ') at++;
      const close = text[at] === '"' ? closingQuote(text, at, mark) : -1;
      while (close > end) {
        end = lineEnd(text, end + 1);
        this.line++;
      }
      const from = Math.max(at, close);
      if (this.nextMark < from) {
        this.nextMark = text.indexOf(mark, from);
        if (this.nextMark < 0) this.nextMark = text.length;
      }
      const stop = Math.min(this.nextMark, end);
      const cell =
        close < 0 ? text.slice(at, stop) : text.slice(at + 1, close).replaceAll('""', '"');
      enforceLimit('columns', cells.push(cell.trim()), this.line);
      at = stop + 1;
    }
    this.at = end + 1;
    return cells;
  }
}
