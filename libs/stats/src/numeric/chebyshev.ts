const { cos, PI } = Math;

/** A Chebyshev series as the coefficients of the powers. */
export function toPowers(coefficients: number[]): number[] {
  const powers = coefficients.map(() => 0);
  let [lower, current] = [powers.with(1, 1), powers.with(0, 1)];
  for (const coefficient of coefficients) {
    current.forEach((term, power) => (powers[power] += coefficient * term));
    [lower, current] = [current, lower.map((term, power) => 2 * (current[power - 1] ?? 0) - term)];
  }
  return powers;
}

/** As shares of their interval, from 0 to 1. */
export function chebyshevNodes(count: number): number[] {
  return Array.from({ length: count }, (_, i) => (1 + cos((PI * (i + 0.5)) / count)) / 2);
}

export function chebyshevCoefficients(atNodes: number[]): number[] {
  const count = atNodes.length;
  return atNodes.map((_, degree) => {
    let sum = 0;
    for (let i = 0; i < count; i++) sum += atNodes[i] * cos((PI * degree * (i + 0.5)) / count);
    return ((degree === 0 ? 1 : 2) * sum) / count;
  });
}

/** Clenshaw's recurrence, at a position from −1 to 1. */
export function sumChebyshev(coefficients: number[], position: number): number {
  let current = 0;
  let previous = 0;
  for (let degree = coefficients.length - 1; degree > 0; degree--) {
    const next = coefficients[degree] - previous + 2 * position * current;
    previous = current;
    current = next;
  }
  return coefficients[0] - previous + position * current;
}
