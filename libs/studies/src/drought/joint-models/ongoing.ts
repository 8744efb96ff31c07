import {
  createJoint,
  finiteOrNull,
  quantileOfSorted,
  refitTiedPair,
  returnPeriodsAt,
  sampleJoint,
  sortedCopy,
  type Joint,
  type Random,
} from '@qanat/stats';
import { observedValue, refitMargin, thresholdOf } from './margins.js';
import type { DroughtSize, OngoingRating, PairModels } from './models.js';

export const CONFIDENCE = 0.9;
const FEWEST_REPLICATES = 20;

/** The joint model of severity and duration, on the scales of their margins' models. */
export function severityDurationJoint({ margins, pairs, interarrivalYears }: PairModels): Joint {
  return createJoint({
    margins: [margins[0].model, margins[1].model],
    copula: pairs[0].fits[0],
    tails: ['upper', 'upper'],
    interarrivalYears,
  });
}

/** The return periods of reaching at least this severity and duration. */
export function periodsOf(models: PairModels, { severity, duration }: DroughtSize) {
  const [x, y] = [severity, duration].map((value, i) => thresholdOf(models.margins[i], value));
  return returnPeriodsAt(severityDurationJoint(models), x, y);
}

/** The chance of reaching both values, as fitted to one record that is drawn from the models. */
function resampledChance(models: PairModels, size: DroughtSize, count: number, random: Random) {
  const joint = severityDurationJoint(models);
  const samples = sampleJoint(joint, count, random).map((values, i) =>
    Array.from(values, (x) => observedValue(models.margins[i], x)),
  );
  const [first, second] = samples.map((values, i) => refitMargin(models.margins[i], values));
  const copula = refitTiedPair(samples[0], samples[1], joint.model.copula);
  if (!first || !second || !copula) return [];
  const { margins, both } = createJoint({ ...joint.model, margins: [first, second], copula });
  const x = thresholdOf({ model: first, least: null }, size.severity);
  const y = thresholdOf({ model: second, least: models.margins[1].least }, size.duration);
  return [both.cdf(margins[0].beyond(x), margins[1].beyond(y))];
}

/** `count` droughts were fitted; each of `streams` gives one replicate of the interval. */
export function rateOngoing(
  models: PairModels,
  size: DroughtSize,
  count: number,
  streams: Random[],
): OngoingRating {
  const periods = periodsOf(models, size);
  const chances = sortedCopy(
    streams.flatMap((random) => resampledChance(models, size, count, random)),
  );
  const [lower, upper] = [(1 + CONFIDENCE) / 2, (1 - CONFIDENCE) / 2].map((p) =>
    chances.length < FEWEST_REPLICATES
      ? null
      : finiteOrNull(models.interarrivalYears / quantileOfSorted(chances, p)),
  );
  return {
    severity: size.severity,
    duration: size.duration,
    and: finiteOrNull(periods.and),
    or: finiteOrNull(periods.or),
    kendall: finiteOrNull(periods.kendall),
    interval: lower === null ? null : { lower, upper },
  };
}
