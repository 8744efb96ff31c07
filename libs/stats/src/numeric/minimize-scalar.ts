const { abs, sqrt } = Math;

const GOLDEN_SECTION = (3 - sqrt(5)) / 2;
const RELATIVE_TOLERANCE = sqrt(Number.EPSILON);
const MAX_STEPS = 300;

/**
 * A local minimum of `f` between `low` and `high`, by Brent's method (1973, chapter 5).
 * The ends themselves are never evaluated; `f` may return Infinity where it is undefined.
 */
export function minimizeScalar(
  f: (x: number) => number,
  low: number,
  high: number,
  tolerance = 1e-9,
): { x: number; value: number } {
  let x = low + GOLDEN_SECTION * (high - low);
  let value = f(x);
  let [second, fSecond, third, fThird] = [x, value, x, value];
  let [step, olderStep] = [0, 0];

  for (let i = 0; i < MAX_STEPS; i++) {
    const middle = (low + high) / 2;
    const smallest = RELATIVE_TOLERANCE * abs(x) + tolerance / 3;
    if (abs(x - middle) <= 2 * smallest - (high - low) / 2) break;

    const viaSecond = (x - second) * (value - fThird);
    const viaThird = (x - third) * (value - fSecond);
    const toVertex =
      ((x - third) * viaThird - (x - second) * viaSecond) / (2 * (viaSecond - viaThird));
    const vertex = x + toVertex;
    const shrinks = abs(olderStep) > smallest && abs(toVertex) < abs(olderStep) / 2;
    if (shrinks && vertex > low && vertex < high) {
      olderStep = step;
      const nearEnd = vertex - low < 2 * smallest || high - vertex < 2 * smallest;
      step = nearEnd ? (x < middle ? smallest : -smallest) : toVertex;
    } else {
      olderStep = (x < middle ? high : low) - x;
      step = GOLDEN_SECTION * olderStep;
    }

    const trial = x + (abs(step) >= smallest ? step : step > 0 ? smallest : -smallest);
    const fTrial = f(trial);
    if (fTrial <= value) {
      if (trial < x) high = x;
      else low = x;
      third = second;
      fThird = fSecond;
      second = x;
      fSecond = value;
      x = trial;
      value = fTrial;
      continue;
    }
    if (trial < x) low = trial;
    else high = trial;
    if (fTrial <= fSecond || second === x) {
      third = second;
      fThird = fSecond;
      second = trial;
      fSecond = fTrial;
    } else if (fTrial <= fThird || third === x || third === second) {
      third = trial;
      fThird = fTrial;
    }
  }
  return { x, value };
}
