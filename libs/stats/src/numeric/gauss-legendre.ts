const { abs, cos, PI } = Math;

export interface QuadratureRule {
  nodes: Float64Array;
  weights: Float64Array;
}

const rules = new Map<number, QuadratureRule>();

/** The n-point Gauss–Legendre rule on [−1, 1], nodes rising. Callers share it: do not write to it. */
export function gaussLegendre(n: number): QuadratureRule {
  let rule = rules.get(n);
  if (!rule) rules.set(n, (rule = buildRule(n)));
  return rule;
}

function buildRule(n: number): QuadratureRule {
  const nodes = new Float64Array(n);
  const weights = new Float64Array(n);
  for (let i = 0; i < n / 2; i++) {
    let x = cos((PI * (i + 0.75)) / (n + 0.5));
    for (let step = 1; abs(step) > 1e-15; x -= step) {
      const { value, slope } = legendre(n, x);
      step = value / slope;
    }
    nodes[i] = -x;
    nodes[n - 1 - i] = x;
    weights[i] = weights[n - 1 - i] = 2 / ((1 - x * x) * legendre(n, x).slope ** 2);
  }
  return { nodes, weights };
}

function legendre(degree: number, x: number): { value: number; slope: number } {
  let [value, lower] = [1, 0];
  for (let k = 1; k <= degree; k++) {
    const higher = ((2 * k - 1) * x * value - (k - 1) * lower) / k;
    lower = value;
    value = higher;
  }
  return { value, slope: (degree * (x * value - lower)) / (x * x - 1) };
}
