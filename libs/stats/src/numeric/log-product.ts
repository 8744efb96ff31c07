import { dot } from './dot.js';
import type { Derivatives, Objective } from './maximize.js';

const { log } = Math;

const DIFFERENCE_STEP = 1e-6;

/** The BFGS update of a negative definite Hessian; null if the step showed no downward bend. */
function updated(hessian: number[][], step: number[], change: number[]): number[][] | null {
  const bend = dot(step, change);
  const predicted = hessian.map((row) => dot(row, step));
  const predictedBend = dot(step, predicted);
  if (!(bend < 0.1 * predictedBend && predictedBend < 0)) return null;
  return hessian.map((row, i) =>
    row.map(
      (entry, j) =>
        entry + (change[i] * change[j]) / bend - (predicted[i] * predicted[j]) / predictedBend,
    ),
  );
}

/**
 * The logarithm of a product of probabilities, which `fill` computes for a point. One forward
 * difference for each coordinate gives every factor's score; their outer product starts the
 * Hessian (Berndt, Hall, Hall and Hausman), and BFGS updates refine it at no further cost.
 */
export class LogProduct implements Objective {
  private readonly factors: Float64Array;
  private scores: Float64Array[] = [];
  private previous: (Derivatives & { point: number[] }) | null = null;

  constructor(
    count: number,
    private readonly fill: (point: number[], factors: Float64Array) => void,
  ) {
    this.factors = new Float64Array(count);
  }

  value(point: number[]): number {
    const { factors } = this;
    this.fill(point, factors);
    let sum = 0;
    let product = 1;
    for (let i = 0; i < factors.length; i++) {
      if (!(factors[i] > 0)) return -Infinity;
      product *= factors[i];
      if (product < 1e-200) {
        sum += log(product);
        product = 1;
      }
    }
    return sum + log(product);
  }

  derivatives(point: number[]): Derivatives {
    const { factors, previous } = this;
    if (previous === null) this.scores = point.map(() => new Float64Array(factors.length));
    const { scores } = this;
    const gradient = scores.map((score, coordinate) => {
      this.fill(point.with(coordinate, point[coordinate] + DIFFERENCE_STEP), score);
      let sum = 0;
      for (let i = 0; i < score.length; i++) {
        score[i] = (score[i] / factors[i] - 1) / DIFFERENCE_STEP;
        sum += score[i];
      }
      return sum;
    });
    const refined =
      previous &&
      updated(
        previous.hessian,
        point.map((x, i) => x - previous.point[i]),
        gradient.map((slope, i) => slope - previous.gradient[i]),
      );
    const hessian = refined ?? scores.map((a) => scores.map((b) => -dot(a, b)));
    this.previous = { point, gradient, hessian };
    return this.previous;
  }
}
