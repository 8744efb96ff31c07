import { describe, expect, it } from '@jest/globals';
import { describeWith, expectClose, readReference } from '@qanat/testing';
import { findRoot, integrate } from '../numeric/index.js';
import { normalCdf, studentQuantile } from '../special/index.js';
import { studentFromNormal } from './families/student-scores.js';
import { createCopula, type CopulaModel } from './index.js';
import { modelOf } from './testing/models.js';

const copulaOf = (...model: Parameters<typeof modelOf>) => createCopula(modelOf(...model));

describeWith('shared', 'against values worked out to 50 digits', () => {
  const cases = readReference('copula-functions.json')
    .cases.filter(({ family, params }) => family !== 'clayton' || params[0] > 0)
    .map((entry) => [`${entry.family} ${entry.rotation}° [${entry.params}]`, entry]);

  it.each(cases)('%s', (_, entry) => {
    const copula = copulaOf(entry.family, entry.params, entry.rotation);
    for (const { u, v, cdf, logPdf, h1, h2 } of entry.points) {
      const close = { relative: 1e-10, absolute: 1e-300, label: `${u}, ${v}` };
      expectClose(copula.cdf(u, v), cdf, close);
      expectClose(copula.cdfGivenU(u, v), h1, close);
      expectClose(copula.cdfGivenV(u, v), h2, close);
      expectClose(copula.logPdf(u, v), logPdf, { ...close, absolute: 1e-10 });
    }
    expectClose(copula.tau(), entry.tau, { absolute: 1e-12 });
    expectClose(copula.tailDependence().lower, entry.lowerTail, { absolute: 1e-12 });
    expectClose(copula.tailDependence().upper, entry.upperTail, { absolute: 1e-12 });
    // The reference's own quadrature is good to about 1e-9.
    const { method, t, K } = entry.kendallFunction;
    const absolute = method === 'quadrature' ? 3e-9 : 1e-13;
    t.forEach((level, i) => expectClose(copula.kendallFunction(level), K[i], { absolute }));
  });
});

describe('published values', () => {
  it.each([
    ['frank', 9.4305, 0.6498, 5e-5],
    ['frank', 4.3564, 0.4139, 5e-5],
    ['frank', 500, 0.9920263, 5e-8],
    ['galambos', 14.67, 0.935, 5e-4],
    ['galambos', 5.62, 0.842, 5e-4],
    ['galambos', 4.93, 0.823, 5e-4],
    ['gumbel-barnett', 1, -0.3613, 5e-5],
    ['amh', -1, -0.1817, 5e-5],
  ] as const)('%s at θ = %f has τ = %f', (family, theta, tau, absolute) => {
    expectClose(copulaOf(family, [theta]).tau(), tau, { absolute });
  });
});

