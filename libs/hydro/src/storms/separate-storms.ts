import { InputError } from '@qanat/stats';
import {
  HOUR,
  formatTime,
  parseTime,
  stepLabel,
  stepMilliseconds,
  type Series,
} from '../series/index.js';

const { floor, max, round } = Math;

export interface StormTraits {
  /** All rain from the first wet hour to the last, in mm. */
  depth: number;
  /** The wettest hour, in mm/h. */
  maxIntensity: number;
  wetHours: number;
  /** The other hours between the first wet one and the last. */
  dryHours: number;
}

export interface Storm extends StormTraits {
  /** The indices of its first and last wet hour. */
  first: number;
  last: number;
  /** No hour is missing or beyond the record, in it or within the dry gap on either side. */
  complete: boolean;
}

export interface StormRules {
  /** This many hours that are not wet, or more, part two storms. */
  dryGap: number;
  /** An hour is wet with more rain than this, in mm. */
  wetAbove: number;
  /** Storms with less rain are dropped, in mm. */
  minDepth: number;
}

/** Sums lose their binary dust, so that equal depths stay equal. */
export const tidyDepth = (depth: number): number => round(depth * 1e6) / 1e6;

/** The storms in hourly rain. A missing hour is not wet, and marks the storms near it. */
export function separateStorms(rain: Float64Array, rules: StormRules): Storm[] {
  const { dryGap, wetAbove, minDepth } = rules;
  const spans: { first: number; last: number }[] = [];
  for (let hour = 0; hour < rain.length; hour++) {
    if (!(rain[hour] > wetAbove)) continue;
    const open = spans.at(-1);
    if (open && hour - open.last <= dryGap) open.last = hour;
    else spans.push({ first: hour, last: hour });
  }
  return spans
    .map(({ first, last }): Storm => {
      let [depth, maxIntensity, wetHours] = [0, 0, 0];
      for (const amount of rain.subarray(first, last + 1)) {
        if (amount > 0) depth += amount;
        if (amount > wetAbove) [maxIntensity, wetHours] = [max(maxIntensity, amount), wetHours + 1];
      }
      const [from, to] = [first - dryGap, last + dryGap + 1];
      return {
        first,
        last,
        depth: tidyDepth(depth),
        maxIntensity: tidyDepth(maxIntensity),
        wetHours,
        dryHours: last - first + 1 - wetHours,
        complete: from >= 0 && to <= rain.length && !rain.subarray(from, to).some(Number.isNaN),
      };
    })
    .filter(({ depth }) => depth >= minDepth);
}

/** The record as hourly totals. A finer one is summed by clock hours; an hour with a gap is missing. */
export function hourlyRain(series: Series): Series {
  const length = stepMilliseconds(series.step);
  if (length === HOUR) return series;
  if (length === null || HOUR % length !== 0) {
    throw new InputError(
      'STEP_TOO_LONG',
      `Storms are told apart hour by hour, and "${series.name}" is a ${stepLabel(series.step)} ` +
        'record. Give an hourly record, or one whose step divides an hour.',
    );
  }
  const start = parseTime(series.start);
  const firstHour = floor(start / HOUR) * HOUR;
  const [perHour, skipped] = [HOUR / length, floor((start - firstHour) / length)];
  const hours = Math.ceil((skipped + series.values.length) / perHour);
  const values = new Float64Array(hours).map((_, hour) => {
    let sum = 0;
    for (let i = 0; i < perHour; i++) sum += series.values[hour * perHour + i - skipped] ?? NaN;
    return tidyDepth(sum);
  });
  return { ...series, step: 'hour', start: formatTime(firstHour, 'hour'), values };
}
