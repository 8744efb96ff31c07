import type { DistributionFamily } from '../distribution.js';
import { warped } from '../transforms.js';
import { standardLogistic } from './logistic.js';

/**
 * Hosking's form: F = 1/(1 + (1 − k z)^(1/k)), z = (x − location)/scale.
 * A negative k is a heavy upper tail.
 */
export const generalizedLogistic: DistributionFamily = {
  name: 'generalized-logistic',
  label: 'Generalized logistic',
  parameters: ['location', 'scale', 'k'],
  create: ({ location, scale, k }) => warped(standardLogistic, location, scale, -k),
};
