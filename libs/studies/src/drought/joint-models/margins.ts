import { formatNumber } from '@qanat/figures';
import {
  createDistribution,
  fitMargin,
  InputError,
  marginResampler,
  refitWholeMargin,
  mean,
  variance,
  rankMargins,
  rankWholeMargins,
  type MarginModel,
  type Random,
  type RankedMargin,
} from '@qanat/stats';
import type { DroughtMargin, MarginRow } from './models.js';

const { ceil, max, min, sqrt } = Math;

const RARE_CHANCE = 0.01;
const MEAN_POINTS = 60;
/** A test stops once so many replicates fit worse than the record (Besag and Clifford 1991). */
const ENOUGH_WORSE = 12;

type Scale = Pick<DroughtMargin, 'least'>;

/** Where "at least this value" begins on the scale of the margin's model. */
export function thresholdOf(
  { model, least }: Pick<DroughtMargin, 'model' | 'least'>,
  value: number,
) {
  const threshold = value - (least ?? 0);
  // Every drought reaches the least value, whatever mass the model has below zero.
  return threshold > 0 ? threshold : min(0, createDistribution(model).quantile(1e-14));
}

/** The chance that a drought reaches at least this value. */
export const chanceOfReaching = (margin: DroughtMargin, value: number): number =>
  createDistribution(margin.model).survival(thresholdOf(margin, value));

/** The severity or the whole months for which a value of the margin's model stands. */
export const observedValue = ({ least }: Scale, x: number): number =>
  least === null ? x : least - 1 + max(1, ceil(x));

const fromOne = (months: number[], least: number) => months.map((count) => count - least + 1);

const rank = (values: number[], { least }: Scale): RankedMargin[] =>
  least === null
    ? rankMargins(values, { estimator: 'likelihood', rankBy: 'anderson-darling' })
    : rankWholeMargins(fromOne(values, least));

/** The margin's family fitted to other values; null if that fails. */
export function refitMargin({ model, least }: DroughtMargin, values: number[]): MarginModel | null {
  if (least !== null) return refitWholeMargin(fromOne(values, least), model)?.model ?? null;
  return fitMargin(values, model.distribution, { estimator: 'likelihood', start: model }).model;
}

/** A function that draws a sample like `values` from the margin, and refits and scores it. */
function resamplerOf({ model, least }: DroughtMargin, values: number[]) {
  if (least === null) return marginResampler(values, model, { estimator: 'likelihood' });
  const { quantile } = createDistribution(model);
  return (random: Random) =>
    refitWholeMargin(
      values.map(() => observedValue({ least: 1 }, quantile(random.uniform()))),
      model,
    );
}

/** The integral of the quantiles, on points that crowd into the upper tail. */
function meanOf(quantile: (p: number) => number): number {
  const parts = Array.from({ length: MEAN_POINTS }, (_, index) => {
    const share = (index + 0.5) / MEAN_POINTS;
    return 3 * share ** 2 * quantile(1 - share ** 3);
  });
  return mean(parts);
}

/**
 * Most droughts are brief, so they decide the Anderson–Darling score, while return periods rest on
 * the upper tail. Too heavy a tail shows in the mean, which the record knows well: a standardised
 * index all but fixes the total deficit and the number of dry months.
 */
function tailFault(model: MarginModel, sample: number[], reached: number) {
  const { quantile } = createDistribution(model);
  if (quantile(1) < 2 * reached) return 'Its upper bound is too near the record to rate a new one.';
  const [observed, modelled] = [mean(sample), meanOf(quantile)];
  if (modelled <= observed + sqrt(variance(sample) / sample.length)) return null;
  return `Its tail is too heavy: its mean is ${formatNumber(modelled / observed, { decimals: 1 })} times the record's.`;
}

/** `soFar` is the value of the drought under way, which the margin must be able to rate. */
export function chooseMargin(
  values: number[],
  { label, whole, soFar = 0 }: { label: string; whole: boolean; soFar?: number },
): DroughtMargin {
  const least = whole ? min(...values) : null;
  const onScale = (value: number) => (least === null ? value : value - least + 0.5);
  const sample = values.map(onScale);
  const reached = max(...sample, onScale(soFar));
  const fits = rank(values, { least }).map((fit) => ({
    ...fit,
    reason: fit.reason ?? (fit.model && tailFault(fit.model, sample, reached)),
  }));
  const ranked = fits.toSorted((a, b) => Number(a.reason !== null) - Number(b.reason !== null));
  const { model, suitable } = ranked[0];
  if (!model || !suitable) {
    throw new InputError(
      'NO_MARGIN',
      `No distribution fits the droughts' ${label}. Use a longer record, or another index.`,
    );
  }
  const rowOf = ({ distribution, andersonDarling, model, reason }: RankedMargin): MarginRow => ({
    distribution,
    andersonDarling,
    rareValue:
      model && observedValue({ least }, createDistribution(model).quantile(1 - RARE_CHANCE)),
    ...(reason !== null && { reason }),
  });
  return { model, least, ranking: ranked.map(rowOf), pValue: null };
}

/** The bootstrap p-value of the chosen family, on samples that are rounded as the record is. */
export function testMargin(
  margin: DroughtMargin,
  values: number[],
  streams: Random[],
): number | null {
  const resample = resamplerOf(margin, values);
  const observed = margin.ranking[0].andersonDarling;
  if (observed === null) return null;
  let [tried, worse] = [0, 0];
  for (const random of streams) {
    const andersonDarling = resample(random)?.andersonDarling ?? null;
    if (andersonDarling === null) continue;
    tried++;
    if (andersonDarling >= observed && ++worse === ENOUGH_WORSE) return worse / tried;
  }
  return tried === 0 ? null : (worse + 1) / (tried + 1);
}
