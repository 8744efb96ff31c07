import { clockOf, DAY, HOUR, stepsPerYear, YEAR, type Variable } from '@qanat/hydro';
import { quantileOfSorted } from '@qanat/stats';
import { counted } from '../wording.js';
import { amount, MOST_SPANS, type AssessedSeries, type QualityFinding } from './finding.js';

const { abs, max, min, sqrt } = Math;

/** What nature allows in a step of this length, with room above the world's records. */
function possibleRange(variable: Variable | null, length: number): [number, number] {
  const days = length / DAY;
  switch (variable) {
    case null:
      return [-Infinity, Infinity];
    case 'precipitation':
      // The greatest falls on record grow about as the square root of their duration.
      return [0, 450 * sqrt(length / HOUR)];
    case 'discharge':
      return [0, 400_000];
    case 'rhmax':
    case 'rhmin':
    case 'rhmean':
      return [0, 105];
    case 'wind':
      return [0, 115];
    case 'sunshine':
      return [0, (days > 1 ? 24.5 : 24) * days];
    case 'radiation':
      return [0, min(122 * days, 50 * max(1, days))];
    case 'et0':
      return [-max(1, days), 30 * max(1, days)];
    default:
      return [-90, 60];
  }
}

function pointsAt(series: AssessedSeries, indices: number[]) {
  const { label } = clockOf(series);
  const worst = indices
    .sort((a, b) => abs(series.values[b]) - abs(series.values[a]))
    .slice(0, MOST_SPANS);
  const spans = worst.map((index) => ({
    start: label(index),
    end: label(index),
    steps: 1,
    value: series.values[index],
  }));
  return {
    count: indices.length,
    spans,
    example: `${amount(spans[0].value, series)} at ${spans[0].start}`,
  };
}

function indicesWhere(values: Float64Array, test: (value: number) => boolean): number[] {
  const indices: number[] = [];
  values.forEach((value, index) => test(value) && indices.push(index));
  return indices;
}

const rangeOf = ({ variable, step }: AssessedSeries) =>
  possibleRange(variable, YEAR / stepsPerYear(step));

export function findImpossible(series: AssessedSeries): QualityFinding | null {
  const [least, most] = rangeOf(series);
  const indices = indicesWhere(series.values, (value) => value < least || value > most);
  if (indices.length === 0) return null;
  const { example, ...found } = pointsAt(series, indices);
  const message =
    `Outside the possible range of ${Number(least.toPrecision(4))} to ${amount(most, series)}: ` +
    `${counted(found.count, 'value')}, such as ${example}. Check the unit and the missing-value codes.`;
  return { code: 'IMPOSSIBLE_VALUES', title: 'Impossible values', message, ...found };
}

/**
 * Floods and storms are far from the median by nature, so a value of a skewed variable is an
 * outlier only if it stands far above the record's other extremes.
 */
export function findOutliers(series: AssessedSeries): QualityFinding | null {
  const [least, most] = rangeOf(series);
  const isPossible = (value: number) => value >= least && value <= most;
  const sorted = series.values.filter((value) => isPossible(value) && value !== 0).sort();
  if (sorted.length < 30) return null;
  const [lower, upper] = [quantileOfSorted(sorted, 0.25), quantileOfSorted(sorted, 0.75)];
  const isTemperature = series.variable?.startsWith('t') ?? false;
  const isSkewed = sorted[0] > 0 && !isTemperature;
  const fence = 3 * (upper - lower);
  const [low, high] = isSkewed
    ? [-Infinity, 4 * sorted[sorted.length - 5]]
    : [lower - fence, upper + fence];
  const indices = indicesWhere(
    series.values,
    (value) => isPossible(value) && (value < low || value > high),
  );
  if (indices.length === 0 || (!isSkewed && fence === 0)) return null;

  const { example, ...found } = pointsAt(series, indices);
  const message =
    `Far from the rest of the record: ${counted(found.count, 'value')}, such as ${example}. ` +
    'A true extreme belongs in the record; compare with nearby gauges to rule out a slip.';
  return { code: 'OUTLIERS', title: 'Outliers', message, ...found };
}
