import type { Kernel } from '../copulas/family.js';
import { mirror, toLevel, type Level } from '../copulas/level.js';
import type { Reflection } from '../copulas/rotation.js';
import { sortingOrder } from '../numeric/index.js';
import type { VineColumn } from './column.js';
import { rememberNodes, type Nodes } from './interval-nodes.js';

const { exp, expm1, log, max } = Math;

/** A cell that a copula all but rules out still leaves the likelihood finite. */
const LEAST_DENSITY = 1e-300;

/**
 * The rectangle in which some rows of a pair lie. Its probability is averaged over `nodes` along
 * the narrower side, and is a difference of conditional probabilities along the other.
 */
export interface Cell extends Nodes {
  rows: number[];
  nodesAlongU: boolean;
  /** The ends of the other side; one and the same where it is as good as a point. */
  from: Level;
  to: Level;
  width: number;
}

/** The distinct cells of a pair, in an order that does not depend on that of the rows. */
export function findCells(u: VineColumn, v: VineColumn, spread: number): Cell[] {
  const nodesOf = rememberNodes(spread);
  const ends = [u.lower, u.upper, v.lower, v.upper];
  const cells: Cell[] = [];
  for (const row of sortingOrder(u.upper, v.upper)) {
    const last = cells.at(-1);
    if (last && ends.every((end) => end[row] === end[last.rows[0]])) {
      last.rows.push(row);
      continue;
    }
    const nodesU = nodesOf(u.lower[row], u.upper[row]);
    const nodesV = nodesOf(v.lower[row], v.upper[row]);
    const nodesAlongU =
      (nodesU.levels.length - nodesV.levels.length || u.upper[row] - v.upper[row]) <= 0;
    const [{ levels, weights }, across, { lower, upper }] = nodesAlongU
      ? [nodesU, nodesV, v]
      : [nodesV, nodesU, u];
    const isPoint = across.levels.length === 1;
    cells.push({
      levels,
      weights,
      rows: [row],
      nodesAlongU,
      from: isPoint ? across.levels[0] : toLevel(lower[row]),
      to: isPoint ? across.levels[0] : toLevel(upper[row]),
      width: isPoint ? 0 : upper[row] - lower[row],
    });
  }
  return cells;
}

/** The cells as the unrotated family sees them. */
export function reflectCells(cells: Cell[], { u, v }: Reflection): Cell[] {
  if (!u && !v) return cells;
  return cells.map(({ levels, weights, rows, nodesAlongU, from, to, width }) => {
    const [along, across] = nodesAlongU ? [u, v] : [v, u];
    return {
      levels: along ? levels.map(mirror) : levels,
      weights,
      rows,
      nodesAlongU,
      from: across ? mirror(to) : from,
      to: across ? mirror(from) : to,
      width,
    };
  });
}

/** The logarithm of the copula's mean density over a cell. */
export function cellLogDensity(kernel: Kernel, { levels, weights, from, to, width }: Cell): number {
  if (width === 0) return kernel.logPdf(levels[0], from);
  let chance = 0;
  for (let i = 0; i < levels.length; i++) {
    const logBelowTop = kernel.logConditional(levels[i], to);
    const between = -exp(logBelowTop) * expm1(kernel.logConditional(levels[i], from) - logBelowTop);
    if (between > 0) chance += weights[i] * between;
  }
  return log(max(chance / width, LEAST_DENSITY));
}

export function cellsLogLikelihood(kernel: Kernel, cells: Cell[]): number {
  let sum = 0;
  for (const cell of cells) sum += cell.rows.length * cellLogDensity(kernel, cell);
  return sum;
}
