import type { DistributionFamily } from '../distribution.js';
import { warped } from '../transforms.js';
import { standardExponential } from './exponential.js';

/**
 * Generalized Pareto: F = 1 − (1 + shape z)^(−1/shape), z = (x − location)/scale ≥ 0.
 * A positive shape is a heavy upper tail.
 */
export const gpd: DistributionFamily = {
  name: 'gpd',
  label: 'Generalized Pareto',
  parameters: ['location', 'scale', 'shape'],
  create: ({ location, scale, shape }) => warped(standardExponential, location, scale, shape),
};
