import type { DistributionFamily } from '../distribution.js';
import { exponentiated } from '../transforms.js';
import { pearson3 } from './pearson3.js';

const { LN10 } = Math;

/** log₁₀ x follows Pearson III. The density is that of x itself. */
export const logPearson3: DistributionFamily = {
  name: 'log-pearson3',
  label: 'Log-Pearson III',
  parameters: ['meanLog10', 'sdLog10', 'skewLog10'],
  create: ({ meanLog10, sdLog10, skewLog10 }) =>
    exponentiated(pearson3.create({ mean: meanLog10 * LN10, sd: sdLog10 * LN10, skew: skewLog10 })),
};
