import type { RainParameters } from './parameters.js';
import type { MonthBlock } from './timeline.js';

/** Fills one month with rain, carrying its state on to the next. */
export interface Weather {
  /** `afresh` says that the day before was not simulated. `parameters` has one for each gauge. */
  fill(block: MonthBlock, parameters: RainParameters[], afresh: boolean): void;
}

const STEPS_PER_MM = 100;

/** Rounds an amount to 0.01 mm, and raises one that would then not count as wet. */
export function depthRounder(wetAbove: number): (amount: number) => number {
  const least = Math.floor(wetAbove * STEPS_PER_MM + 1e-9) + 1;
  const { floor, max } = Math;
  return (amount) => max(least, floor(amount * STEPS_PER_MM + 0.5)) / STEPS_PER_MM;
}
