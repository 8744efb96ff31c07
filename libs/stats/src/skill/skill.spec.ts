import { describe, expect, it } from '@jest/globals';
import { expectClose } from '@qanat/testing';
import fc from 'fast-check';
import { createRandom } from '../random/index.js';
import { normalPdf, normalQuantile } from '../special/index.js';
import { ESTIMATE_LEVELS } from './estimates.js';
import {
  crossValidateBaseline,
  estimateHeldOut,
  fitEstimator,
  heldOutBlocks,
  joinEstimates,
  oneRow,
  seasonalDependence,
  skillScores,
  targetDensity,
  targetQuantiles,
} from './index.js';
import { pointScores } from './scores.js';
import { createSmoothedMargin, fitSmoothedMargin } from './smoothed-margin.js';

const { cos, PI, sqrt } = Math;

const recipe = { byMonth: false, margins: 'auto', limits: [null, null] };

/** Months of standard normal predictors, and a target of unit variance about `level(month)`. */
function gaussianRows(n, slopes, level = (_month) => 50) {
  const random = createRandom(7, 'skill');
  const predictors = slopes.map(() => new Float64Array(n).map(() => random.normal()));
  const months = new Uint8Array(n).map((_, row) => row % 12);
  const noise = sqrt(slopes.reduce((rest, slope) => rest - slope * slope, 1));
  const target = new Float64Array(n).map((_, row) =>
    slopes.reduce(
      (sum, slope, i) => sum + slope * predictors[i][row],
      level(row % 12) + noise * random.normal(),
    ),
  );
  return { predictors, months, target };
}

function crossValidate(rows, changes = {}) {
  const { blocks } = heldOutBlocks(rows.target.length, 4);
  const parts = blocks.map((block) => estimateHeldOut(rows, block, { ...recipe, ...changes }));
  const baseline = (name) =>
    skillScores(rows.target, crossValidateBaseline(name, rows, blocks, recipe.limits));
  return { ...skillScores(rows.target, joinEstimates(parts)), baseline };
}

describe('scores', () => {
  it('match values worked by hand', () => {
    const scores = pointScores(Float64Array.of(1, 2, 3, 4), Float64Array.of(2, 4, 6, 8));
    expect(scores).toMatchObject({ nse: -5, mae: 2.5, percentBias: 100, rmse: sqrt(7.5) });
    expectClose(scores.kge, 1 - sqrt(2), { absolute: 1e-12 });
  });

  it('are null where they would divide by zero', () => {
    expect(pointScores(Float64Array.of(0, 0), Float64Array.of(1, 2))).toMatchObject({
      nse: null,
      kge: null,
      percentBias: null,
    });
  });

  it('give a true normal forecast a CRPS of σ/√π and its nominal coverage', () => {
    const observed = new Float64Array(4000).map((_, i) => 2 * normalQuantile((i + 0.5) / 4000));
    const scores = skillScores(
      observed,
      ESTIMATE_LEVELS.map(({ score }) => observed.map(() => 2 * score)),
    );
    expectClose(scores.crps, 2 / sqrt(PI), { relative: 0.003 });
    expect([scores.coverage50, scores.coverage90]).toEqual([0.5, 0.9]);
  });
});

describe('held-out blocks', () => {
  it('cover every row once, and never cut a year if they claim not to', () => {
    const lengths = fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 2, maxLength: 30 });
    fc.assert(
      fc.property(lengths, fc.integer({ min: 2, max: 12 }), (sizes, count) => {
        const years = sizes.flatMap((size, year) => new Array(size).fill(year));
        const { blocks, wholeYears } = heldOutBlocks(years.length, count, years);
        expect([...blocks.map(({ from }) => from), years.length]).toEqual([
          0,
          ...blocks.map(({ to }) => to),
        ]);
        expect(blocks.length > 1 && blocks.length <= count).toBe(true);
        expect(wholeYears && blocks.some(({ from }) => years[from] === years[from - 1])).toBe(
          false,
        );
      }),
      { seed: 1 },
    );
  });

  it('get estimates that do not depend on their own targets', () => {
    const rows = gaussianRows(48, [0.8]);
    const block = { from: 12, to: 24 };
    const altered = { ...rows, target: rows.target.slice().fill(-999, 12, 24) };
    expect(estimateHeldOut(altered, block, recipe)).toEqual(estimateHeldOut(rows, block, recipe));
  });
});

