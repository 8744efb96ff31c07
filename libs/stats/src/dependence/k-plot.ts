import { checkPair } from './check-pair.js';
import { countLowerLeft } from './empirical-copula.js';

const { ceil, exp, expm1, log, log1p, sqrt } = Math;

export interface KPlot {
  /** The mean order statistics of C(U, V) under independence. */
  expected: number[];
  /** For each point, the share of the others at most as large in both variables; sorted. */
  observed: number[];
}

/** The K-plot of Genest and Boies (2003). Positive dependence lifts it above the diagonal. */
export function kPlot(x: ArrayLike<number>, y: ArrayLike<number>): KPlot {
  checkPair(x, y, 3);
  const n = x.length;
  const observed = Array.from(countLowerLeft(x, y).sort(), (count) => (count - 1) / (n - 1));
  return { expected: meanOrderStatistics(n), observed };
}

/**
 * For n draws of W = UV, whose cdf is w − w ln w. All n means share one trapezoid grid in
 * ln(−ln w), and each sums only the nodes around the peak of its own density.
 */
function meanOrderStatistics(n: number): number[] {
  const step = 0.3 / sqrt(n);
  const grid = Array.from({ length: ceil(20 / step) }, (_, i) => {
    const x = exp(4 - i * step);
    const logBelow = log1p(x) - x;
    return { w: exp(-x), logBelow, logAbove: log(-expm1(logBelow)), logDensity: 2 * log(x) - x };
  });
  let peak = 0;
  return Array.from({ length: n }, (_, below) => {
    const logWeight = (i: number) =>
      below * grid[i].logBelow + (n - 1 - below) * grid[i].logAbove + grid[i].logDensity;
    while (logWeight(peak + 1) > logWeight(peak)) peak++;
    const top = logWeight(peak);
    let [mass, moment] = [1, grid[peak].w];
    for (const way of [-1, 1]) {
      for (let i = peak + way, weight = 1; weight > 1e-14 && i in grid; i += way) {
        weight = exp(logWeight(i) - top);
        mass += weight;
        moment += weight * grid[i].w;
      }
    }
    return moment / mass;
  });
}
