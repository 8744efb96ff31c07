import {
  finiteOrNull,
  returnPeriodIntervals,
  returnPeriodsAt,
  type Joint,
  type Resampled,
  type ReturnPeriods,
} from '@qanat/stats';
import type { RatedEvent } from './result.js';

function mapValues<Key extends string, From, To>(
  record: Record<Key, From>,
  convert: (value: From) => To,
) {
  const entries = Object.entries<From>(record).map(([key, value]) => [key, convert(value)]);
  return Object.fromEntries(entries) as Record<Key, To>;
}

/** Every return period of one event. `resampled` holds them under the refitted models. */
export function rateEvent(
  joint: Joint,
  [x, y]: number[],
  resampled: Omit<Resampled<ReturnPeriods>, 'estimate'>,
  confidence: number,
): RatedEvent {
  const fitted = returnPeriodsAt(joint, x, y);
  const { x: periodX, y: periodY, ...periods } = mapValues(fitted, finiteOrNull);
  const intervals =
    resampled.replicates.length > 0 &&
    returnPeriodIntervals({ ...resampled, estimate: fitted }, confidence);
  return {
    x,
    y,
    u: joint.margins[0].cdf(x),
    v: joint.margins[1].cdf(y),
    ...periods,
    periodX,
    periodY,
    intervals: intervals ? mapValues(intervals, (range) => mapValues(range, finiteOrNull)) : null,
    reason: Object.values(fitted).every(Number.isFinite)
      ? null
      : 'The fitted model gives this event no chance, or one too small to compute, so some ' +
        'return periods have no value. It may lie beyond the bound of a distribution.',
  };
}