// Tolerances are about three standard errors of the sample.
describe('cross-validated skill', () => {
  it('is nil on independent noise', () => {
    const { nse, coverage90 } = crossValidate(gaussianRows(480, [0]));
    expect(nse).toBeLessThan(0.01);
    expectClose(coverage90, 0.9, { absolute: 0.04 });
  });

  it.each([[[0.8]], [[-0.8]], [[0.6, -0.5, 0.3]]])(
    'is R² on Gaussian data with slopes %j',
    (slopes) => {
      const explained = slopes.reduce((sum, slope) => sum + slope * slope, 0);
      const { nse, crps, coverage90, baseline } = crossValidate(gaussianRows(960, slopes));
      expectClose(nse, explained, { absolute: 0.055 });
      expectClose(crps, sqrt((1 - explained) / PI), { relative: 0.07 });
      expectClose(coverage90, 0.9, { absolute: 0.03 });
      expectClose(baseline('regression').nse, nse, { absolute: 0.01 });
      expect(baseline('monthlyMean').nse).toBeLessThan(0.01);
    },
  );

  it('keeps its coverage with margins from a dozen years for each month', () => {
    const rows = gaussianRows(192, [0.7], (month) => 50 + 5 * cos((PI * month) / 6));
    const { rmse, coverage90, baseline } = crossValidate(rows, { byMonth: true });
    expectClose(coverage90, 0.9, { absolute: 0.06 });
    expect(rmse).toBeLessThan(0.85 * baseline('monthlyMean').rmse);
    expectClose(baseline('monthlyRegression').rmse, sqrt(0.51), { relative: 0.15 });
  });

  it('has a regression baseline even when one predictor follows from the others', () => {
    const rows = gaussianRows(120, [0.6, 0.6]);
    const [a, b] = rows.predictors;
    const { blocks } = heldOutBlocks(120, 4);
    const rmseWith = (predictors) =>
      skillScores(
        rows.target,
        crossValidateBaseline('regression', { ...rows, predictors }, blocks, recipe.limits),
      ).rmse;
    expectClose(rmseWith([a, b, a.map((value, row) => value + b[row])]), rmseWith([a, b]), {
      relative: 1e-9,
    });
  });
});

describe('a fitted estimator', () => {
  const model = fitEstimator(gaussianRows(1200, [0.8]), { ...recipe, families: ['gaussian'] });

  it('has the conditional law of Gaussian data', () => {
    const [[low], [median]] = targetQuantiles(model, oneRow([1]), [0.05, 0.5]);
    expectClose(median, 50.8, { absolute: 0.08 });
    expectClose(median - low, 0.6 * 1.645, { relative: 0.07 });
    const { values, densities } = targetDensity(model, oneRow([1]));
    const area = values
      .slice(1)
      .reduce((sum, y, i) => sum + ((y - values[i]) * (densities[i] + densities[i + 1])) / 2, 0);
    expectClose(area, 0.998, { absolute: 0.002 });
    expectClose(Math.max(...densities), normalPdf(0) / 0.6, { relative: 0.07 });
  });

  it('gives finite, rising quantiles however far out the predictor is', () => {
    fc.assert(
      fc.property(fc.double({ min: -1e9, max: 1e9, noNaN: true }), (x) => {
        const [[low], [high]] = targetQuantiles(model, oneRow([x]), [0.01, 0.99]);
        expect(Number.isFinite(high - low) && high > low).toBe(true);
      }),
      { seed: 1 },
    );
  });
});

describe('a smoothed margin', () => {
  it('inverts its own quantiles, with a mass at zero', () => {
    const random = createRandom(1);
    const sample = new Float64Array(300).map((_, i) =>
      i < 90 ? 0 : 5 + Math.exp(random.normal()),
    );
    const { cdf, quantile } = createSmoothedMargin(fitSmoothedMargin(sample.sort()));
    expect([quantile(0.29), cdf(0)]).toEqual([0, 0.3]);
    for (const p of [0.4, 0.7, 0.99, 0.9999]) expectClose(cdf(quantile(p)), p, { absolute: 1e-9 });
  });

  it.each([0, 3])('takes a month that is always %d', (value) => {
    const { quantile } = createSmoothedMargin(fitSmoothedMargin(new Float64Array(10).fill(value)));
    expect([quantile(0.01), quantile(0.99)]).toEqual([value, value]);
  });
});

it('finds no dependence in two variables that share only their season', () => {
  const cycle = (month) => 4 * cos((PI * month) / 6);
  const { predictors, target, months } = gaussianRows(600, [0], cycle);
  const found = seasonalDependence(
    predictors[0].map((x, row) => x + cycle(months[row])),
    target,
    months,
  );
  expect(found.tau).toBeGreaterThan(0.6);
  expectClose(found.tauWithoutSeason, 0, { absolute: 0.08 });
  expect(found.pValueWithoutSeason).toBeGreaterThan(0.05);
});
