import { describe, expect, it } from '@jest/globals';
import { expectClose } from '@qanat/testing';
import fc from 'fast-check';
import { sampleCopula } from '../copulas/index.js';
import { integrate } from '../numeric/index.js';
import { createRandom } from '../random/index.js';
import { conditionalCdf, conditionalDensity, conditionalQuantile } from './conditional.js';
import { contourKinds, levelCurve, traceContour } from './contour.js';
import { eventEnsemble, mostLikelyEvent } from './design-event.js';
import { createJoint } from './joint.js';
import { lifetimeRisk, returnPeriodsAt } from './return-periods.js';

const peak = { distribution: 'gev', parameters: { location: 100, scale: 30, shape: 0.15 } };
const volume = { distribution: 'lognormal', parameters: { meanLog: 3, sdLog: 0.5 } };
const normal = { distribution: 'normal', parameters: { mean: 0, sd: 1 } };
const copula = (family, parameters, rotation = 0) => ({ family, rotation, parameters });

const jointOf = (model, more = {}) =>
  createJoint({
    margins: [peak, volume],
    copula: model,
    tails: ['upper', 'upper'],
    interarrivalYears: 1,
    ...more,
  });
const periodsAtLevels = (joint, u, v) =>
  returnPeriodsAt(joint, joint.margins[0].quantile(u), joint.margins[1].quantile(v));

const copulas = [
  copula('independence', []),
  copula('gaussian', [0.7]),
  copula('student', [0.6, 4.5]),
  copula('gumbel', [15]),
  copula('clayton', [2], 180),
  copula('clayton', [1.5], 90),
  copula('frank', [-6]),
  copula('plackett', [20]),
  copula('bb1', [0.5, 1.8]),
];
const tails = [
  ['upper', 'upper'],
  ['upper', 'lower'],
  ['lower', 'upper'],
  ['lower', 'lower'],
];

describe('return periods', () => {
  it('gives independent 100-year values an OR period of 50.25 years and an AND period of 10,000', () => {
    const periods = periodsAtLevels(jointOf(copula('independence', [])), 0.99, 0.99);
    expectClose(periods.or, 1 / 0.0199, { relative: 1e-9 });
    expectClose(periods.and, 10_000, { relative: 1e-9 });
    // The product of two uniforms has K(t) = t − t ln t.
    expectClose(periods.survivalKendall, 1 / (1e-4 * (1 - Math.log(1e-4))), { relative: 1e-7 });
  });

  it('matches the closed forms of the Gumbel copula, scaled by the time between events', () => {
    const [theta, u, v, mu] = [2.5, 0.98, 0.95, 0.4];
    const [x, y] = [-Math.log(u), -Math.log(v)];
    const sum = x ** theta + y ** theta;
    const c = Math.exp(-(sum ** (1 / theta)));
    const slope = (c / u) * x ** (theta - 1) * sum ** (1 / theta - 1);
    const periods = periodsAtLevels(
      jointOf(copula('gumbel', [theta]), { interarrivalYears: mu }),
      u,
      v,
    );
    const chances = {
      x: 1 - u,
      y: 1 - v,
      or: 1 - c,
      and: 1 - u - v + c,
      kendall: 1 - c + (c * Math.log(c)) / theta,
      givenAbove: (1 - u) * (1 - u - v + c),
      givenAtMost: 1 - c / u,
      givenEqual: 1 - slope,
    };
    for (const [label, chance] of Object.entries(chances)) {
      expectClose(periods[label], mu / chance, { relative: 1e-8, label });
    }
  });

  it('reverses both tails when low values are dangerous', () => {
    const [u, v] = [0.02, 0.05];
    const c = (u ** -2 + v ** -2 - 1) ** -0.5;
    const joint = jointOf(copula('clayton', [2]), { tails: ['lower', 'lower'] });
    const periods = periodsAtLevels(joint, u, v);
    expectClose(periods.and, 1 / c, { relative: 1e-9 });
    expectClose(periods.or, 1 / (u + v - c), { relative: 1e-9 });
    expectClose(periods.survivalKendall, 1 / (c + (c * (1 - c ** 2)) / 2), { relative: 1e-8 });
  });

  it.each(tails)('counts what a simulation counts, with %s and %s tails', (...sides) => {
    const n = 40_000;
    const joint = jointOf(copula('joe', [2.2], sides[0] === sides[1] ? 0 : 90), { tails: sides });
    const { u, v } = sampleCopula(joint.copula, n, createRandom(7));
    // Each event as the chances of a more extreme value, and the rated point likewise.
    const past = (level, side) => (sides[side] === 'upper' ? 1 - level : level);
    const events = Array.from(u, (_, i) => [past(u[i], 0), past(v[i], 1)]);
    const [a, b] = [0.2, 0.3];
    const share = (test, among = events) => among.filter(test).length / among.length;
    const neither = ([p, q]) => joint.neither.cdf(1 - p, 1 - q);
    const counted = {
      or: share(([p, q]) => p < a || q < b),
      and: share(([p, q]) => p < a && q < b),
      kendall: share((event) => neither(event) > neither([a, b])),
      survivalKendall: share(([p, q]) => joint.both.cdf(p, q) < joint.both.cdf(a, b)),
      givenAtMost: share(
        ([, q]) => q < b,
        events.filter(([p]) => p >= a),
      ),
    };
    const periods = periodsAtLevels(joint, past(a, 0), past(b, 1));
    for (const [label, chance] of Object.entries(counted)) {
      // Four standard errors of a share of 32,000 or more draws.
      expectClose(1 / periods[label], chance, { absolute: 0.011, label });
    }
  });

  it('always keeps the periods in their order', () => {
    const level = fc.double({ min: 1e-5, max: 1 - 1e-5, noNaN: true });
    const property = fc.property(
      fc.constantFrom(...copulas),
      fc.constantFrom(...tails),
      level,
      level,
      (model, sides, u, v) => {
        const t = periodsAtLevels(jointOf(model, { tails: sides }), u, v);
        const chain = [t.or, Math.min(t.x, t.y), Math.max(t.x, t.y), t.and, t.givenAbove];
        expect(chain).toEqual(chain.toSorted((a, b) => a - b));
        expect(t.kendall).toBeGreaterThanOrEqual(t.or);
        expect(t.survivalKendall).toBeLessThanOrEqual(t.and);
        expect(Object.values(t).some(Number.isNaN)).toBe(false);
      },
    );
    fc.assert(property, { seed: 11, numRuns: 200 });
  });

  it('gives the risk over a design life', () => {
    expectClose(lifetimeRisk(100, 1, 50), 1 - 0.99 ** 50, { relative: 1e-12 });
    expectClose(lifetimeRisk(100, 0.25, 50), 1 - 0.9975 ** 200, { relative: 1e-12 });
    expect(lifetimeRisk(Infinity, 1, 50)).toBeCloseTo(0, 15);
  });
});

