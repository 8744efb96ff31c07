import { InputError } from '../../errors.js';
import type { DistributionFamily, DistributionName } from '../distribution.js';
import { burr12 } from './burr12.js';
import { exponential } from './exponential.js';
import { gamma } from './gamma.js';
import { generalizedLogistic } from './generalized-logistic.js';
import { gev } from './gev.js';
import { gpd } from './gpd.js';
import { gumbel } from './gumbel.js';
import { logLogistic3 } from './log-logistic3.js';
import { logPearson3 } from './log-pearson3.js';
import { logistic } from './logistic.js';
import { lognormal } from './lognormal.js';
import { lognormal3 } from './lognormal3.js';
import { normal } from './normal.js';
import { pearson3 } from './pearson3.js';
import { weibull } from './weibull.js';

/** Every family. Of two that score alike, a ranking puts the earlier first. */
export const distributionFamilies: readonly DistributionFamily[] = [
  normal,
  lognormal,
  lognormal3,
  exponential,
  gamma,
  weibull,
  gumbel,
  gev,
  gpd,
  logistic,
  generalizedLogistic,
  logLogistic3,
  pearson3,
  logPearson3,
  burr12,
];

export const distributionNames = distributionFamilies.map(({ name }) => name) as [
  DistributionName,
  ...DistributionName[],
];

export function distributionFamily(name: DistributionName): DistributionFamily {
  const family = distributionFamilies.find((candidate) => candidate.name === name);
  if (family) return family;
  throw new InputError(
    'UNKNOWN_DISTRIBUTION',
    `There is no distribution "${name}". Choose one of: ${distributionNames.join(', ')}.`,
  );
}

export function distributionLabel(name: DistributionName): string {
  return distributionFamily(name).label;
}
