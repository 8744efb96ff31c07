import type { DistributionName } from '../../distributions/distribution.js';
import type { Estimators } from '../estimator.js';
import { burr12Estimators } from './burr.js';
import { gevEstimators, gumbelEstimators, weibullEstimators } from './extreme-value.js';
import { gammaEstimators } from './gamma.js';
import {
  generalizedLogisticEstimators,
  logisticEstimators,
  logLogistic3Estimators,
} from './logistic.js';
import { lognormal3Estimators, lognormalEstimators, normalEstimators } from './normal.js';
import { exponentialEstimators, gpdEstimators } from './pareto.js';
import { logPearson3Estimators, pearson3Estimators } from './pearson.js';

export const estimatorsByFamily: Record<DistributionName, Estimators> = {
  normal: normalEstimators,
  lognormal: lognormalEstimators,
  lognormal3: lognormal3Estimators,
  exponential: exponentialEstimators,
  gamma: gammaEstimators,
  weibull: weibullEstimators,
  gumbel: gumbelEstimators,
  gev: gevEstimators,
  gpd: gpdEstimators,
  logistic: logisticEstimators,
  'generalized-logistic': generalizedLogisticEstimators,
  'log-logistic3': logLogistic3Estimators,
  pearson3: pearson3Estimators,
  'log-pearson3': logPearson3Estimators,
  burr12: burr12Estimators,
};
