import { normalQuantile } from '@qanat/stats';
import {
  fullestSet,
  kendallCurve,
  windowSets,
  type DeficitInputs,
  type KendallCurve,
  type WindowSet,
} from './deficit-windows.js';

export type { DeficitInputs, KendallCurve };

const TIE = 1e-11;

export interface EmpiricalJdi {
  /** One for each month; NaN where undefined. */
  values: Float64Array;
  /**
   * The months that no other lies wholly below cannot be told apart. `value` is the lowest that
   * they get, and `months` how many they are.
   */
  floor: { value: number; months: number } | null;
  kendall: KendallCurve | null;
}

/** How many months lie at or below this one in every window, itself included. */
function countBelow(columns: Float64Array[], sample: number[], month: number): number {
  let count = 1;
  for (const other of sample) {
    let window = 0;
    while (window < columns.length && columns[window][other] <= columns[window][month] + TIE)
      window++;
    if (window === columns.length && other !== month) count++;
  }
  return count;
}

function rankSet(set: WindowSet) {
  const columns = set.indices.map(({ scores }) => scores);
  const count = (month: number) => countBelow(columns, set.sample, month);
  const counts = new Map(set.sample.map((month) => [month, count(month)]));
  const atMost = new Float64Array(set.sample.length + 2);
  for (const found of counts.values()) atMost[found]++;
  for (let i = 1; i < atMost.length; i++) atMost[i] += atMost[i - 1];
  return {
    ...set,
    countOf: (month: number) => counts.get(month) ?? count(month),
    probability: (found: number) => atMost[found] / (set.sample.length + 1),
  };
}

/**
 * The Joint Deficit Index of Kao and Govindaraju (2010), J. Hydrol. 380, 121–134, on the empirical
 * copula of the calibration months. Tied months all take the highest of their ranks.
 */
export function empiricalJdi(inputs: DeficitInputs): EmpiricalJdi {
  const values = new Float64Array(inputs.rain.values.length).fill(NaN);
  const onFloor: number[] = [];
  const sets = windowSets(inputs).map(rankSet);
  for (const { months, sample, countOf, probability } of sets) {
    for (const month of months) {
      const count = countOf(month);
      values[month] = normalQuantile(Math.max(probability(count), 1 / (sample.length + 1)));
      if (count === 1) onFloor.push(values[month]);
    }
  }
  const shown = fullestSet(sets);
  return {
    values,
    floor: onFloor.length > 0 ? { value: Math.min(...onFloor), months: onFloor.length } : null,
    kendall: shown
      ? kendallCurve((level) => shown.probability(Math.floor(level * shown.sample.length)))
      : null,
  };
}
