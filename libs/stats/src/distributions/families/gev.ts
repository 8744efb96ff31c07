import type { DistributionFamily } from '../distribution.js';
import { warped } from '../transforms.js';
import { standardGumbel } from './gumbel.js';

/**
 * Generalized extreme value: F = exp(−(1 + shape z)^(−1/shape)), z = (x − location)/scale.
 * A positive shape is a heavy upper tail; Hosking's k and SciPy's c have the opposite sign.
 */
export const gev: DistributionFamily = {
  name: 'gev',
  label: 'GEV',
  parameters: ['location', 'scale', 'shape'],
  create: ({ location, scale, shape }) => warped(standardGumbel, location, scale, shape),
};
