import type { Readings } from '../readings.js';
import type { Source } from '../source/source.js';

/** An agency's way of writing its records. */
export interface Format {
  name: string;
  label: string;
  /** Found near the top of its files, and of no others. */
  signature: RegExp;
  read(source: Source): Readings;
}

/** A pattern for a line that holds all these headings in this order, however they are separated. */
export function headerLine(...headings: string[]): RegExp {
  const cells = headings.map((heading) => `(?<![\\w/])(?:${heading})(?![\\w/])`);
  return new RegExp(`^${cells.map((cell) => `.{0,200}?${cell}`).join('')}`, 'm');
}
