import { InputError } from '@qanat/stats';
import { aggregateSeries, stepsPerYear, type Calendar, type Series } from '../series/index.js';

/** Monthly values from the month `start` (`1984-03`, in any calendar) on; NaN where missing. */
export type MonthlyValues = Pick<Series, 'start' | 'values'>;

/** The first and last year, both included. */
export type YearRange = [first: number, last: number];

export const FEWEST_DROUGHT_YEARS = 15;
export const ADVISED_DROUGHT_YEARS = 30;

/** Months since the start of year 0, so that the remainder by 12 is the calendar month from 0. */
export function monthNumber(label: string): number {
  const [year, month] = label.split('-').map(Number);
  return 12 * year + month - 1;
}

/** The indices [first, past last) of the months that lie in `years`; all, if there are none. */
export function monthsWithin(
  { start, values }: MonthlyValues,
  years?: YearRange,
): [number, number] {
  if (!years) return [0, values.length];
  const place = (year: number) =>
    Math.min(values.length, Math.max(0, 12 * year - monthNumber(start)));
  return [place(years[0]), place(years[1] + 1)];
}

/** The total of the `window` months that end in each month; NaN if any of them is missing. */
export function windowTotals(values: Float64Array, window: number): Float64Array {
  const totals = new Float64Array(values.length).fill(NaN);
  // Summed afresh, since a running sum would leave a residue in a rainless window.
  for (let end = window - 1; end < values.length; end++) {
    let total = 0;
    for (let i = end - window + 1; i <= end; i++) total += values[i];
    totals[end] = total;
  }
  return totals;
}

/**
 * A record of any step up to a month, by the months of `calendar`. A month may lack up to
 * `maxMissingDays`; its total is then scaled up, and it is listed in `incomplete`.
 */
export function toMonthly(
  series: Series,
  {
    calendar = series.calendar,
    maxMissingDays = 3,
  }: { calendar?: Calendar; maxMissingDays?: number } = {},
): { series: Series; incomplete: string[] } {
  if (series.step === 'month' && series.calendar === calendar) return { series, incomplete: [] };
  const maxMissing = Math.round((maxMissingDays * stepsPerYear(series.step)) / stepsPerYear('day'));
  const monthly = aggregateSeries(series, 'month', { calendar, maxMissing });
  return { series: monthly.series, incomplete: monthly.incomplete.map(({ time }) => time) };
}

/** The years of data in the calibration period. Throws an `InputError` if they are too few. */
export function calibrationYears(
  record: MonthlyValues & { name: string },
  years?: YearRange,
): number {
  const present = record.values
    .subarray(...monthsWithin(record, years))
    .filter((value) => !Number.isNaN(value));
  const found = present.length / 12;
  if (found >= FEWEST_DROUGHT_YEARS) return found;
  const shown = Math.floor(10 * found) / 10;
  throw new InputError(
    'RECORD_TOO_SHORT',
    `"${record.name}" has ${shown} ${shown === 1 ? 'year' : 'years'} of data` +
      `${years ? ` in the calibration period ${years.join('–')}` : ''}, and drought indices need at least ` +
      `${FEWEST_DROUGHT_YEARS} years (${ADVISED_DROUGHT_YEARS} are advised). ` +
      (years ? 'Widen the calibration period or give a longer record.' : 'Give a longer record.'),
    years ? { option: 'calibration' } : {},
  );
}
