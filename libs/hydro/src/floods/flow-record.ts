import { InputError } from '@qanat/stats';
import {
  DAY,
  YEAR,
  stepLabel,
  stepMilliseconds,
  summariseSeries,
  timeLabel,
  type Series,
} from '../series/index.js';
import { lyneHollick } from './baseflow.js';
import { independentPeaks } from './independent-peaks.js';

export const DEFAULT_SEPARATION_DAYS = 5;

export interface FlowRecordOptions {
  /** The Lyne–Hollick parameter for daily flows. */
  alpha?: number;
  /** The least time between the peaks of two floods. */
  separationDays?: number;
}

/** A discharge series, checked, with all that does not depend on which floods are picked. */
export interface FlowRecord {
  series: Series;
  /** In milliseconds. */
  stepLength: number;
  /** The length of the record without its gaps. */
  observedYears: number;
  /** By the Lyne–Hollick filter. */
  baseflow: Float64Array;
  /** The least number of steps between two peaks. */
  separation: number;
  /** The index of every independent peak, however small, in time order. */
  peaks: number[];
}

function checkFlows(series: Series): { count: number } {
  const { name, values } = series;
  const { count, min, max } = summariseSeries(series);
  if (min === null) {
    throw new InputError('EMPTY_SERIES', `"${name}" has no values. Choose another series.`);
  }
  if (min < 0) {
    const negatives = values.filter((value) => value < 0);
    const first = timeLabel(series, values.indexOf(negatives[0]));
    const others = negatives.length > 1 ? `, the first of ${negatives.length}` : '';
    throw new InputError(
      'NEGATIVE_FLOW',
      `"${name}" has a negative flow of ${negatives[0]} on ${first}${others}. ` +
        'Correct such values, or leave them empty if they stand for missing ones.',
    );
  }
  if (min === max) {
    throw new InputError(
      'CONSTANT_FLOW',
      `Every value of "${name}" is ${min}, so it holds no flood. Choose the column of discharge.`,
    );
  }
  return { count };
}

export function prepareFlowRecord(
  series: Series,
  { alpha, separationDays = DEFAULT_SEPARATION_DAYS }: FlowRecordOptions = {},
): FlowRecord {
  const stepLength = stepMilliseconds(series.step);
  if (stepLength === null) {
    throw new InputError(
      'STEP_TOO_COARSE',
      `"${series.name}" is ${stepLabel(series.step)}, too coarse to show a flood rise and fall. ` +
        'Give a daily or finer record, or study these values with the marginal study.',
    );
  }
  const { count } = checkFlows(series);
  const separation = Math.max(1, Math.ceil((separationDays * DAY) / stepLength));
  return {
    series,
    stepLength,
    observedYears: (count * stepLength) / YEAR,
    baseflow: lyneHollick(series.values, stepLength, alpha),
    separation,
    peaks: independentPeaks(series.values, separation),
  };
}
