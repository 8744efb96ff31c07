import { clamp } from '@qanat/stats';
import { tidyDepth, type StormTraits } from './separate-storms.js';

const { floor, max, min, round } = Math;

/** What limits the storms of one record. */
export interface StormLimits {
  dryGap: number;
  /** The least rain that a wet hour of the record holds, in mm. */
  lightestHour: number;
}

/**
 * The nearest storm of the same depth that hourly rain can make. The traits limit each other: a
 * storm of one wet hour has no dry one, and its peak is its depth.
 */
export function possibleStorm(storm: StormTraits, limits: StormLimits): StormTraits {
  const { dryGap, lightestHour } = limits;
  const depth = max(storm.depth, lightestHour);
  const wetHours = clamp(round(storm.wetHours), 1, floor(tidyDepth(depth / lightestHour)));
  const heaviest = depth - (wetHours - 1) * lightestHour;
  return {
    depth,
    maxIntensity: tidyDepth(clamp(storm.maxIntensity, depth / wetHours, heaviest)),
    wetHours,
    dryHours: min(max(round(storm.dryHours), 0), (wetHours - 1) * (dryGap - 1)),
  };
}
