import type { DistributionFamily } from '../distribution.js';
import { exponentiated, warped } from '../transforms.js';
import { standardNormal } from './normal.js';

/** F = Φ((ln x − meanLog)/sdLog), for x > 0. */
export const lognormal: DistributionFamily = {
  name: 'lognormal',
  label: 'Lognormal',
  parameters: ['meanLog', 'sdLog'],
  create: ({ meanLog, sdLog }) => exponentiated(warped(standardNormal, meanLog, sdLog)),
};
