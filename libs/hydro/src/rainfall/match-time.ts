import { clamp, mean } from '@qanat/stats';
import { meanOfKnown } from './gauge-statistics.js';
import type { ExtendedModel, Extension } from './model.js';
import type { RainRecord } from './network.js';
import { smoothSlots, sumOf, times } from './timeline.js';
import { crossing, prepareTrials, type Fitting } from './trials.js';

const { max, min } = Math;

const MOST_MONTH_SHARE = 0.7;
/** Every month keeps a little of the monthly factor, through which wet and dry years act. */
const LEAST_MONTH_SHARE = 0.02;

/**
 * What is solved for: the persistence, and the variance that the monthly factors have among the
 * months of a year and in common. `probe` is the value at which each one's effect is measured.
 */
const UNKNOWNS = [
  { probe: 0.4, most: 0.8 },
  { probe: 0.2, most: 0.7 },
  { probe: 0.8, most: 6 },
];
/**
 * What is matched, where not all can be: the lag-1 correlation, and the variances of monthly and
 * annual totals. Reservoirs are sized on the last two.
 */
const TARGET_WEIGHTS = [0.1, 1, 1];

/** Weighted least squares within the unknowns' bounds, one unknown at a time, on a linear response. */
function solve(from: number[], errors: number[], slopes: number[][]): number[] {
  const [values, left] = [[...from], [...errors]];
  for (let round = 0; round < 500; round++) {
    slopes.forEach((slope, unknown) => {
      const along = (other: number[]) =>
        sumOf(TARGET_WEIGHTS, (weight, i) => weight * slope[i] * other[i]);
      const value = clamp(
        values[unknown] - (along(left) / along(slope) || 0),
        0,
        UNKNOWNS[unknown].most,
      );
      slope.forEach((effect, i) => (left[i] += effect * (value - values[unknown])));
      values[unknown] = value;
    });
  }
  return values;
}

/**
 * How long amounts remember, by trial simulations of the gauges apart from one another.
 *
 * The persistence answers mainly for the correlation from day to day, the monthly factor for the
 * spread of monthly totals, and the correlation between a year's factors for that of annual totals.
 */
export function* matchTime(record: RainRecord, model: ExtendedModel): Fitting<Extension> {
  const { length: months } = model.season;
  const { observed, tryModels } = prepareTrials(record, 'time');

  /** `profile` spreads the monthly factor over the season, and has a mean of 1. */
  function extensionAt([persistence, among, common]: number[], profile: number[]): Extension {
    const share = ((months - 1) * among + common) / months;
    return {
      ...model.extension,
      persistence,
      monthShare: profile.map((weight) => min(MOST_MONTH_SHARE, share * weight)),
      yearCorrelation: share > 0 && months > 1 ? 1 - among / share : 0,
    };
  }

  function compare({ lagOne, monthly, annual }: typeof observed) {
    const errors = [
      (lagOne[0] - observed.lagOne[0]) / max(0.2, observed.lagOne[0]),
      (meanOfKnown(monthly) / meanOfKnown(observed.monthly)) ** 2 - 1,
      (annual[0] / observed.annual[0]) ** 2 - 1,
    ];
    return {
      errors: errors.map((error) => (Number.isFinite(error) ? error : 0)),
      bySlot: monthly.map((spread, slot) => (spread / observed.monthly[slot]) ** 2),
    };
  }

  function* tryOut(points: number[][], profile = times(months, () => 1)) {
    const apart = { ...model, occurrence: [], amounts: [] };
    const models = points.map((values) => ({ ...apart, extension: extensionAt(values, profile) }));
    return (yield* tryModels(models)).map(compare);
  }

  const origin = [0, 0, 0];
  const probed = UNKNOWNS.map(({ probe }, unknown) => origin.with(unknown, probe));
  const [plain, ...probes] = yield* tryOut([origin, ...probed]);
  const slopes = probes.map(({ errors }, unknown) =>
    errors.map((error, i) => (error - plain.errors[i]) / UNKNOWNS[unknown].probe),
  );
  let values = solve(origin, plain.errors, slopes);

  const [persistent, varied] = probes;
  const wanted = plain.bySlot.map((base, slot) => {
    const added = (values[0] / UNKNOWNS[0].probe) * (persistent.bySlot[slot] - base);
    const share = crossing(1 - added, [0, base], [UNKNOWNS[1].probe, varied.bySlot[slot]]);
    return clamp(share, -MOST_MONTH_SHARE, MOST_MONTH_SHARE);
  });
  const shares = smoothSlots(model.season, wanted).map((share) => max(LEAST_MONTH_SHARE, share));
  const profile = shares.map((share) => share / mean(shares));

  for (let step = 0; step < 2; step++) {
    const [{ errors }] = yield* tryOut([values], profile);
    values = solve(values, errors, slopes);
  }
  return extensionAt(values, profile);
}
