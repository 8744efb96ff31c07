import {
  clamp,
  createDistribution,
  fitMargin,
  normalQuantile,
  type MarginEstimator,
  type MarginModel,
} from '@qanat/stats';
import {
  monthNumber,
  monthsWithin,
  windowTotals,
  type MonthlyValues,
  type YearRange,
} from './monthly-record.js';

const { abs, max } = Math;

/** No score lies beyond this, not even that of a total which the fitted law holds impossible. */
export const FARTHEST_SCORE = 8;
export const FEWEST_TOTALS = 10;
/** A calendar month is in the dry season unless this many totals, and this share, are above zero. */
export const DRY_SEASON = { fewestWet: 6, leastWetShare: 0.2 };
/** Totals whose range is below this share of their size say nothing about their spread. */
const LEAST_RANGE = 0.01;

export interface SpiSettings {
  /** The years in which the fitted totals end; the whole record by default. */
  calibration?: YearRange;
  distribution?: 'gamma' | 'pearson3';
  estimator?: MarginEstimator;
  /** A zero total takes the middle of the share of zeros (the default), or classically its top. */
  zeros?: 'centre' | 'classic';
}

export type UnfitReason = 'dry-season' | 'too-few-values' | 'no-spread';

/** The law of one window's totals that end in one calendar month. */
export interface MonthFit {
  /** Of the totals other than zero. */
  model: MarginModel;
  zeroShare: number;
  /** The index of a total. */
  score(total: number): number;
}

export interface StandardizedIndex {
  window: number;
  /** One for each calendar month, from the first of the year. */
  fits: (MonthFit | UnfitReason)[];
  /** One for each month of the record; NaN where there is no total or no fit. */
  scores: Float64Array;
}

function fitTotals(
  totals: number[],
  { distribution, estimator }: Pick<MarginModel, 'distribution'> & { estimator: MarginEstimator },
): MarginModel | null {
  const [least, most] = [Math.min(...totals), max(...totals)];
  if (most - least <= LEAST_RANGE * max(abs(least), abs(most))) return null;
  return fitMargin(totals, distribution, { estimator }).model;
}

function monthFit(model: MarginModel, zeroShare: number, ofZero: number | null): MonthFit {
  const law = createDistribution(model);
  const unbounded = (total: number) => {
    if (total === 0 && ofZero !== null) return normalQuantile(ofZero);
    const below = zeroShare + (1 - zeroShare) * law.cdf(total);
    return below < 0.9999
      ? normalQuantile(below)
      : -normalQuantile((1 - zeroShare) * law.survival(total));
  };
  return {
    model,
    zeroShare,
    score: (total) => clamp(unbounded(total), -FARTHEST_SCORE, FARTHEST_SCORE),
  };
}

function standardize(
  record: MonthlyValues,
  window: number,
  calibration: YearRange | undefined,
  fit: (totals: number[]) => MonthFit | UnfitReason,
): StandardizedIndex {
  const totals = windowTotals(record.values, window);
  const offset = monthNumber(record.start);
  const samples = Array.from({ length: 12 }, (): number[] => []);
  const [first, end] = monthsWithin(record, calibration);
  for (let i = first; i < end; i++)
    if (!Number.isNaN(totals[i])) samples[(offset + i) % 12].push(totals[i]);

  const fits = samples.map((sample) =>
    sample.length < FEWEST_TOTALS ? 'too-few-values' : fit(sample),
  );
  const scores = totals.map((total, i) => {
    const month = fits[(offset + i) % 12];
    return typeof month === 'string' || Number.isNaN(total) ? NaN : month.score(total);
  });
  return { window, fits, scores };
}

/**
 * The Standardized Precipitation Index of monthly rain (mm): Φ⁻¹(q + (1 − q) G(total)), with a
 * law G and a share of zeros q for each calendar month in which the window ends.
 */
export function standardizedPrecipitation(
  rain: MonthlyValues,
  window: number,
  {
    calibration,
    distribution = 'gamma',
    estimator = 'likelihood',
    zeros = 'centre',
  }: SpiSettings = {},
): StandardizedIndex {
  return standardize(rain, window, calibration, (totals) => {
    const wet = totals.filter((total) => total > 0);
    if (wet.length < max(DRY_SEASON.fewestWet, DRY_SEASON.leastWetShare * totals.length))
      return 'dry-season';
    const model = fitTotals(wet, { distribution, estimator });
    if (!model) return 'no-spread';
    const zeroShare = 1 - wet.length / totals.length;
    const ofZero = zeros === 'centre' ? zeroShare / 2 : zeroShare;
    // Pearson III may reach below zero, and then gives a first rainless window a score of its own.
    return monthFit(model, zeroShare, zeroShare > 0 ? ofZero : null);
  });
}

/** SPEI, from monthly rain less potential evapotranspiration (mm): generalized logistic by L-moments. */
export function standardizedWaterBalance(
  balance: MonthlyValues,
  window: number,
  { calibration }: Pick<SpiSettings, 'calibration'> = {},
): StandardizedIndex {
  return standardize(balance, window, calibration, (totals) => {
    // A least balance of exactly zero is no point mass, so the fit is made above it.
    const lift = Math.min(...totals) === 0 ? max(...totals) : 0;
    const lifted = totals.map((total) => total + lift);
    const model = fitTotals(lifted, {
      distribution: 'generalized-logistic',
      estimator: 'l-moments',
    });
    if (!model) return 'no-spread';
    const parameters = { ...model.parameters, location: model.parameters.location - lift };
    return monthFit({ ...model, parameters }, 0, null);
  });
}
