import { describe, expect, it } from '@jest/globals';
import { describeWith, expectClose, readReference, readSharedColumns } from '@qanat/testing';
import { bootstrapPValue } from '../margins/index.js';
import { mean } from '../sample/index.js';
import { bootstrapSn, fitCopula, observedSn } from './index.js';
import { drawRanks, modelOf } from './testing/models.js';

const { sqrt } = Math;

describeWith('shared', 'against an independent bootstrap in R', () => {
  const tests = readReference('copula-fits.json').goodnessOfFit.map((test) => [
    test.family,
    test.sample,
    test,
  ]);

  it.each(tests)('%s on %s', (family, sample, expected) => {
    const { u, v } = readSharedColumns(`reference/samples/${sample}.csv`).columns;
    const model = modelOf(family, expected.params, expected.rotation);
    const count = u.length > 100 ? 300 : 1000;
    const sn = observedSn(u, v, model);
    const replicates = bootstrapSn({
      u,
      v,
      model,
      method: 'likelihood',
      seed: 1,
      from: 0,
      to: count,
    });
    // Four standard errors of the two simulations together.
    const within = (p: number) => ({
      absolute: 4 * sqrt(p * (1 - p) * (1 / count + 1 / expected.replicates)) + 1 / count,
    });
    // The reference's Gaussian Sn is itself off in the seventh digit, against Owen's T in SciPy.
    expectClose(sn, expected.sn, { relative: family === 'gaussian' ? 1e-6 : 1e-9 });
    expectClose(bootstrapPValue(sn, replicates), expected.pValue, within(expected.pValue));
    expectClose(bootstrapPValue(expected.nullQuantiles.q50, replicates), 0.5, within(0.5));
    expectClose(bootstrapPValue(expected.nullQuantiles.q90, replicates), 0.1, within(0.1));
  });
});

describe('bootstrapSn', () => {
  it('gives the same replicates however they are batched, and others for another seed', () => {
    const model = modelOf('student');
    const test = { ...drawRanks(model, 40), model, method: 'likelihood', seed: 7 } as const;
    const whole = bootstrapSn({ ...test, from: 0, to: 12 });
    const late = bootstrapSn({ ...test, from: 5, to: 12 });
    expect([...bootstrapSn({ ...test, from: 0, to: 5 }), ...late]).toEqual(whole);
    expect(new Set([...whole, ...bootstrapSn({ ...test, seed: 8, from: 0, to: 12 })]).size).toBe(
      24,
    );
  });

  it.each([
    { model: modelOf('gumbel'), method: 'likelihood', classes: 0 },
    { model: modelOf('clayton', [2], 90), method: 'likelihood', classes: 0 },
    { model: modelOf('gumbel', [2], 180), method: 'likelihood', classes: 8 },
    { model: modelOf('joe', [3], 270), method: 'tau', classes: 8 },
  ] as const)(
    'has even p-values for a true $model.family model, by $method, with $classes tied classes',
    ({ model: truth, method, classes }) => {
      const pValues = Array.from({ length: 100 }, (_, seed) => {
        const { u, v } = drawRanks(truth, 50, { seed, classes });
        const { model } = fitCopula(u, v, truth, { method });
        const replicates = bootstrapSn({ u, v, model, method, seed, from: 0, to: 49 });
        return bootstrapPValue(observedSn(u, v, model), replicates);
      });
      // Three standard errors.
      expectClose(mean(pValues), 0.51, { absolute: 0.09 });
      expect(pValues.filter((p) => p <= 0.1).length).toBeLessThanOrEqual(19);
    },
  );

  it('rejects the wrong tail', () => {
    const { u, v } = drawRanks(modelOf('clayton', [4]), 100);
    const { model } = fitCopula(u, v, modelOf('gumbel'), { method: 'likelihood' });
    const replicates = bootstrapSn({
      u,
      v,
      model,
      method: 'likelihood',
      seed: 1,
      from: 0,
      to: 199,
    });
    expect(bootstrapPValue(observedSn(u, v, model), replicates)).toBeLessThan(0.01);
  });
});
