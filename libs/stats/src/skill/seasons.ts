import { kendallTau } from '../dependence/index.js';
import { lagOneCorrelation, mean } from '../sample/index.js';
import { normalCdf } from '../special/index.js';
import { rowsByMonth, takeValues } from './rows.js';

const { abs, max, round, sqrt } = Math;

/** The mean of each calendar month; that of all values for a month with none. */
export function monthlyMeans(values: Float64Array, months: Uint8Array): number[] {
  return rowsByMonth(months).map((rows) =>
    mean(rows.length > 0 ? takeValues(values, rows) : values),
  );
}

/** Each value less the mean of its calendar month. */
export function monthlyAnomalies(
  values: Float64Array,
  months: Uint8Array,
  means = monthlyMeans(values, months),
): Float64Array {
  return values.map((value, row) => value - means[months[row]]);
}

/** How many independent values tell as much of a mean as n with this lag-1 correlation do. */
export function effectiveSampleSize(n: number, correlation: number): number {
  const persistence = max(0, correlation);
  return max(3, round((n * (1 - persistence)) / (1 + persistence)));
}

export interface SeasonalDependence {
  tau: number;
  /** Kendall's τ of the departures from each calendar month's mean. */
  tauWithoutSeason: number;
  /** Of that τ against 0, allowing for serial correlation. */
  pValueWithoutSeason: number;
}

/** How two variables in time order go together, with and without the cycle that they share. */
export function seasonalDependence(
  x: Float64Array,
  y: Float64Array,
  months: Uint8Array,
): SeasonalDependence {
  const anomalies = [x, y].map((values) => monthlyAnomalies(values, months));
  const tauWithoutSeason = kendallTau(anomalies[0], anomalies[1]);
  const [first, second] = anomalies.map((values) => lagOneCorrelation(values).correlation);
  // For a correlation between two series it is the product that counts (Bartlett 1935).
  const n = effectiveSampleSize(x.length - new Set(months).size + 1, first * second);
  const error = sqrt((2 * (2 * n + 5)) / (9 * n * (n - 1)));
  return {
    tau: kendallTau(x, y),
    tauWithoutSeason,
    pValueWithoutSeason: 2 * normalCdf(-abs(tauWithoutSeason) / error),
  };
}
