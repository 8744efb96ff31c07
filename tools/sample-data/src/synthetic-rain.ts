import type { Random } from '@qanat/stats';

const { cos, exp, floor, log, PI, round } = Math;

const HOURS_A_YEAR = 8766;
const MEAN_HOURS_BETWEEN_STORMS = 105;
const MEAN_DEPTH_MM = 8.5;
/** The shape of the generalized Pareto law of storm depths. */
const TAIL = 0.24;
const MEDIAN_DURATION_HOURS = 14;

/** 1 on `peakDay` of the water year, which begins on 1 October, and −1 half a year later. */
export function season(hour: number, peakDay: number): number {
  return cos((2 * PI * (hour - 24 * peakDay)) / HOURS_A_YEAR);
}

/**
 * Hourly rain (mm) over a basin with wet winters, from 1 October. Storms arrive at random, more
 * often in winter and in wet years. Deep ones tend to last longer, from hours to several days.
 */
export function syntheticRain(hours: number, random: Random): Float64Array {
  const rain = new Float64Array(hours);
  let wetness = 1;
  for (let hour = 0; hour < hours; hour++) {
    if (hour % HOURS_A_YEAR === 0) wetness = exp(0.15 * random.normal());
    const winter = season(hour, 140);
    if (random.uniform() > (wetness * (1 + 0.7 * winter)) / MEAN_HOURS_BETWEEN_STORMS) continue;

    const size = ((1 - TAIL) * (exp(-TAIL * log(random.uniform())) - 1)) / TAIL;
    const depth = MEAN_DEPTH_MM * (1 + 0.2 * winter) * size;
    const duration = 1 + round(MEDIAN_DURATION_HOURS * size ** 0.4 * exp(0.9 * random.normal()));
    const burst = floor(duration * random.uniform());
    // A triangle of intensity that peaks at `burst`; its weights sum to (duration + 1) / 2.
    for (let i = 0; i < duration && hour + i < hours; i++) {
      const weight = i <= burst ? (i + 1) / (burst + 1) : (duration - i) / (duration - burst);
      rain[hour + i] += (2 * depth * weight) / (duration + 1);
    }
  }
  return rain;
}
