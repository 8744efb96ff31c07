import { alignSeries, clockOf, type Series } from '@qanat/hydro';

const quoted = (text: string) => (/[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);

/**
 * Series as a plain CSV file over the period that they share: a date column, then a column for
 * each, headed by its name and unit. A missing value is an empty cell.
 */
export function seriesToCsv(all: Series[]): string {
  const aligned = alignSeries(all);
  const { label } = clockOf(aligned[0]);
  const header = ['date', ...aligned.map(({ name, unit }) => (unit ? `${name} (${unit})` : name))];
  const rows = Array.from(aligned[0].values, (_, index) => [
    label(index),
    ...aligned.map(({ values }) => (Number.isNaN(values[index]) ? '' : values[index])),
  ]);
  return [header.map(quoted), ...rows].map((cells) => `${cells.join(',')}\n`).join('');
}
