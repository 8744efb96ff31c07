import { formatNumber } from '@qanat/figures';
import type { FitMethod, MarginCriterion } from '@qanat/stats';
import { quantity } from '../study/wording.js';
import type { MarginAnalysis } from './margin-analysis.js';

export const criterionLabels: Record<MarginCriterion, string> = {
  aic: 'AIC',
  aicc: 'AICc',
  bic: 'BIC',
  'anderson-darling': 'Anderson–Darling',
  'kolmogorov-smirnov': 'Kolmogorov–Smirnov',
  'chi-square': 'χ²',
  rmse: 'RMSE',
  nse: 'NSE',
};

export const methodNames: Record<FitMethod, string> = {
  likelihood: 'maximum likelihood',
  'l-moments': 'L-moments',
  spacings: 'maximum product of spacings',
};

const parameterLabels: Record<string, string> = {
  sd: 'SD',
  meanLog: 'mean of ln',
  sdLog: 'SD of ln',
  meanLog10: 'mean of log₁₀',
  sdLog10: 'SD of log₁₀',
  skewLog10: 'skew of log₁₀',
};

/** `location = 12.3, scale = 4.5`, with as many digits as it takes to use them elsewhere. */
export function describeParameters(parameters: Record<string, number>): string {
  const digits = (value: number) => `${Number(value.toPrecision(5))}`.replace(/^-/, '−');
  return Object.entries(parameters)
    .map(([name, value]) => `${parameterLabels[name] ?? name}\u00a0=\u00a0${digits(value)}`)
    .join(', ');
}

/** `12.3 m³/s`. */
export function amount(value: number | null, unit: string | null): string {
  return value === null ? formatNumber(null) : quantity(value, { unit });
}

/** `p = 0.032` or `p < 0.001`. */
export function pEquals(pValue: number): string {
  const shown = formatNumber(pValue, 'p-value');
  return shown.startsWith('<') ? `p ${shown}` : `p = ${shown}`;
}

/** `in 1984`, or `at value 12 of 40` where the times are unknown. */
export function changePointPlace({ checks, years, n }: MarginAnalysis): string {
  const { index } = checks.changePoint;
  return years ? `in ${Math.floor(years[index])}` : `at value ${index + 1} of ${n}`;
}
