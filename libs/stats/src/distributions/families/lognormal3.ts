import type { DistributionFamily } from '../distribution.js';
import { exponentiated, warped } from '../transforms.js';
import { standardNormal } from './normal.js';

/** F = Φ((ln(x − location) − meanLog)/sdLog), for x > location. */
export const lognormal3: DistributionFamily = {
  name: 'lognormal3',
  label: 'Lognormal (3)',
  parameters: ['location', 'meanLog', 'sdLog'],
  create: ({ location, meanLog, sdLog }) =>
    exponentiated(warped(standardNormal, meanLog, sdLog), location),
};