describe('hard cases', () => {
  it('has the density of a strong rotated Gumbel copula in its tail', () => {
    // On the diagonal the density is C·(s + θ − 1)·s/(4x²p²), with x = −ln p and s = 2^(1/θ)·x.
    const x = -Math.log(0.998);
    const s = 2 ** (1 / 63) * x;
    const density = (Math.exp(-s) * (s + 62) * s) / (2 * x * 0.998) ** 2;
    const logPdf = copulaOf('gumbel', [63], 180).logPdf(0.002, 0.002);
    expectClose(logPdf, Math.log(density), { relative: 1e-12 });
  });

  it('does not overflow for Frank at θ = 80', () => {
    expectClose(copulaOf('frank', [80]).cdf(0.5, 0.5), 0.4913357, { absolute: 5e-8 });
  });

  it.each([
    modelOf('gaussian', [0]),
    modelOf('clayton', [0]),
    modelOf('clayton', [1e-15]),
    modelOf('gumbel', [1]),
    modelOf('frank', [0]),
    modelOf('frank', [-1e-15]),
    modelOf('joe', [1]),
    modelOf('amh', [0]),
    modelOf('fgm', [0]),
    modelOf('galambos', [0]),
    modelOf('plackett', [1]),
    modelOf('gumbel-barnett', [0]),
    modelOf('husler-reiss', [0]),
    modelOf('bb1', [0, 1]),
    modelOf('bb1', [1e-15, 1]),
    modelOf('bb7', [1, 0]),
    modelOf('bb7', [1, 1e-15]),
  ])('is independence for $family at $parameters', (model) => {
    const copula = createCopula(model);
    const close = { absolute: 1e-9 };
    expectClose(copula.logPdf(0.2, 0.9), 0, close);
    expectClose(copula.cdf(0.2, 0.9), 0.18, close);
    expectClose(copula.quantileGivenU(0.2, 0.9), 0.9, close);
    expectClose(copula.tau(), 0, close);
    expectClose(copula.kendallFunction(0.3), 0.3 * (1 - Math.log(0.3)), close);
  });

  it('joins the series for τ to the closed forms', () => {
    for (const [family, at] of [
      ['plackett', Math.exp(0.03)],
      ['frank', 0.1],
      ['amh', 0.1],
      ['joe', 2 / (1 + 3e-5)],
    ] as const) {
      const [below, above] = [at - 1e-12, at + 1e-12].map((x) => copulaOf(family, [x]).tau());
      expectClose(below, above, { absolute: 1e-10, label: family });
    }
  });

  it.each([
    [modelOf('gumbel', [0.5]), 'cannot have θ = 0.5. Give a value from 1 to 100'],
    [modelOf('gaussian', [NaN]), 'cannot have ρ = NaN'],
    [modelOf('student', [0.5]), 'Give ρ and ν'],
    [{ ...modelOf('joe'), rotation: 45 }, 'Use 0, 90, 180 or 270'],
    [{ ...modelOf('joe'), family: 'toString' }, 'no copula family "toString"'],
  ])('refuses %j', (model, message) => {
    expect(() => createCopula(model as CopulaModel)).toThrow(message);
  });
});

describe('the Kendall function by quadrature', () => {
  it('keeps K near 0 and 1 − K near 1 accurate under independence', () => {
    const { kendallFunction } = copulaOf('gaussian', [0]);
    expectClose(kendallFunction(1e-12), 1e-12 * (1 - Math.log(1e-12)), { relative: 1e-7 });
    expectClose(1 - kendallFunction(1 - 1e-4), 1e-8 / 2 + 1e-12 / 6, { relative: 1e-7 });
  });

  it.each([
    modelOf('student', [0.9, 3.3]),
    modelOf('gaussian', [0.995]),
    modelOf('gaussian', [-0.4]),
    modelOf('gumbel', [12], 180),
    modelOf('clayton', [3], 180),
    modelOf('joe', [1.3], 90),
  ])('agrees in both tails with a direct integral, for $family $parameters', (model) => {
    const copula = createCopula(model);
    const above = (u: number, t: number) =>
      1 -
      copula.cdfGivenU(
        u,
        findRoot((v) => copula.cdf(u, v) - t, t, 1, 1e-15 * t),
      );
    const low = 1e-5;
    const under = integrate(
      (x) => Math.exp(x) * (1 - above(Math.exp(x), low)),
      Math.log(low),
      0,
      1e-8,
    );
    expectClose(copula.kendallFunction(low), low + under, { relative: 1e-6 });
    const over = integrate((u) => above(u, 0.999), 0.999, 1, 1e-7);
    expectClose(1 - copula.kendallFunction(0.999), over, { relative: 1e-6 });
  });
});

it('interpolates Student quantiles to eleven digits', () => {
  for (const nu of [2, 2.7, 11.3, 51]) {
    for (const z of [-0.01, -0.5, -2.3, -6.1, -11]) {
      const exact = studentQuantile(normalCdf(z), nu);
      expectClose(studentFromNormal(nu)(z), exact, { relative: 1e-11, label: `${nu}, ${z}` });
    }
  }
});
