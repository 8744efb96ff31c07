import { clamp } from '../numeric/index.js';
import type { Placement } from './estimator.js';
import { KernelTerms, type Kernel } from './kernels.js';
import { maximize, type Derivatives, type Objective, type Range } from '../numeric/maximize.js';

const { abs, exp, log, log1p } = Math;

/**
 * Most families make y = ln(1 + ξz)/ξ, z = (x − μ)/σ, follow a fixed kernel g, so that
 * ln f = g(y) − ξy − ln σ. This is that log-likelihood of (μ, ln σ, ξ, η) with its derivatives.
 */
class WarpedLikelihood implements Objective {
  private latest: Derivatives = { gradient: [], hessian: [] };

  constructor(
    private readonly values: Float64Array,
    private readonly kernel: Kernel,
    private readonly origin: number,
    private readonly unit: number,
  ) {}

  derivatives(): Derivatives {
    return this.latest;
  }

  value(point: number[]): number {
    const { values, kernel } = this;
    const n = values.length;
    const shape = point[2];
    const precision = exp(-point[1]);
    const location = this.origin + this.unit * point[0];
    const perValue = precision / this.unit;
    const terms = new KernelTerms(point[3]);

    // m, s, x and e stand for μ, ln σ, ξ and η.
    let sum = -n * point[1];
    // prettier-ignore
    let gm = 0, gs = -n, gx = 0, ge = 0,
      hmm = 0, hsm = 0, hss = 0, hxm = 0, hxs = 0, hxx = 0, hem = 0, hes = 0, hex = 0, hee = 0;
    for (let i = 0; i < n; i++) {
      const z = (values[i] - location) * perValue;
      const u = shape * z;
      if (!(u > -1)) return -Infinity;
      const dz = 1 / (1 + u);
      const ys = -z * dz;
      const ym = -precision * dz;
      // The closed forms cancel as ξz nears zero, where their series take over.
      const near = abs(u) < 1e-3;
      const y = near ? z * (1 - u * (1 / 2 - u * (1 / 3 - u * (1 / 4 - u / 5)))) : log1p(u) / shape;
      const yx = near ? z * z * (u * (2 / 3 - u * (3 / 4 - u * 0.8)) - 1 / 2) : -(ys + y) / shape;
      const yxx = near ? z * z * z * (2 / 3 - u * (1.5 - u * 2.4)) : -(ys * ys + 2 * yx) / shape;

      kernel(y, terms);
      const slope = terms.dy - shape;
      const bend = terms.dyy;
      sum += terms.value - shape * y;
      gm += slope * ym;
      gs += slope * ys;
      gx += slope * yx - y;
      ge += terms.dEta;
      hmm += (bend - slope * shape) * ym * ym;
      hsm += (bend * ys - slope * dz) * ym;
      hss += (bend * ys - slope * dz) * ys;
      const cross = bend * yx + slope * ys - 1;
      hxm += cross * ym;
      hxs += cross * ys;
      hxx += (bend * yx - 2) * yx + slope * yxx;
      hem += terms.dEtaY * ym;
      hes += terms.dEtaY * ys;
      hex += terms.dEtaY * yx;
      hee += terms.dEtaEta;
    }
    this.latest = {
      gradient: [gm, gs, gx, ge],
      hessian: [[hmm], [hsm, hss], [hxm, hxs, hxx], [hem, hes, hex, hee]],
    };
    return sum;
  }
}

export interface WarpedProblem {
  kernel: Kernel;
  /** Its shapes are ξ and η; one left out is held at zero, as is one with no range. */
  start: Placement;
  shapeRanges?: Range[];
  fixedLocation?: boolean;
}

export interface WarpedMaximum extends Placement {
  /** Up to a constant that depends on the kernel and the sample size alone. */
  logLikelihood: number;
}

const FIXED: Range = [0, 0];
const LOG_SCALE_RANGE: Range = [-25, 25];
/** A mean log-density below this tells of a start that leaves some value far out in a tail. */
const POOR_START = -6;

/** The local maximum of the likelihood nearest to the start; null if the search did not settle. */
export function maximizeWarped(sorted: Float64Array, problem: WarpedProblem): WarpedMaximum | null {
  const { kernel, start, shapeRanges = [], fixedLocation = false } = problem;
  const n = sorted.length;
  const [warpRange = FIXED, etaRange = FIXED] = shapeRanges;
  const likelihood = new WarpedLikelihood(sorted, kernel, start.location, start.scale);

  const warp = clamp(start.shapes[0] ?? 0, ...warpRange);
  // Widen the start until the bound that ξ implies clears the sample.
  const reach = (-warp * (sorted[warp > 0 ? 0 : n - 1] - start.location)) / start.scale;
  const first = [0, reach > 0.97 ? log(reach / 0.97) : 0, warp, start.shapes[1] ?? 0];
  while (first[1] < 12 && !(likelihood.value(first) / n + first[1] > POOR_START)) first[1] += 0.5;

  const locationRange: Range = fixedLocation ? FIXED : [-Infinity, Infinity];
  const box = [locationRange, LOG_SCALE_RANGE, warpRange, etaRange];
  const { point, value, converged } = maximize(likelihood, first, box);
  if (!converged || point[1] <= LOG_SCALE_RANGE[0]) return null;
  return {
    location: start.location + start.scale * point[0],
    scale: start.scale * exp(point[1]),
    shapes: point.slice(2, 2 + shapeRanges.length),
    logLikelihood: value - n * log(start.scale),
  };
}
