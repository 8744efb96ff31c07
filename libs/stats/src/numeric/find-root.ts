const { abs, min, sign } = Math;

const MAX_STEPS = 300;

/**
 * A zero of `f` between `low` and `high`, by Brent's method (1973, chapter 4).
 *
 * The result is within `tolerance` (absolute) plus rounding of a change of sign. Where `f` has the
 * same sign at both ends, the end with the smaller |f| is returned.
 */
export function findRoot(
  f: (x: number) => number,
  low: number,
  high: number,
  tolerance = 1e-14,
): number {
  let [previous, fPrevious] = [low, f(low)];
  let [best, fBest] = [high, f(high)];
  if (sign(fPrevious) * sign(fBest) >= 0) return abs(fPrevious) <= abs(fBest) ? low : high;

  let [opposite, fOpposite] = [previous, fPrevious];
  let step = best - previous;
  let olderStep = step;
  for (let i = 0; i < MAX_STEPS; i++) {
    if (abs(fOpposite) < abs(fBest)) {
      previous = best;
      fPrevious = fBest;
      best = opposite;
      fBest = fOpposite;
      opposite = previous;
      fOpposite = fPrevious;
    }
    const smallest = 2 * Number.EPSILON * abs(best) + tolerance / 2;
    const half = (opposite - best) / 2;
    if (abs(half) <= smallest || fBest === 0) break;

    // The secant step, with the inverse quadratic term where three distinct points are known.
    const slope = (best - previous) / (fBest - fPrevious);
    let trial = -fBest * slope;
    if (previous !== opposite) {
      const otherSlope = (opposite - previous) / (fOpposite - fPrevious);
      trial += (fBest * fPrevious * (otherSlope - slope)) / (fOpposite - fBest);
    }
    const interpolates =
      abs(olderStep) >= smallest &&
      abs(fPrevious) > abs(fBest) &&
      trial / half > 0 &&
      abs(trial) < min(1.5 * abs(half) - smallest / 2, abs(olderStep) / 2);
    olderStep = interpolates ? step : half;
    step = interpolates ? trial : half;

    previous = best;
    fPrevious = fBest;
    best += abs(step) > smallest ? step : sign(half) * smallest;
    fBest = f(best);
    if (fBest > 0 === fOpposite > 0) {
      opposite = previous;
      fOpposite = fPrevious;
      step = olderStep = best - previous;
    }
  }
  return best;
}
