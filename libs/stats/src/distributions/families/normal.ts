import { LOG_SQRT_TWO_PI, normalCdf, normalQuantile } from '../../special/normal.js';
import type { Distribution, DistributionFamily } from '../distribution.js';
import { warped } from '../transforms.js';

export const standardNormal: Distribution = {
  cdf: normalCdf,
  survival: (z) => normalCdf(-z),
  logPdf: (z) => -0.5 * z * z - LOG_SQRT_TWO_PI,
  quantile: normalQuantile,
};

/** F = Φ((x − mean)/sd). */
export const normal: DistributionFamily = {
  name: 'normal',
  label: 'Normal',
  parameters: ['mean', 'sd'],
  create: ({ mean, sd }) => warped(standardNormal, mean, sd),
};
