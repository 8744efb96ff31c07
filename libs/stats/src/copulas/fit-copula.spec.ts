import { describe, expect, it } from '@jest/globals';
import { expectClose } from '@qanat/testing';
import { kendallTau } from '../dependence/index.js';
import { copulaCandidates, copulaFamilies, createCopula, fitCopula } from './index.js';
import type { CopulaModel } from './index.js';
import { drawRanks, modelOf } from './testing/models.js';

function fitted(...call: Parameters<typeof fitCopula>) {
  const fit = fitCopula(...call);
  if (!fit.model) throw new Error(fit.reason);
  return fit;
}

describe.each(copulaCandidates().slice(1))('$family at $rotation°', ({ family, rotation }) => {
  const truth = modelOf(family, undefined, rotation);
  const { u, v } = drawRanks(truth, 400);
  const logLikelihood = (model: CopulaModel) => {
    const { logPdf } = createCopula(model);
    return u.reduce((sum, value, i) => sum + logPdf(value, v[i]), 0);
  };

  it('finds a maximum of the likelihood, with or without a start', () => {
    const fit = fitted(u, v, truth, { method: 'likelihood' });
    expectClose(fit.logLikelihood, logLikelihood(fit.model), { absolute: 1e-8 });
    expect(fit.logLikelihood).toBeGreaterThan(logLikelihood(truth));
    copulaFamilies[family].parameters.forEach(({ min, max }, i) => {
      for (const factor of [0.999, 1.001]) {
        const moved = Math.min(max, Math.max(min, fit.model.parameters[i] * factor));
        const nearby = { ...truth, parameters: fit.model.parameters.with(i, moved) };
        expect(logLikelihood(nearby)).toBeLessThan(fit.logLikelihood + 1e-9);
      }
    });
    const warm = fitted(u, v, truth, { method: 'likelihood', start: truth.parameters });
    expectClose(warm.logLikelihood, fit.logLikelihood, { absolute: 1e-7 });
  });

  it("inverts the sample's τ", () => {
    const { model } = fitted(u, v, truth, { method: 'tau' });
    expectClose(createCopula(model).tau(), kendallTau(u, v), { absolute: 1e-10 });
  });
});

describe('fitCopula', () => {
  it.each(['frank', 'plackett'] as const)('follows %s beyond τ = 0.96', (family) => {
    const { u, v } = drawRanks(modelOf('frank', [200]), 300);
    for (const method of ['likelihood', 'tau'] as const) {
      const { model, atBound } = fitted(u, v, { family, rotation: 0 }, { method });
      expect(createCopula(model).tau()).toBeGreaterThan(0.96);
      expect(atBound).toBe(false);
    }
  });

  it.each(['likelihood', 'tau'] as const)('flags an estimate on a bound, by %s', (method) => {
    const { u, v } = drawRanks(modelOf('gumbel', [5]), 80);
    expect(fitted(u, v, modelOf('fgm'), { method })).toMatchObject({
      model: { parameters: [1] },
      atBound: true,
    });
    expect(fitted(u, v, { family: 'bb1', rotation: 90 }, { method })).toMatchObject({
      model: { parameters: [0, 1] },
      atBound: true,
    });
  });

  it('profiles the second parameter when τ fixes the first', () => {
    const { u, v } = drawRanks(modelOf('student', [0.6, 4]), 2000);
    const [rho, nu] = fitted(u, v, modelOf('student'), { method: 'tau' }).model.parameters;
    expectClose(rho, Math.sin((Math.PI * kendallTau(u, v)) / 2), { absolute: 1e-10 });
    expectClose(nu, 4, { absolute: 1.5 });
  });

  it('is not swayed by probabilities of exactly 0 and 1', () => {
    const { u, v } = drawRanks(modelOf('gaussian'), 50);
    const edged = u.map((p) => (p < 0.03 ? 0 : p > 0.97 ? 1 : p));
    const [plain, moved] = [u, edged].map(
      (first) =>
        fitted(first, v, modelOf('gaussian'), { method: 'likelihood' }).model.parameters[0],
    );
    expectClose(moved, plain, { absolute: 0.02 });
  });

  it('gives a reason for a constant or short sample, and refuses raw values', () => {
    const rising = [0.1, 0.3, 0.5, 0.7, 0.9];
    const fit = (u: number[], v: number[]) => fitCopula(u, v, modelOf('joe'), { method: 'tau' });
    expect(
      fit(
        rising,
        rising.map(() => 0.5),
      ),
    ).toEqual({ model: null, reason: expect.stringContaining('the same') });
    expect(fit([0.3, 0.6], [0.6, 0.3])).toEqual({
      model: null,
      reason: expect.stringContaining('at least 5'),
    });
    expect(() => fit(rising, [12, 40, 33, 51, 80])).toThrow('12 is not between 0 and 1');
  });
});
