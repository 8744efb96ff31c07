import { describe, expect, it } from '@jest/globals';
import { expectClose } from '@qanat/testing';
import { kendallTau } from '../../dependence/index.js';
import { integrate } from '../../numeric/index.js';
import { createRandom } from '../../random/index.js';
import {
  copulaFamilies,
  copulaNames,
  createCopula,
  reflectCopula,
  sampleCopula,
} from '../index.js';
import type { CopulaModel } from '../index.js';
import { typicalParameters } from '../testing/models.js';

const { abs, exp, max, min, sqrt } = Math;

const INSIDE = [0.02, 0.3, 0.5, 0.71, 0.99];
const EVERYWHERE = [0, 1e-300, 1e-12, 1e-5, ...INSIDE, 1 - 1e-5, 1 - 1e-12, 1];
const pairs = (values: number[]) => values.flatMap((u) => values.map((v) => [u, v]));

describe.each(copulaNames)('%s', (family) => {
  const { parameters, tauRange } = copulaFamilies[family];
  const rotate = (values: number[]) =>
    ([0, 90, 180, 270] as const).map((rotation) => ({ family, rotation, parameters: values }));
  const typical = rotate(typicalParameters[family]);
  const all = parameters
    .reduce<number[][]>(
      (sets, bounds, i) =>
        sets.flatMap((set) =>
          [bounds.min, typicalParameters[family][i], bounds.max].map((value) => [...set, value]),
        ),
      [[]],
    )
    .flatMap(rotate);

  /** The cases for which `holds` does not, so that a failure names them. */
  function failures(
    models: CopulaModel[],
    points: number[][],
    holds: (copula: ReturnType<typeof createCopula>, ...point: number[]) => boolean,
  ) {
    return models
      .flatMap((model) => {
        const copula = createCopula(model);
        return points
          .filter((point) => !holds(copula, ...point))
          .map((point) => `${model.rotation}° [${model.parameters}] at ${point}`);
      })
      .slice(0, 5);
  }

  it('is finite and within its limits on the whole square', () => {
    const found = failures(all, pairs(EVERYWHERE), (copula, u, v) => {
      const probabilities = [
        copula.cdfGivenU(u, v),
        copula.cdfGivenV(u, v),
        copula.quantileGivenU(u, v),
        copula.quantileGivenV(u, v),
      ];
      const cdf = copula.cdf(u, v);
      return (
        probabilities.every((p) => p >= 0 && p <= 1) &&
        cdf >= max(0, u + v - 1 - 1e-15) &&
        cdf <= min(u, v) &&
        Number.isFinite(copula.logPdf(u, v))
      );
    });
    expect(found).toEqual([]);
  });

  it('has uniform margins', () => {
    const found = failures(all, pairs(INSIDE).slice(0, INSIDE.length), (copula, _, p) =>
      [copula.cdf(p, 1 - 1e-12), copula.cdf(1 - 1e-12, p)].every((cdf) => abs(cdf - p) < 2e-12),
    );
    expect(found).toEqual([]);
  });

  it('has conditional cdfs that are the slopes of its cdf, and a density that is theirs', () => {
    const h = 1e-7;
    const slope = (f: (shift: number) => number) =>
      (8 * (f(h) - f(-h)) - (f(2 * h) - f(-2 * h))) / (12 * h);
    const found = failures(all, pairs(INSIDE), (copula, u, v) => {
      const density = exp(copula.logPdf(u, v));
      return (
        abs(slope((d) => copula.cdf(u + d, v)) - copula.cdfGivenU(u, v)) < 1e-5 &&
        abs(slope((d) => copula.cdf(u, v + d)) - copula.cdfGivenV(u, v)) < 1e-5 &&
        abs(slope((d) => copula.cdfGivenU(u, v + d)) - density) < 1e-5 * (1 + density)
      );
    });
    expect(found).toEqual([]);
  });

  it('inverts both conditional cdfs', () => {
    const found = failures(all, pairs([1e-5, ...INSIDE, 1 - 1e-5]), (copula, given, p) =>
      [
        copula.cdfGivenU(given, copula.quantileGivenU(given, p)),
        copula.cdfGivenV(copula.quantileGivenV(given, p), given),
      ].every((back) => abs(back - p) < 1e-6 * min(p, 1 - p) + 1e-10),
    );
    expect(found).toEqual([]);
  });

  it('keeps the relative accuracy of its cdf in the corner', () => {
    for (const model of typical) {
      const copula = createCopula(model);
      for (const [u, v] of [
        [1e-4, 3e-4],
        [2e-9, 1e-9],
      ]) {
        const summed = integrate((s) => copula.cdfGivenU(s, v), 0, u);
        expectClose(copula.cdf(u, v), summed, { relative: 1e-8, label: `${model.rotation}° ${u}` });
      }
    }
  });

  it('has a rising Kendall function from 0 to 1', () => {
    const steps = [
      [0, 1e-9],
      [1e-9, 0.01],
      [0.5, 0.5 + 1e-9],
      [0.9, 1 - 1e-6],
      [1 - 1e-6, 1],
    ];
    const found = failures(all, steps, (copula, t, later) => {
      const [before, after] = [copula.kendallFunction(t), copula.kendallFunction(later)];
      return before >= t && after >= before * (1 - 1e-8) && after <= 1;
    });
    expect(found).toEqual([]);
  });

  it('has τ = 3 − 4∫K, within the range that it declares', () => {
    for (const model of all.filter(({ rotation }) => rotation === 0)) {
      const tau = createCopula(model).tau();
      expect(tau).toBeGreaterThanOrEqual(tauRange[0] - 1e-12);
      expect(tau).toBeLessThanOrEqual(tauRange[1] + 1e-12);
    }
    for (const model of typical) {
      const copula = createCopula(model);
      const area = integrate((s) => 3 * s * s * copula.kendallFunction(s ** 3), 0, 1, 1e-7);
      expectClose(3 - 4 * area, copula.tau(), { absolute: 1e-7, label: `${model.rotation}°` });
    }
  });

  it('reaches the ends of its τ range, or τ = 0.99', () => {
    const taus = all.filter(({ rotation }) => rotation === 0).map((m) => createCopula(m).tau());
    expect(max(...taus)).toBeGreaterThanOrEqual(min(tauRange[1], 0.99) - 1e-12);
    expect(min(...taus)).toBeLessThanOrEqual(max(tauRange[0], -0.99) + 1e-12);
  });

  it('draws samples with its τ and its mass in the lower quarter', () => {
    const n = 3000;
    for (const model of typical) {
      const copula = createCopula(model);
      const { u, v } = sampleCopula(copula, n, createRandom(5, family, model.rotation));
      const share = u.filter((value, i) => value < 0.25 && v[i] < 0.25).length / n;
      // Four standard errors.
      expectClose(kendallTau(u, v), copula.tau(), { absolute: (4 * 0.67) / sqrt(n) });
      expectClose(share, copula.cdf(0.25, 0.25), { absolute: (4 * 0.44) / sqrt(n) });
    }
  });

  it('reflects to the law of the complements', () => {
    for (const model of typical) {
      const joint = createCopula(model).cdf(0.3, 0.6);
      const reflected = (u: boolean, v: boolean) => createCopula(reflectCopula(model, { u, v }));
      expectClose(reflected(true, false).cdf(0.7, 0.6), 0.6 - joint, { absolute: 1e-11 });
      expectClose(reflected(false, true).cdf(0.3, 0.4), 0.3 - joint, { absolute: 1e-11 });
      expectClose(reflected(true, true).cdf(0.7, 0.4), 0.1 + joint, { absolute: 1e-11 });
    }
  });
});
