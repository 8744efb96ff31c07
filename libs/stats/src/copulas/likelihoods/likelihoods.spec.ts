import { describe, expect, it } from '@jest/globals';
import { expectClose } from '@qanat/testing';
import { studentCdf } from '../../special/index.js';
import { createCopula } from '../create-copula.js';
import { fillStudentScores, studentFromNormal } from '../families/student-scores.js';
import { studentLogCdf } from '../families/student-tail.js';
import { fitCopula, levelsOf } from '../fit-copula.js';
import { drawRanks, modelOf } from '../testing/models.js';
import { claytonCurve, frankCurve, gumbelCurve, joeCurve } from './archimedean.js';
import { gaussianCurve, studentCurve } from './elliptical.js';

const drawn = drawRanks(modelOf('gumbel', [2]), 201);
const u = Float64Array.of(...drawn.u, 1e-10, 1 - 1e-10, 1e-10);
const v = Float64Array.of(...drawn.v, 2e-10, 1 - 1e-9, 0.999);

describe.each([
  ['clayton', claytonCurve, [0.01, 2, 200], (at) => [at]],
  ['gumbel', gumbelCurve, [0.01, 2, 99], (at) => [1 + at]],
  ['joe', joeCurve, [0.01, 2, 199], (at) => [1 + at]],
  ['frank', frankCurve, [0.1, 6, 600], (at) => [at]],
  ['gaussian', gaussianCurve, [-0.99, 0.1, 0.9], (at) => [at]],
  ['student', (a, b) => studentCurve(a, b, 2.7), [-0.99, 0.1, 0.9], (at) => [at, 2.7]],
])('the tuned %s likelihood', (family, curveOf, points, parametersAt) => {
  it.each(points)('is the sum of the plain log-densities at %d, with its slopes', (at) => {
    const { logPdf } = createCopula(modelOf(family, parametersAt(at)));
    const curve = curveOf(levelsOf(u), levelsOf(v));
    const step = 1e-5 * Math.abs(at);
    const [below, here, above] = [at - step, at, at + step].map(curve);
    const plain = u.reduce((sum, p, i) => sum + logPdf(p, v[i]), 0);
    expectClose(here.value, plain, { relative: 1e-9 });
    expectClose(here.slope, (above.value - below.value) / (2 * step), { relative: 1e-4 });
    expectClose(here.bend, (above.slope - below.slope) / (2 * step), { relative: 1e-4 });
  });

  it('ends on the upper bound for identical columns', () => {
    expect(fitCopula(drawn.u, drawn.u, modelOf(family), { method: 'likelihood' }).atBound).toBe(
      true,
    );
  });
});

describe.each([2, 3.7, 12, 50])('the tables for ν = %d', (nu) => {
  const grid = Float64Array.from({ length: 241 }, (_, i) => (i - 120.3) / 20);

  it('give Student scores to nine digits', () => {
    const scores = new Float64Array(grid.length);
    fillStudentScores(grid, nu, scores);
    grid.forEach((z, i) => expectClose(scores[i], studentFromNormal(nu)(z), { relative: 1e-9 }));
  });

  it('give the cdf to eleven digits in both tails', () => {
    const logCdf = studentLogCdf(nu);
    for (const t of grid.map((z) => Math.abs(z) ** 3)) {
      expectClose(Math.exp(logCdf(-t)), studentCdf(-t, nu), { relative: 1e-11 });
      expectClose(-Math.expm1(logCdf(t)), studentCdf(-t, nu), { relative: 1e-11 });
    }
  });
});
