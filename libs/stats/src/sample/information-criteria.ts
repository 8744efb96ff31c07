const { log } = Math;

/** Of a fit with k free parameters to n observations. Lower is better. */
export function informationCriteria(logLikelihood: number, k: number, n: number) {
  const aic = 2 * k - 2 * logLikelihood;
  return { aic, aicc: aic + (2 * k * (k + 1)) / (n - k - 1), bic: k * log(n) - 2 * logLikelihood };
}
