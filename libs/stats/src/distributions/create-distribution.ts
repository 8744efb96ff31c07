import type { Distribution, MarginModel } from './distribution.js';
import { distributionFamily } from './families/index.js';
import { withZeroMass } from './transforms.js';

/** For a mixed model, `logPdf(0)` is the logarithm of the probability of zero. */
export function createDistribution(model: MarginModel): Distribution {
  const continuous = distributionFamily(model.distribution).create(model.parameters);
  const { zeroProbability } = model;
  return zeroProbability === undefined ? continuous : withZeroMass(continuous, zeroProbability);
}
