import { createRandom } from '../../random/index.js';
import { createDistribution } from '../index.js';

/** One member of each family, with SciPy's cdf and log-density at 12. */
export const examples = [
  ['normal', { mean: 10, sd: 2 }, 0.841344746069, -2.11208571376],
  ['lognormal', { meanLog: 2, sdLog: 0.5 }, 0.833930218815, -3.18096692045],
  ['lognormal3', { location: 3, meanLog: 2, sdLog: 0.5 }, 0.653375270438, -2.50081099779],
  ['exponential', { location: 3, scale: 5 }, 0.834701111778, -3.40943791243],
  ['gamma', { shape: 2.5, scale: 4 }, 0.693781081587, -3.02305879859],
  ['weibull', { shape: 1.7, scale: 9 }, 0.804223541018, -3.09600066159],
  ['gumbel', { location: 8, scale: 3 }, 0.768282989253, -2.69554276012],
  ['gev', { location: 8, scale: 3, shape: 0.2 }, 0.735884573072, -2.82362695967],
  ['gpd', { location: 3, scale: 7, shape: -0.2 }, 0.773782333551, -3.13491624293],
  ['logistic', { location: 10, scale: 2 }, 0.73105857863, -2.3196705556],
  ['generalized-logistic', { location: 10, scale: 2, k: -0.25 }, 0.709421112372, -2.49547688953],
  ['log-logistic3', { location: 1, scale: 8, shape: 3 }, 0.722192078133, -2.90557245604],
  ['pearson3', { mean: 10, sd: 3, skew: -0.8 }, 0.725851780378, -1.99251956603],
  ['log-pearson3', { meanLog10: 1, sdLog10: 0.2, skewLog10: 0.4 }, 0.674443463147, -2.78244046782],
  ['burr12', { location: 1, scale: 15, c: 2, k: 3 }, 0.725008507611, -2.94779915159],
].map(([distribution, parameters, cdf, logPdf]) => ({
  distribution,
  model: { distribution, parameters },
  cdf,
  logPdf,
}));

export const exampleOf = (name) => examples.find(({ distribution }) => distribution === name).model;

export function draw(model, n, seed = 1) {
  const { quantile } = createDistribution(model);
  const random = createRandom(seed, 'sample');
  return Array.from({ length: n }, () => quantile(random.uniform()));
}

/** The family that a key of the reference files stands for. */
export function familyOfReference(key) {
  const variants = { exponential2: 'exponential', gpd3: 'gpd', burr12ZeroLocation: 'burr12' };
  return variants[key] ?? key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}
