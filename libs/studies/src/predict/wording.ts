import { formatNumber } from '@qanat/figures';
import { copulaLabel } from '@qanat/stats';
import { stepNoun } from '../common/common-step.js';
import { capitalised, listed, quantity } from '../study/index.js';
import type { PredictResult, Quantity } from './result.js';

export const score = (value: number | null): string => formatNumber(value, { decimals: 2 });

export const axisFor = ({ label, unit }: Quantity, prefix = '') => ({
  label: capitalised(prefix + label),
  unit,
});

/** What one row is called. */
export const rowNoun = ({ axis }: Pick<PredictResult, 'axis'>): string =>
  axis ? stepNoun(axis.step) : 'event';

export const predictorNames = ({ predictors }: PredictResult): string =>
  listed(predictors.map(({ label }) => label));

/** "wind is 3 m/s and tmax is 30 °C". */
export const describeValues = (predictors: Quantity[], values: number[]): string =>
  listed(predictors.map((each, i) => `${each.label} is ${quantity(values[i], each)}`));

/** As they read after "the". */
export function baselineNames({ axis }: PredictResult) {
  return {
    monthlyMean: axis && axis.step !== 'year' ? 'calendar-month mean' : 'overall mean',
    regression: 'linear regression',
    monthlyRegression: 'regression with monthly levels',
  };
}

export const modelName = ({ predictors }: PredictResult): string =>
  predictors.length === 1 ? 'copula' : 'vine';

export const modelDescription = ({ predictors, model }: PredictResult): string =>
  predictors.length === 1 ? `${copulaLabel(model.vine.trees[0][0].copula)} copula` : 'D-vine';

/** Differences of RMSE below this share are within what the choice of blocks makes. */
const NEGLIGIBLE = 0.02;

/** The best of the baselines, and how the model fares against it. */
export function verdict(result: PredictResult) {
  const { crossValidated, baselines } = result;
  const [[key, scores]] = Object.entries(baselines).sort(([, a], [, b]) => a.rmse - b.rmse);
  const name = baselineNames(result)[key as keyof typeof baselines];
  const gain = 1 - crossValidated.rmse / scores.rmse;
  const outcome = Math.abs(gain) < NEGLIGIBLE ? 'level' : gain > 0 ? 'ahead' : 'behind';
  return { name, scores, gain, outcome } as const;
}
