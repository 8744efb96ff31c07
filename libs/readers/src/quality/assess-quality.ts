import {
  clockOf,
  countPresent,
  findGaps,
  stepsPerYear,
  summariseSeries,
  yearStretches,
} from '@qanat/hydro';
import { mean, pettitt } from '@qanat/stats';
import { counted } from '../wording.js';
import { findImpossible, findOutliers } from './extremes.js';
import {
  amount,
  MOST_SPANS,
  type AssessedSeries,
  type QualityFinding,
  type QualitySpan,
} from './finding.js';

const longestFirst = (spans: QualitySpan[]) =>
  spans.sort((a, b) => b.steps - a.steps).slice(0, MOST_SPANS);

function gaps(series: AssessedSeries): QualityFinding | null {
  const all = findGaps(series).map((gap) => ({ ...gap, value: null }));
  if (all.length === 0) return null;
  const { count, missing } = summariseSeries(series);
  const spans = longestFirst(all);
  const share = Number(((100 * missing) / (count + missing)).toPrecision(2));
  const message =
    `The record lacks ${counted(missing, 'value')} (${share}%) in ${counted(all.length, 'gap')}; ` +
    `the longest runs from ${spans[0].start} to ${spans[0].end}.`;
  return { code: 'GAPS', title: 'Gaps', message, count: all.length, spans };
}

/** A dry year is suspect, a dry season is not; and rivers hold one level for longer than weather. */
function suspectLength({ step, variable }: AssessedSeries, value: number): number {
  const perDay = stepsPerYear(step) / 365.25;
  if (value === 0 && !variable?.startsWith('t')) return Math.max(3, 366 * perDay);
  if (variable === 'rhmax' && value >= 99) return Infinity;
  if (variable === 'precipitation') return perDay > 1 ? Math.max(7, perDay) : 6;
  return Math.max(6, (variable === 'discharge' || variable === null ? 20 : 7) * perDay);
}

function constantRuns(series: AssessedSeries): QualityFinding | null {
  const { values } = series;
  const { label } = clockOf(series);
  const runs: QualitySpan[] = [];
  for (let from = 0, to = 1; from < values.length; from = to++) {
    while (values[to] === values[from]) to++;
    if (to - from < 3 || to - from < suspectLength(series, values[from])) continue;
    runs.push({ start: label(from), end: label(to - 1), steps: to - from, value: values[from] });
  }
  if (runs.length === 0) return null;
  const spans = longestFirst(runs);
  const [{ start, end, value }] = spans;
  const message =
    `The value stands still in ${counted(runs.length, 'long run')}, longest at ${amount(value ?? 0, series)} ` +
    `from ${start} to ${end}. A stuck sensor or a filled gap looks like this.`;
  return { code: 'CONSTANT_RUNS', title: 'Constant runs', message, count: runs.length, spans };
}

/** Pettitt's test on the means of the years that are nine tenths complete, which have no season. */
function breakInMean(series: AssessedSeries): QualityFinding | null {
  const years = yearStretches(series).flatMap(({ year, from, to, expected }) => {
    const values = series.values.subarray(from, to);
    if (countPresent(values) < 0.9 * expected) return [];
    return { year, from, level: mean(values.filter((value) => !Number.isNaN(value))) };
  });
  if (years.length < 10) return null;
  const levels = years.map(({ level }) => level);
  const { index, pValue } = pettitt(levels);
  if (!(pValue < 0.05)) return null;

  const [before, after] = [mean(levels.slice(0, index)), mean(levels.slice(index))];
  const start = clockOf(series).label(years[index].from);
  const message =
    `The mean ${after > before ? 'rises' : 'falls'} from ${amount(before, series)} to ${amount(after, series)} ` +
    `around ${years[index].year} (Pettitt's test, p ${pValue < 0.001 ? '< 0.001' : `= ${pValue.toFixed(3)}`}). ` +
    'A moved gauge, a dam or a changing climate can cause this; frequency analysis assumes no such change.';
  return {
    code: 'BREAK_IN_MEAN',
    title: 'A break in the mean',
    message,
    count: 1,
    spans: [{ start, end: start, steps: 1, value: after }],
  };
}

/** What in a record deserves a look before it is studied; empty if nothing does. */
export function assessQuality(series: AssessedSeries): QualityFinding[] {
  return [gaps, findImpossible, constantRuns, findOutliers, breakInMean].flatMap(
    (check) => check(series) ?? [],
  );
}
