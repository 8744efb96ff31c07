import { clamp, gammaPInverse, gammaQInverse, normalCdf } from '@qanat/stats';
import type { Extension, RainModel } from './model.js';
import { SHAPE_RANGE, type RainParameters } from './parameters.js';

const { exp, expm1, log, log1p, max, min, round } = Math;

const REACH = 7;
const NODES_PER_UNIT = 24;
const LAST_NODE = 2 * REACH * NODES_PER_UNIT;
/** Shapes are rounded to steps of 0.5%, which bounds the number of tables; the mean stays exact. */
const SHAPE_STEPS = 200;

const tables = new Map<number, Float64Array>();

/** Gamma quantiles of scale 1 at evenly spaced normal scores. */
function quantileTable(step: number): Float64Array {
  let table = tables.get(step);
  if (!table) {
    const shape = exp(step / SHAPE_STEPS);
    table = Float64Array.from({ length: LAST_NODE + 2 }, (_, node) => {
      const score = node / NODES_PER_UNIT - REACH;
      return (score < 0 ? gammaPInverse : gammaQInverse)(shape, normalCdf(-Math.abs(score)));
    });
    tables.set(step, table);
  }
  return table;
}

/**
 * Wet-day amounts: floor + scale · (exp(ξG) − 1)/ξ, with G a gamma variable of scale 1. At ξ = 0
 * it is the gamma distribution, and at shape 1 the generalized Pareto; light rain follows the
 * first and heavy rain the second.
 */
export interface AmountLaw {
  floor: number;
  scale: number;
  shape: number;
  tail: number;
  table: Float64Array;
}

export function amountLaw({ mean = 1, shape = 1, tail = 0, floor = 0 }): AmountLaw {
  const step = round(SHAPE_STEPS * log(clamp(shape, ...SHAPE_RANGE)));
  const rounded = exp(step / SHAPE_STEPS);
  const unitMean = tail === 0 ? rounded : expm1(-rounded * log1p(-tail)) / tail;
  const scale = max(0, mean - floor) / unitMean;
  return { floor, scale, shape: rounded, tail, table: quantileTable(step) };
}

/** A gauge's law in one month of the extended model. The year's gamma shape moves it in proportion. */
export function extendedLaw(
  model: Pick<RainModel, 'gauges' | 'wetAbove'> & { extension: Pick<Extension, 'tail' | 'shapes'> },
  gauge: number,
  slot: number,
  { mean, shape }: RainParameters,
): AmountLaw {
  const { tail, shapes } = model.extension;
  const moved = (shapes[gauge][slot] * shape) / model.gauges[gauge][slot].shape;
  return amountLaw({ mean, shape: moved, tail, floor: model.wetAbove });
}

/** The amount whose normal score is `score`. */
export function amountAt({ floor, scale, tail, table }: AmountLaw, score: number): number {
  const position = min(LAST_NODE, max(0, (score + REACH) * NODES_PER_UNIT));
  const node = position | 0;
  const gamma = table[node] + (position - node) * (table[node + 1] - table[node]);
  return floor + scale * (tail === 0 ? gamma : expm1(tail * gamma) / tail);
}
