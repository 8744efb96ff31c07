import { softplus } from '../../special/softplus.js';
import { ALL_ROTATIONS, theta, type CopulaFamily } from '../family.js';
import { logPowerComplement } from '../log-space.js';
import { extremeValueFormulas } from './extreme-value.js';

const { log1p } = Math;

/**
 * Galambos copula: an extreme-value family with upper tail dependence. θ = 0 is independence.
 *
 *   C(u, v) = uv exp((x^−θ + y^−θ)^(−1/θ)),  x = −ln u,  y = −ln v
 *
 * Joe (2014), Dependence Modeling with Copulas, section 4.9.
 */
export const galambos: CopulaFamily = {
  name: 'galambos',
  label: 'Galambos',
  parameters: [theta(0, 100)],
  tauRange: [0, 1],
  rotations: ALL_ROTATIONS,
  ...extremeValueFormulas((theta) => {
    const logScale = log1p(theta);
    return {
      logSlope: (r) => logPowerComplement(theta * r, 1 + 1 / theta),
      logCurvature: (r) => logScale + theta * r - (2 + 1 / theta) * softplus(theta * r),
    };
  }),
};
