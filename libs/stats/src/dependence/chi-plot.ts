import { checkPair } from './check-pair.js';
import { countLowerLeft } from './empirical-copula.js';
import { highestRanks, sortRows } from './ranks.js';

const { abs, max, min, sqrt } = Math;

export interface ChiPlot {
  /** Signed distance of each point from the medians, from −1 to 1. */
  lambda: number[];
  /** Correlation of the 2 × 2 table that cuts the sample at that point. */
  chi: number[];
  /** Under independence about 95% of points have |χ| below this. */
  limit: number;
}

/** The chi-plot of Fisher and Switzer (1985, 2001), less the outermost points, as they advise. */
export function chiPlot(x: ArrayLike<number>, y: ArrayLike<number>): ChiPlot {
  checkPair(x, y, 3);
  const rows = sortRows(x, y);
  const [xRanks, yRanks] = rows.map(highestRanks);
  const others = x.length - 1;
  const plot: ChiPlot = { lambda: [], chi: [], limit: 1.78 / sqrt(x.length) };
  countLowerLeft(...rows).forEach((count, i) => {
    const [left, below] = [xRanks[i] - 1, yRanks[i] - 1];
    if (min(left, below, others - left, others - below) <= 1) return;
    const [f, g] = [left / others, below / others];
    const distance = 4 * max(abs(f - 0.5), abs(g - 0.5)) ** 2;
    plot.lambda.push((f - 0.5) * (g - 0.5) < 0 ? -distance : distance);
    plot.chi.push(((count - 1) / others - f * g) / sqrt(f * (1 - f) * g * (1 - g)));
  });
  return plot;
}
