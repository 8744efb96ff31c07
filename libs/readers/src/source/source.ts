import type { Warning } from '@qanat/stats';
import type { Understanding } from '../dataset.js';
import type { ReadOptions } from '../options.js';
import { counted, listed } from '../wording.js';

/** What was understood and doubted while one file was read. Nothing is said twice. */
export class Notes {
  readonly understood: Understanding[] = [];
  private readonly doubts = new Map<string, () => Warning>();
  private readonly tallies = new Map<string, { count: number; lines: number[] }>();
  private readonly lists = new Map<string, Set<string>>();

  understand(label: string, value: string, option?: keyof ReadOptions): void {
    if (this.understood.some((known) => known.label === label)) return;
    this.understood.push({ label, value, ...(option && { option }) });
  }

  warn(code: string, message: string): void {
    if (!this.doubts.has(code)) this.doubts.set(code, () => ({ code, message }));
  }

  /** Counts a value towards one warning: `<what>: 3 values (lines 4, 9 and 12). <cure>` */
  tally(code: string, what: string, line: number, cure = ''): void {
    const tally = this.tallies.get(what) ?? { count: 0, lines: [] };
    if (tally.lines.length < 3 && !tally.lines.includes(line)) tally.lines.push(line);
    if (tally.count++ > 0) return;
    this.tallies.set(what, tally);
    this.doubts.set(what, () => {
      const { count, lines } = tally;
      const where = `${count > 3 ? 'first on ' : ''}line${lines.length > 1 ? 's' : ''}`;
      const message = `${what}: ${counted(count, 'value')} (${where} ${listed(lines)}). ${cure}`;
      return { code, message: message.trim() };
    });
  }

  /** Adds an item to the list in one warning. */
  gather(code: string, item: string, sentence: (items: string) => string): void {
    const items = this.lists.get(code) ?? new Set();
    this.lists.set(code, items.add(item));
    this.doubts.set(code, () => ({ code, message: sentence(listed([...items])) }));
  }

  get warnings(): Warning[] {
    return [...this.doubts.values()].map((word) => word());
  }
}

/** A file, or one sheet of it, as text. */
export interface Source {
  text: string;
  /** The line of the file on which `text` begins. */
  firstLine: number;
  /** The file's name without folders and extension. */
  stem: string;
  options: ReadOptions;
  notes: Notes;
  /** Set for a sheet, whose cells are tab-separated and whose numbers leave no doubt. */
  sheet?: { decimal: 'point' | 'comma' };
}

export const withoutVariable = (source: Source): Source => ({
  ...source,
  options: { ...source.options, variable: undefined },
});
