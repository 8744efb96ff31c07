import { InputError } from '../errors.js';
import { applyTies, exactColumn, isExact, type VineColumn } from './column.js';
import { Conditionals, samplingOrder, type Link } from './conditionals.js';
import { conditionOnU, pairLogDensities, quantileOnU } from './pair-functions.js';
import { maskOf, type VineModel } from './vine.js';

const { max } = Math;

/** The log-density at each row. For a row with intervals it is the mean density over its cell. */
export function vineLogDensities(model: VineModel, data: readonly VineColumn[]): Float64Array {
  const conditionals = new Conditionals(model, data);
  const sums = new Float64Array(data[0].upper.length);
  for (const pair of model.trees.flat()) {
    const densities = pairLogDensities(pair.copula, ...conditionals.argumentsOf(pair));
    for (let row = 0; row < sums.length; row++) sums[row] += densities[row];
  }
  return sums;
}

/**
 * Each variable's probability given those before it in `order`. Under the model these are
 * independent and uniform, once a point is drawn at random from each interval.
 */
export function rosenblatt(
  model: VineModel,
  data: readonly VineColumn[],
  order = samplingOrder(model),
): VineColumn[] {
  const conditionals = new Conditionals(model, data);
  return data.map((_, variable) =>
    conditionals.get(variable, maskOf(order.slice(0, order.indexOf(variable)))),
  );
}

/** Turns independent uniform columns, one for each variable, into a sample of the vine. */
export function inverseRosenblatt(
  model: VineModel,
  uniforms: readonly Float64Array[],
  order = samplingOrder(model),
): Float64Array[] {
  return sampleInBox(model, uniforms, [], order).columns;
}

/** For each variable the probabilities between which it lies, or nothing if it is free. */
export type Box = readonly (readonly [lower: number, upper: number] | undefined)[];

export interface WeightedPoints {
  columns: Float64Array[];
  weights: Float64Array;
}

/**
 * Draws each variable in turn from the part of its conditional distribution that lies in the box.
 * A row's weight is the product of those parts, so the mean weight is the probability of the box
 * (Genz 1992, J. Comput. Graph. Stat. 1, 141–149).
 */
export function sampleInBox(
  model: VineModel,
  uniforms: readonly Float64Array[],
  box: Box,
  order: readonly number[],
): WeightedPoints {
  const conditionals = new Conditionals(model);
  const n = uniforms[0].length;
  const weights = new Float64Array(n).fill(1);
  const columns: Float64Array[] = [];
  order.forEach((variable, place) => {
    const chain = conditionals.chain(variable, maskOf(order.slice(0, place)));
    let draws = uniforms[variable];
    const side = box[variable];
    if (side) {
      const [from, to] = side.map((end) => conditionEnd(conditionals, chain, end, n));
      for (let row = 0; row < n; row++) weights[row] *= max(to[row] - from[row], 0);
      draws = draws.map((draw, row) => from[row] + draw * (to[row] - from[row]));
    }
    const stages = descend(conditionals, chain, draws);
    const column = applyTies((columns[variable] = stages[0]), model.ties?.[variable]);
    conditionals.set(variable, 0, column);
    if (!isExact(column)) return;
    chain.forEach(({ partner, given }, tree) =>
      conditionals.set(variable, given | (1 << partner), exactColumn(stages[tree + 1])),
    );
  });
  return { columns, weights };
}

/**
 * The quantiles of `variable` given each row of the others: a column for each of `probabilities`.
 * The variable is one of the last tree's pair, such as an end of a D-vine. Its data are not read.
 */
export function conditionalQuantiles(
  model: VineModel,
  data: readonly (VineColumn | null)[],
  variable: number,
  probabilities: ArrayLike<number>,
): Float64Array[] {
  const [{ first, second, given }] = model.trees[model.trees.length - 1];
  if (variable !== first && variable !== second) {
    throw new InputError(
      'NOT_AN_END_VARIABLE',
      'A vine gives the quantiles of a variable only at an end of its order. Put it first or last.',
    );
  }
  const conditionals = new Conditionals(model, data);
  const chain = conditionals.chain(variable, maskOf([first + second - variable, ...given]));
  const n = conditionals.partnerOf(chain[0]).upper.length;
  return Array.from(
    probabilities,
    (p) => descend(conditionals, chain, new Float64Array(n).fill(p))[0],
  );
}

/** Undoes the conditioning link by link. The first stage is the variable's own probability. */
function descend(conditionals: Conditionals, chain: Link[], top: Float64Array): Float64Array[] {
  const stages = [top];
  for (const link of chain.toReversed()) {
    stages.unshift(quantileOnU(link.copula, conditionals.partnerOf(link), stages[0]));
  }
  return stages;
}

function conditionEnd(conditionals: Conditionals, chain: Link[], end: number, n: number) {
  const start = exactColumn(new Float64Array(n).fill(end));
  if (end === 0 || end === 1) return start.upper;
  return chain.reduce(
    (column, link) => conditionOnU(link.copula, conditionals.partnerOf(link), column),
    start,
  ).upper;
}