describe.each(copulas)('contours of the $family copula at $rotation°', (model) => {
  it.each(contourKinds)('puts every point of a %s contour at its return period', (kind) => {
    for (const [sides, period] of [
      [tails[0], 100],
      [tails[0], 10_000],
      [tails[1], 1.5],
      [tails[3], 50],
    ]) {
      const joint = jointOf(model, { tails: sides, interarrivalYears: 0.5 });
      for (const { x, y } of traceContour(joint, levelCurve(joint, kind, period), 7)) {
        const label = `${sides} ${period} at ${x}, ${y}`;
        expectClose(returnPeriodsAt(joint, x, y)[kind], period, { relative: 1e-4, label });
      }
    }
  });
});

describe('the design event', () => {
  it('is on the diagonal for a symmetric model', () => {
    const joint = jointOf(copula('gumbel', [2]), { margins: [normal, normal] });
    const curve = levelCurve(joint, 'or', 100);
    const event = mostLikelyEvent(joint, curve, traceContour(joint, curve));
    // On the diagonal the Gumbel copula is u^(2^(1/θ)).
    const expected = joint.margins[0].quantile(0.99 ** (2 ** -0.5));
    expectClose(event.x, expected, { absolute: 1e-5 });
    expectClose(event.y, expected, { absolute: 1e-5 });
    expect(event.atEdge).toBe(false);
  });

  it.each(contourKinds)('is denser than every other point of its %s contour', (kind) => {
    const joint = jointOf(copula('frank', [8]));
    const curve = levelCurve(joint, kind, 100);
    const { x, y } = mostLikelyEvent(joint, curve, traceContour(joint, curve));
    const density = conditionalDensity(joint, x, y) * Math.exp(joint.margins[0].logPdf(x));
    const best = Math.max(...traceContour(joint, curve, 2001).map((point) => point.logDensity));
    expect(Math.log(density)).toBeGreaterThan(best - 1e-9);
    expectClose(returnPeriodsAt(joint, x, y)[kind], 100, { relative: 1e-6 });
  });

  it('has an ensemble that lies on the contour, mirrored for a symmetric model', () => {
    const joint = jointOf(copula('gaussian', [0.6]), { margins: [normal, normal] });
    const members = eventEnsemble(joint, traceContour(joint, levelCurve(joint, 'and', 50)), 10);
    members.forEach(({ x, y }, index) => {
      expectClose(returnPeriodsAt(joint, x, y).and, 50, { relative: 5e-3 });
      expectClose(x, members[9 - index].y, { absolute: 1e-6 });
    });
  });
});

describe('conditional distributions', () => {
  const joint = jointOf(copula('gaussian', [0.6]), { margins: [normal, normal] });

  it('match the bivariate normal, whose Y given X = x has mean ρx and variance 1 − ρ²', () => {
    expectClose(conditionalQuantile(joint, 2, 0.975), 1.2 + 0.8 * 1.959963984540054, {
      relative: 1e-9,
    });
    expectClose(conditionalCdf(joint, 'equal', 2)(1.2), 0.5, { absolute: 1e-9 });
    expectClose(conditionalDensity(joint, 2, 1.2), 1 / (0.8 * Math.sqrt(2 * Math.PI)), {
      relative: 1e-9,
    });
  });

  it('add up to the margin, and integrate the density', () => {
    const skewed = jointOf(copula('clayton', [2], 270));
    const [x, y] = [130, 18];
    const u = skewed.margins[0].cdf(x);
    const given = (condition) => conditionalCdf(skewed, condition, x)(y);
    expectClose(u * given('atMost') + (1 - u) * given('atLeast'), skewed.margins[1].cdf(y), {
      absolute: 1e-12,
    });
    const area = integrate((value) => conditionalDensity(skewed, x, value), 0.5, y);
    expectClose(area, given('equal'), { absolute: 1e-8 });
  });
});
