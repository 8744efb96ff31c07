import { normalLogCdf } from '../../special/index.js';
import { ALL_ROTATIONS, theta, type CopulaFamily } from '../family.js';
import { extremeValueFormulas } from './extreme-value.js';

const { log, sqrt, PI } = Math;

/**
 * Hüsler–Reiss copula: the extreme-value limit of normal pairs. θ = 0 is independence.
 *
 *   C(u, v) = exp(−x Φ(1/θ + θr/2) − y Φ(1/θ − θr/2)),  x = −ln u,  y = −ln v,  r = ln(x/y)
 *
 * Joe (2014), Dependence Modeling with Copulas, section 4.10.
 */
export const huslerReiss: CopulaFamily = {
  name: 'husler-reiss',
  label: 'Hüsler–Reiss',
  parameters: [theta(0, 150)],
  tauRange: [0, 1],
  rotations: ALL_ROTATIONS,
  ...extremeValueFormulas((theta) => {
    const logScale = log(theta / sqrt(8 * PI));
    const score = (r: number) => 1 / theta + (theta * r) / 2;
    return {
      logSlope: (r) => normalLogCdf(score(r)),
      logCurvature: (r) => logScale - score(r) ** 2 / 2,
    };
  }),
};
