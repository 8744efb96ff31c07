import { gaussLegendre } from '../../numeric/index.js';
import { digamma } from '../../special/index.js';
import { softplus } from '../../special/softplus.js';
import { ALL_ROTATIONS, delta, NEGLIGIBLE, theta, type CopulaFamily } from '../family.js';
import type { Level } from '../level.js';
import { log1mExp, logAddExp, logExpm1, logPowerComplement } from '../log-space.js';
import { joe } from './joe.js';

const { exp, expm1, log, max } = Math;

/**
 * BB7 (Joe–Clayton) copula, with dependence in both tails: Clayton at θ = 1 and Joe at δ = 0.
 *
 *   C(u, v) = 1 − (1 − w)^(1/θ),  w = (1 + φ(u) + φ(v))^(−1/δ),  φ(u) = (1 − (1 − u)^θ)^−δ − 1
 *
 * Joe (2014), Dependence Modeling with Copulas, section 4.23.
 */
export const bb7: CopulaFamily = {
  name: 'bb7',
  label: 'BB7',
  parameters: [theta(1, 200), delta(0, 200)],
  tauRange: [0, 1],
  rotations: ALL_ROTATIONS,
  tau: ([theta, delta]) => (delta < 1e-7 ? joe.tau([theta]) : bb7Tau(theta, delta)),
  tailDependence: ([theta, delta]) => ({ lower: 2 ** (-1 / delta), upper: 2 - 2 ** (1 / theta) }),
  kernel([theta, delta]) {
    if (delta < NEGLIGIBLE) return joe.kernel([theta]);
    /** −ln(1 − (1 − u)^θ). */
    const depth = (u: Level) => -log1mExp(theta * u.logQ);
    const logGenerator = (u: Level, itsDepth = depth(u)) =>
      itsDepth < 1e-40 ? log(delta) + theta * u.logQ : logExpm1(delta * itsDepth);
    return {
      cdf: (u, v) =>
        -expm1(logPowerComplement(logAddExp(logGenerator(u), logGenerator(v)), 1 / delta) / theta),
      logPdf(u, v) {
        const depthU = depth(u);
        const depthV = depth(v);
        const logSum = logAddExp(logGenerator(u, depthU), logGenerator(v, depthV));
        const logW = -softplus(logSum) / delta;
        const logRest = logSum < -100 ? logSum - log(delta) : log1mExp(logW);
        return (
          (1 / theta - 2) * logRest +
          (1 + 2 * delta) * logW +
          log(theta - 1 + (1 + theta * delta) * exp(logRest)) +
          (1 + delta) * (depthU + depthV) +
          (theta - 1) * (u.logQ + v.logQ)
        );
      },
      logConditional(u, v) {
        const depthU = depth(u);
        const logShare = logGenerator(v) - delta * depthU;
        const logGain = logPowerComplement(logShare, 1 / delta) - depthU - theta * u.logQ;
        return -(1 + 1 / delta) * softplus(logShare) - (1 - 1 / theta) * softplus(logGain);
      },
      kendallFunction(t) {
        const logPower = max(theta * t.logQ, -100);
        return t.p - (t.q * expm1(delta * log1mExp(logPower)) * expm1(-logPower)) / (theta * delta);
      },
    };
  },
};

/**
 * τ = 1 + 2(G − 1)/(θδb), with b = 2/θ − 1 and G = Γ(2 + δ)Γ(2 + b)/Γ(2 + δ + b).
 * Writing ln G as b times a mean difference of digammas removes the 0/0 at θ = 2.
 */
function bb7Tau(theta: number, delta: number): number {
  const shift = 2 / theta - 1;
  const { nodes, weights } = gaussLegendre(10);
  let slope = 0;
  for (let i = 0; i < nodes.length; i++) {
    const at = 2 + (shift * (1 + nodes[i])) / 2;
    slope += (weights[i] / 2) * (digamma(at) - digamma(at + delta));
  }
  return 1 + (2 * (shift === 0 ? slope : expm1(shift * slope) / shift)) / (theta * delta);
}
