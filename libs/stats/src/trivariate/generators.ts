import type { NestingFamily } from './trivariate.js';

const { expm1, log, log1p, exp } = Math;

/** What nesting needs of an Archimedean generator φ beyond its bivariate copula. */
interface Generator {
  /** The θ of independence, below which three variables have no such copula. */
  least: number;
  /** A(t) = −φ″(t)/φ′(t). */
  bend(t: number, theta: number): number;
  /** A′(t)/A(t). */
  bendRate(t: number, theta: number): number;
}

/** θ/(e^θt − 1), which tends to 1/t. */
const frankSlope = (t: number, theta: number) => (theta < 1e-20 ? 1 / t : theta / expm1(theta * t));

export const generators: Record<NestingFamily, Generator> = {
  clayton: { least: 0, bend: (t, theta) => (theta + 1) / t, bendRate: (t) => -1 / t },
  gumbel: {
    least: 1,
    bend: (t, theta) => (1 - (theta - 1) / log(t)) / t,
    bendRate: (t, theta) => ((theta - 1) / (log(t) * (log(t) - (theta - 1))) - 1) / t,
  },
  frank: {
    least: 0,
    bend: (t, theta) => theta + frankSlope(t, theta),
    bendRate: (t, theta) => -frankSlope(t, theta),
  },
  joe: {
    least: 1,
    bend(t, theta) {
      const logPower = theta * log1p(-t);
      return (theta - 1 + exp(logPower)) / ((t - 1) * expm1(logPower));
    },
    bendRate(t, theta) {
      const logPower = theta * log1p(-t);
      const power = exp(logPower);
      return (1 - theta * power * (1 / (theta - 1 + power) - 1 / expm1(logPower))) / (1 - t);
    },
  },
  amh: {
    least: 0,
    bend: (t, theta) => 1 / t + theta / (1 - theta + theta * t),
    bendRate(t, theta) {
      const part = theta / (1 - theta + theta * t);
      return -(1 / (t * t) + part * part) / (1 / t + part);
    },
  },
};
