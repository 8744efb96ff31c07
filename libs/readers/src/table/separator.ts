import { hasDigit, kindOf } from '../cells/kinds.js';
import { parseWhole } from '../cells/numbers.js';
import type { Source } from '../source/source.js';
import { isComment, RowReader, type Separator } from './rows.js';

const SAMPLE_LINES = 200;
const SAMPLE_WIDTH = 400;

function sampleLines(text: string): string[] {
  const lines: string[] = [];
  for (const [line] of text.matchAll(/[^\n]+/g)) {
    const start = line.slice(0, SAMPLE_WIDTH).trimEnd();
    if (start !== '' && !isComment(start) && lines.push(start) === SAMPLE_LINES) break;
  }
  return lines;
}

/** Summed over the lines: the share of cells with digits that come out as numbers or dates. */
function score(lines: string[], separator: Separator): number {
  let total = 0;
  for (const line of lines) {
    const cells = new RowReader(line, separator, 0, 1).next()?.cells ?? [];
    if (cells.length < 2 && separator !== 'none') continue;
    const withDigits = cells.filter(hasDigit);
    const spansCells = (cell: string) =>
      ['gaps', 'none'].includes(separator) && /^[-\d.,]+( [\d.,]+)+$/.test(cell);
    const clean = withDigits.filter((cell) => kindOf(cell) !== 'text' && !spansCells(cell));
    total += clean.length / Math.max(1, withDigits.length);
  }
  return total;
}

/** One column of `12,5` under one heading, as against two columns of which the first is a year. */
function isColumnOfDecimals([first, ...rest]: string[], commaIsDecimal: boolean): boolean {
  const isNumber = (line: string) => /^\s*-?\d+(,\d+)?$/.test(line);
  const isYear = (line: string) => Math.abs(parseWhole(line.split(',')[0]) - 1700) < 400;
  if (!rest.every(isNumber)) return false;
  return commaIsDecimal || (!first.includes(',') && !rest.every(isYear));
}

export function findSeparator({ text, options, sheet }: Source): Separator {
  if (sheet) return 'tab';
  const lines = sampleLines(text);
  const spaced = () => (score(lines, 'gaps') >= score(lines, 'space') ? 'gaps' : 'space');
  if (options.separator) return options.separator === 'space' ? spaced() : options.separator;
  if (lines.length === 0 || isColumnOfDecimals(lines, options.decimal === 'comma')) return 'none';

  const candidates = ['tab', 'semicolon', 'pipe', 'comma', 'none', spaced()] as const;
  const scores = candidates.map((separator) => score(lines, separator));
  // Commas that some rows do without are inside the numbers.
  const withoutComma = lines.filter((line) => /^\s*\p{Nd}/u.test(line) && !line.includes(','));
  const comma = candidates.indexOf('comma');
  if (score(lines, 'space') > scores[comma] && score(withoutComma, 'space') >= 1) scores[comma] = 0;
  const best = Math.max(...scores);
  if (best === 0) return 'comma';
  // Spaces and commas also stand inside cells, so the rarer marks win a near tie.
  return candidates[scores.findIndex((value) => value >= 0.7 * best)];
}
