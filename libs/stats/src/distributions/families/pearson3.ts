import {
  gammaP,
  gammaPInverse,
  gammaQ,
  gammaQInverse,
  logGammaKernel,
} from '../../special/incomplete-gamma.js';
import type { DistributionFamily } from '../distribution.js';
import { normal } from './normal.js';

const { abs, log } = Math;

/** Below this skew, rounding in the gamma form exceeds the distance to the normal. */
const NEGLIGIBLE_SKEW = 1e-8;

/** A gamma distribution of shape 4/skew², shifted, and mirrored where the skew is negative. */
export const pearson3: DistributionFamily = {
  name: 'pearson3',
  label: 'Pearson III',
  parameters: ['mean', 'sd', 'skew'],
  create({ mean, sd, skew }) {
    if (abs(skew) < NEGLIGIBLE_SKEW) return normal.create({ mean, sd });
    const shape = 4 / (skew * skew);
    const signedScale = (sd * skew) / 2;
    const bound = mean - (2 * sd) / skew;
    const below = skew > 0 ? gammaP : gammaQ;
    const above = skew > 0 ? gammaQ : gammaP;
    const inverse = skew > 0 ? gammaPInverse : gammaQInverse;
    return {
      cdf: (x) => below(shape, (x - bound) / signedScale),
      survival: (x) => above(shape, (x - bound) / signedScale),
      logPdf(x) {
        const y = (x - bound) / signedScale;
        return y <= 0 || y === Infinity
          ? -Infinity
          : logGammaKernel(shape, y) - log(abs(x - bound));
      },
      quantile: (p) => bound + signedScale * inverse(shape, p),
    };
  },
};
