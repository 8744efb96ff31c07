import { clockOf, monthStart, type Calendar, type Series } from '@qanat/hydro';
import { createHash } from 'node:crypto';

/** The series up to its last value in or before `period`; with one missing value if it has none. */
export function observedUntil(series: Series, period: string, calendar: Calendar): Series {
  const [year, month] = period.split('-').map(Number);
  const end = clockOf(series).indexFrom(monthStart(year, month + 1, calendar));
  const within = series.values.subarray(0, Math.max(0, end));
  const count = within.findLastIndex((value) => !Number.isNaN(value)) + 1;
  return { ...series, values: count > 0 ? within.slice(0, count) : Float64Array.of(NaN) };
}

/** A hash of all that was observed up to the end of `period`. Only late or corrected data changes it. */
export function observationsKey(all: Series[], period: string, calendar: Calendar): string {
  const hash = createHash('sha256');
  for (const series of all) {
    const { station, variable, start, step, values } = observedUntil(series, period, calendar);
    // A missing value has many patterns of bits.
    const canonical = values.map((value) => (Number.isNaN(value) ? -Infinity : value));
    hash.update(JSON.stringify([station?.id, variable, start, step])).update(canonical);
  }
  return hash.digest('hex');
}
