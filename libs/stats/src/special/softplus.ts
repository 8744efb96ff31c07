const { exp, log1p } = Math;

/** ln(1 + eʸ), without overflow. */
export function softplus(y: number): number {
  return y > 0 ? y + log1p(exp(-y)) : log1p(exp(y));
}
