import { logConditionalQuantile } from '../copulas/conditional-quantile.js';
import type { CopulaModel, CopulaName } from '../copulas/copula.js';
import { familyNamed } from '../copulas/families/index.js';
import type { Kernel } from '../copulas/family.js';
import { toLevel } from '../copulas/level.js';
import { reflectionOf } from '../copulas/rotation.js';
import { cellLogDensity, findCells, reflectCells } from './cells.js';
import { exactColumn, isExact, type VineColumn } from './column.js';
import { conditionalSpread, rememberNodes, type Nodes } from './interval-nodes.js';

const { abs, exp, expm1, log, max, min, PI } = Math;
const { isFinite } = Number;

/** Conditional probabilities stay this far from 0 and 1, so that no row decides the next tree. */
const EDGE = 1e-10;

/** The arguments of the kernels, moved from row to row. */
const [first, second] = [toLevel(0.5), toLevel(0.5)];

const keepInside = (p: number) => min(max(p, EDGE), 1 - EDGE);

/** The same copula with its arguments exchanged. */
export function swapCopula(model: CopulaModel): CopulaModel {
  if (model.rotation % 180 === 0) return model;
  return { ...model, rotation: model.rotation === 90 ? 270 : 90 };
}

/**
 * Never read. V8 drops a closure's compiled code at any full collection that finds no instance of it
 * alive, and a long search would compile its rarer families again and again.
 */
const latestKernels = new Map<CopulaName, Kernel>();

function unpack({ family, rotation, parameters }: CopulaModel) {
  const { kernel: kernelOf, tau } = familyNamed(family);
  const kernel = kernelOf(parameters);
  latestKernels.set(family, kernel);
  const reflected = reflectionOf(rotation);
  const spread = () => conditionalSpread(tau(parameters));
  return {
    kernel,
    reflected,
    spread,
    /** Gives the nodes of each row of u, as the unrotated kernel sees them. */
    nodesAlong({ lower, upper }: VineColumn) {
      const nodesOf = rememberNodes(spread());
      return (row: number) =>
        reflected.u ? nodesOf(1 - upper[row], 1 - lower[row]) : nodesOf(lower[row], upper[row]);
    },
  };
}

/** For each row, the log-density; or its mean over the row's cell, where there are intervals. */
export function pairLogDensities(model: CopulaModel, u: VineColumn, v: VineColumn): Float64Array {
  const { kernel, reflected, spread } = unpack(model);
  if (isExact(u) && isExact(v)) {
    return u.upper.map((p, row) =>
      kernel.logPdf(first.moveTo(p, reflected.u), second.moveTo(v.upper[row], reflected.v)),
    );
  }
  const densities = new Float64Array(u.upper.length);
  for (const cell of reflectCells(findCells(u, v, spread()), reflected)) {
    const density = cellLogDensity(kernel, cell);
    for (const row of cell.rows) densities[row] = density;
  }
  return densities;
}

/** F(v | u) for each row. Where u is an interval, the condition is that U lies in it. */
export function conditionOnU(model: CopulaModel, u: VineColumn, v: VineColumn): VineColumn {
  if (model.family === 'independence') return v;
  const { kernel, reflected, nodesAlong } = unpack(model);
  const n = u.upper.length;
  const upper = new Float64Array(n);
  if (isExact(u) && isExact(v)) {
    for (let row = 0; row < n; row++) {
      const logBelow = kernel.logConditional(
        first.moveTo(u.upper[row], reflected.u),
        second.moveTo(v.upper[row], reflected.v),
      );
      upper[row] = keepInside(reflected.v ? -expm1(logBelow) : exp(logBelow));
    }
    return exactColumn(upper);
  }

  const nodesAt = nodesAlong(u);
  const below = (nodes: Nodes, p: number) => {
    if (p <= EDGE || p >= 1 - EDGE) return keepInside(p);
    const unrotated = meanConditional(kernel, nodes, reflected.v ? 1 - p : p);
    return keepInside(reflected.v ? 1 - unrotated : unrotated);
  };
  const lower = isExact(v) ? upper : new Float64Array(n);
  const seen = new Map<number, number>();
  for (let row = 0; row < n; row++) {
    const key = u.upper[row] + PI * v.upper[row];
    const twin = seen.get(key);
    if (twin !== undefined && sameRow(u, row, twin) && sameRow(v, row, twin)) {
      upper[row] = upper[twin];
      lower[row] = lower[twin];
      continue;
    }
    seen.set(key, row);
    const nodes = nodesAt(row);
    upper[row] = below(nodes, v.upper[row]);
    lower[row] =
      v.lower[row] < v.upper[row] ? min(below(nodes, v.lower[row]), upper[row]) : upper[row];
  }
  return { lower, upper };
}

function sameRow({ lower, upper }: VineColumn, a: number, b: number): boolean {
  return lower[a] === lower[b] && upper[a] === upper[b];
}

/** For each row, the v at which `conditionOnU` gives the row's probability. */
export function quantileOnU(
  model: CopulaModel,
  u: VineColumn,
  probabilities: Float64Array,
): Float64Array {
  if (model.family === 'independence') return probabilities;
  const { kernel, reflected, nodesAlong } = unpack(model);
  const nodesAt = isExact(u) ? null : nodesAlong(u);
  const quantiles = new Float64Array(probabilities.length);
  for (let row = 0; row < quantiles.length; row++) {
    const given = first.moveTo((u.lower[row] + u.upper[row]) / 2, reflected.u);
    const target = second.moveTo(keepInside(probabilities[row]), reflected.v);
    let v = exp(logConditionalQuantile(kernel, given, target));
    const nodes = nodesAt && u.lower[row] < u.upper[row] ? nodesAt(row) : null;
    if (nodes && nodes.levels.length > 1) v = meanQuantile(kernel, nodes, target.p, keepInside(v));
    quantiles[row] = keepInside(reflected.v ? 1 - v : v);
  }
  return quantiles;
}

function meanConditional(kernel: Kernel, { levels, weights }: Nodes, v: number): number {
  const level = second.moveTo(v, false);
  let sum = 0;
  for (let i = 0; i < levels.length; i++) {
    sum += weights[i] * exp(kernel.logConditional(levels[i], level));
  }
  return sum;
}

/** Inverts `meanConditional` by secants between logits, where it is nearly a straight line. */
function meanQuantile(kernel: Kernel, nodes: Nodes, p: number, start: number): number {
  const logit = (chance: number) => log(chance / (1 - chance));
  const target = logit(p);
  let [low, high] = [logit(EDGE), -logit(EDGE)];
  let [at, before, missBefore] = [logit(start), 0, 0];
  for (let step = 0; step < 60; step++) {
    const miss = logit(min(meanConditional(kernel, nodes, 1 / (1 + exp(-at))), 1)) - target;
    if (miss > 0) high = at;
    else low = at;
    const slope = step === 0 ? 1.5 : (miss - missBefore) / (at - before);
    const next = at - miss / slope;
    const inside = next >= low && next <= high && isFinite(slope);
    before = at;
    missBefore = miss;
    at = inside ? next : (low + high) / 2;
    if ((inside && abs(miss) < 1e-4) || high - low < 1e-8) break;
  }
  return 1 / (1 + exp(-at));
}
