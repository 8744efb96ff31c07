import {
  clamp,
  gaussianKendall,
  normalQuantile,
  scoreCorrelation,
  type GaussianKendall,
  type ScoreAtom,
} from '@qanat/stats';
import {
  fullestSet,
  kendallCurve,
  windowSets,
  type DeficitInputs,
  type KendallCurve,
  type WindowSet,
} from './deficit-windows.js';
import { monthNumber } from './monthly-record.js';
import { FARTHEST_SCORE, FEWEST_TOTALS, type MonthFit } from './standardized-index.js';

/** A smaller share of rainless windows leaves the Kendall function as it is. */
const LEAST_ATOM = 0.1;
/** A total outside its fitted law must not decide a correlation alone. */
const FARTHEST_IN_CORRELATION = 5;
/** Windows that differ only by rainless months would make the matrix singular. */
const SHRINKAGE = 1e-6;

export interface GaussianJdi {
  /** One for each month; NaN where undefined. */
  values: Float64Array;
  kendall: KendallCurve | null;
  /** The index in a calendar month (from 0), given the total of each window; NaN if undefined. */
  indexOf(calendarMonth: number, totalOf: (window: number) => number): number;
}

interface MonthModel {
  windows: { window: number; fit: MonthFit }[];
  kendall: GaussianKendall;
}

function correlationOf({ indices }: WindowSet, sample: number[]): number[][] {
  const columns = indices.map(({ scores }) =>
    Float64Array.from(sample, (i) =>
      clamp(scores[i], -FARTHEST_IN_CORRELATION, FARTHEST_IN_CORRELATION),
    ),
  );
  return scoreCorrelation(columns).map((row, i) =>
    row.map((r, j) => (i === j ? 1 : r * (1 - SHRINKAGE))),
  );
}

/** The longest window gets none, so that the driest months of all keep an order. */
const atomsOf = (windows: MonthModel['windows']): (ScoreAtom | null)[] =>
  windows
    .slice(0, -1)
    .map(({ fit }) =>
      fit.zeroShare < LEAST_ATOM
        ? null
        : { below: normalQuantile(fit.zeroShare), value: fit.score(0) },
    );

/** Whether some calendar month is often rainless, or too seldom wet for a fit. */
const hasDrySeason = ({ indices }: DeficitInputs) =>
  indices.some(({ fits }) =>
    fits.some((fit) =>
      typeof fit === 'string' ? fit === 'dry-season' : fit.zeroShare >= LEAST_ATOM,
    ),
  );

/**
 * The Joint Deficit Index Φ⁻¹(K(C)) on a Gaussian copula with the correlation of the windows'
 * scores, pooled over the year. A dry season changes three things, without which the index would
 * lean to the dry side in autumn and spread too little:
 *
 * - a calendar month leaves out the windows that have no fit;
 * - it has correlations of its own, since windows that differ only by dry months are nearly one;
 * - rainless windows share one score, and K is that of the copula at such scores.
 */
export function gaussianJdi(inputs: DeficitInputs): GaussianJdi {
  const offset = monthNumber(inputs.rain.start);
  const values = new Float64Array(inputs.rain.values.length).fill(NaN);
  const bounded = (score: number) => clamp(score, -FARTHEST_SCORE, FARTHEST_SCORE);
  const models: (MonthModel | undefined)[] = [];
  const seasonal = hasDrySeason(inputs);

  const sets = windowSets(inputs).map((set) => {
    let shared: GaussianKendall | undefined;
    const pooled = () => (shared ??= gaussianKendall(correlationOf(set, set.sample)));
    for (const month of set.calendarMonths) {
      const isOwn = (place: number) => (offset + place) % 12 === month;
      const windows = set.indices.flatMap(({ window, fits: { [month]: fit } }) =>
        typeof fit === 'string' ? [] : [{ window, fit }],
      );
      const own = set.sample.filter(isOwn);
      const kendall = seasonal
        ? gaussianKendall(
            correlationOf(set, own.length >= FEWEST_TOTALS ? own : set.sample),
            atomsOf(windows),
          )
        : pooled();
      models[month] = { windows, kendall };
      for (const i of set.months.filter(isOwn)) {
        values[i] = bounded(kendall.score(set.indices.map(({ scores }) => scores[i])));
      }
    }
    return { ...set, pooled };
  });

  const shown = fullestSet(sets)?.pooled();
  return {
    values,
    kendall: shown ? kendallCurve(shown.probability) : null,
    indexOf(calendarMonth, totalOf) {
      const model = models[calendarMonth];
      if (!model) return NaN;
      const scores = model.windows.map(({ window, fit }) => fit.score(totalOf(window)));
      return bounded(model.kendall.score(scores));
    },
  };
}
