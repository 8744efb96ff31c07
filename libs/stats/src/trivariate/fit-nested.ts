import { familyNamed } from '../copulas/families/index.js';
import { maximizeOnLine } from '../copulas/search-line.js';
import { maximizeOnPlane } from '../copulas/search-plane.js';
import { clamp } from '../numeric/index.js';
import type { VineColumn } from '../vines/index.js';
import { generators } from './generators.js';
import { nestedFormulas } from './nested.js';
import { mapTriple, type NestedModel, type NestingFamily, type Triple } from './trivariate.js';

const { asinh, log, sinh } = Math;

/** A cell's probability is a difference, in which anything smaller is lost to rounding. */
const LEAST_DENSITY = 1e-12;

/** A row's cell as signed corners, over which the copula's slopes sum to its mean density. */
function cellOf(columns: Triple<VineColumn>, row: number) {
  let corners = [{ at: [] as number[], weight: 1 }];
  for (const column of columns) {
    const [lower, upper] = [column.lower[row], column.upper[row]];
    corners = corners.flatMap(({ at, weight }) =>
      lower === upper
        ? [{ at: [...at, upper], weight }]
        : [
            { at: [...at, upper], weight: weight / (upper - lower) },
            { at: [...at, lower], weight: weight / (lower - upper) },
          ],
    );
  }
  return { corners, exact: mapTriple(columns, ({ lower, upper }) => lower[row] === upper[row]) };
}

/** Fits a family's symmetric and nested forms by likelihood. `order` puts the inner pair first. */
export function fitArchimedean(
  data: Triple<VineColumn>,
  family: NestingFamily,
  order: Triple<number>,
) {
  const columns = mapTriple(order, (variable) => data[variable]);
  const cells = Array.from(columns[0].upper, (_, row) => cellOf(columns, row));
  const [least, most] = [generators[family].least, familyNamed(family).parameters[0].max];
  const [low, high] = [asinh(least), asinh(most)];
  const thetaAt = (x: number) =>
    x <= low ? least : x >= high ? most : clamp(sinh(x), least, most);
  /** The outer θ is a share of the way from independence to the inner, so every nesting is valid. */
  const modelAt = (x: number, share: number): NestedModel => {
    const inner = thetaAt(x);
    const outer = share >= 1 ? inner : clamp(thetaAt(low + share * (x - low)), least, inner);
    return { structure: 'nested', order, family, inner, outer };
  };

  function likelihood(x: number, share: number): number {
    const { slope } = nestedFormulas(modelAt(x, share));
    let sum = 0;
    for (const { corners, exact } of cells) {
      let density = 0;
      for (const { at, weight } of corners) density += weight * slope(at[0], at[1], at[2], exact);
      sum += log(density > LEAST_DENSITY ? density : LEAST_DENSITY);
    }
    return sum;
  }

  const fitAt = (x: number, share: number, onEdge: boolean) => ({
    model: modelAt(x, share),
    logLikelihood: likelihood(x, share),
    atBound: onEdge || x <= low || x >= high,
  });
  const shared = maximizeOnLine((x) => likelihood(x, 1), { low, high });
  const start = [clamp(shared + 0.3, low, high), 0.6];
  const box = [[low, high] as const, [0, 1] as const];
  const [x, share] = maximizeOnPlane(likelihood, box, start);
  const symmetric = fitAt(shared, 1, false);
  const nested = fitAt(x, share, share <= 0 || share >= 1);
  return {
    symmetric,
    nested: nested.logLikelihood < symmetric.logLikelihood ? fitAt(shared, 1, true) : nested,
  };
}
