import { describe, expect, it } from '@jest/globals';
import { staticBlocks } from '@qanat/figures';
import {
  contourKinds,
  createCopula,
  createRandom,
  normalQuantile,
  sampleCopula,
  shuffle,
} from '@qanat/stats';
import { describeWith, expectClose, readReference, readSharedColumns } from '@qanat/testing';
import { runStudy } from '../study/index.js';
import { jointStudy } from './joint-study.js';
import { contourChart } from './present/contour-chart.js';

function table(columns, meanInterarrivalYears = 1) {
  return {
    ...{ kind: 'events', name: 'Events', starts: null, ends: null, meanInterarrivalYears },
    columns: Object.entries(columns).map(([name, values]) => ({
      name,
      unit: null,
      values: Float64Array.from(values),
    })),
  };
}

function draw(family, parameters, n = 60) {
  const copula = createCopula({ family, rotation: 0, parameters });
  const { u, v } = sampleCopula(copula, n, createRandom(5, family));
  return {
    peak: Array.from(u, (p) => 100 - 30 * Math.log(-Math.log(p))),
    volume: Array.from(v, (p) => Math.exp(3 + 0.5 * normalQuantile(p))),
  };
}

const floods = draw('gumbel', [2.5]);
const run = (input, options = {}) =>
  runStudy(jointStudy, { data: [input] }, { bootstrap: 0, ...options });
const codes = (report) => report.warnings.map(({ code }) => code);
const survivesJson = (value) => expect(JSON.parse(JSON.stringify(value))).toEqual(value);

describe('the joint study', () => {
  it('gives bands, tests and every return period, as plain finite JSON', async () => {
    const report = await run(table(floods), { bootstrap: 60, at: [220, 60] });
    const { at, design, copulas } = report.result;
    survivesJson(report);
    expect(design.band.x.lower).toBeLessThan(design.event.x);
    expect(design.band.x.upper).toBeGreaterThan(design.event.x);
    expect(copulas.filter((fit) => fit.test)).toHaveLength(3);
    expect(at.or).toBeLessThan(Math.min(1 / (1 - at.u), 1 / (1 - at.v)));
    expect(at.intervals.or.lower).toBeLessThan(at.or);

    const presentation = jointStudy.present(report);
    const ids = staticBlocks(presentation).flatMap((block) => block.id ?? []);
    expect(new Set(ids).size).toBe(ids.length);
    expect(JSON.stringify(presentation)).not.toMatch(/NaN|undefined|Infinity/);
  });

  it.each([
    ['upper', 'upper'],
    ['upper', 'lower'],
    ['lower', 'upper'],
    ['lower', 'lower'],
  ])('draws contours from edge to edge past a bound (%s, %s)', async (tailX, tailY) => {
    const bounded = { ...floods, volume: floods.volume.map((y) => y / (20 + y)) };
    const { result } = await run(table(bounded), { tailX, tailY, marginY: 'gpd' });
    for (const kind of contourKinds) {
      const chart = contourChart(result, kind, { noun: 'flood', confidence: 0.9 });
      const lines = chart.layers.filter(({ label }) => label);
      expect(lines).toHaveLength(7);
      for (const line of lines) {
        const isInside = (i) =>
          ['x', 'y'].every((axis) => {
            const [low, high] = chart[axis].domain;
            return low < line[axis].at(i) && line[axis].at(i) < high;
          });
        expect([0, -1].filter(isInside)).toEqual([]);
        for (const values of [line.x, line.y]) {
          const direction = Math.sign(values.at(-1) - values[0]);
          const steps = values.slice(1).map((value, i) => direction * (value - values[i]));
          expect(Math.min(...steps)).toBeGreaterThan(-1e-6);
        }
      }
    }
  });

  it('scales return periods by the time between events, and says when it assumes it', async () => {
    const assumed = await run(table(floods, null), { at: [200, 50] });
    const stated = await run(table(floods, null), { at: [200, 50], interarrival: 0.25 });
    expect(codes(assumed)).toContain('INTERARRIVAL_ASSUMED');
    expect(codes(stated)).not.toContain('INTERARRIVAL_ASSUMED');
    expectClose(stated.result.at.kendall, assumed.result.at.kendall / 4, { relative: 1e-12 });
  });

  it('mirrors the answer when the data are negated and low values are dangerous', async () => {
    const shared = { marginX: 'normal', marginY: 'logistic', copula: 'gumbel' };
    const negated = { peak: floods.peak.map((x) => -x), volume: floods.volume.map((x) => -x) };
    const high = await run(table(floods), { ...shared, rotation: 0, at: [180, 40] });
    const low = await run(table(negated), {
      ...{ ...shared, rotation: 180, at: [-180, -40] },
      ...{ tailX: 'lower', tailY: 'lower' },
    });
    for (const label of ['or', 'and', 'kendall', 'survivalKendall', 'givenAtMost', 'givenEqual']) {
      expectClose(low.result.at[label], high.result.at[label], { relative: 1e-4, label });
    }
    expectClose(low.result.design.event.x, -high.result.design.event.x, { relative: 1e-4 });
  });

  it('fits negative dependence', async () => {
    const { result } = await run(table(draw('frank', [-8])));
    expect(result.tau).toBeLessThan(-0.5);
    expect(createCopula(result.model.copula).tau()).toBeLessThan(-0.5);
    survivesJson(result);
  });

  it('never picks a family that cannot reach τ, and warns when a person does', async () => {
    const strong = table(draw('gumbel', [10]));
    const { result } = await run(strong, { rankCopulasBy: 'nse' });
    expect(result.copulas.find((fit) => fit.family === 'fgm').suitable).toBe(false);
    expect(codes(await run(strong, { copula: 'fgm' }))).toContain('COPULA_UNSUITABLE');
  });

  it('warns when the chosen copula fails its test', async () => {
    const report = await run(table(draw('gumbel', [3], 120)), {
      ...{ copula: 'clayton', rotation: 0, bootstrap: 50 },
    });
    expect(codes(report)).toContain('COPULA_REJECTED');
  });

  it('gives the same answer for shuffled rows with many ties', async () => {
    const rows = floods.peak.map((x, i) => [Math.round(x / 10), Math.ceil(floods.volume[i] / 5)]);
    const fit = async () => {
      const columns = { a: rows.map(([a]) => a), b: rows.map(([, b]) => b) };
      return (await run(table(columns), { estimator: 'ranks', bootstrap: 50 })).result;
    };
    const before = await fit();
    shuffle(rows, createRandom(3));
    const after = await fit();
    expect(after.model.copula.family).toBe(before.model.copula.family);
    expect(after.copulas[0].test.pValue).toBe(before.copulas[0].test.pValue);
    expectClose(after.design.event.x, before.design.event.x, { relative: 1e-5 });
  });

  it('counts the rows that lack a value', async () => {
    const report = await run(table({ ...floods, volume: floods.volume.with(3, NaN) }));
    expect(report.result.n).toBe(59);
    expect(codes(report)).toContain('INCOMPLETE_ROWS');
  });

  it('gives null and a reason for an event that the model rules out', async () => {
    const { result } = await run(table(floods), { at: [1e9, 1e30], marginX: 'normal' });
    expect(result.at.and).toBeNull();
    expect(result.at.reason).toMatch(/no chance/);
    survivesJson(result);
  });

  it.each([
    ['too few events', { a: [1, 2, 3], b: [2, 1, 5] }, {}, /Only 3 events.*at least 10/],
    ['a constant column', { ...floods, volume: floods.peak.map(() => 4) }, {}, /the value 4/],
    ['identical columns', { a: floods.peak, b: floods.peak }, {}, /"a" and "b".*same order/],
    ['one column', { a: floods.peak }, {}, /needs two variables/],
    ['three columns', { ...floods, c: floods.peak }, {}, /Name the two.*peak, volume, c/],
    ['an unknown column', floods, { columns: ['PEAK', 'depth'] }, /no column "depth"/],
    ['a period below μ', floods, { designPeriod: 0.5 }, /longer design return period/],
    ['a negative option', floods, { bootstrap: -1 }, /must be at least 0/],
  ])('refuses %s with the cause and the cure', async (_name, columns, options, message) => {
    await expect(run(table(columns), options)).rejects.toMatchObject({
      name: 'InputError',
      message: expect.stringMatching(message),
    });
  });
});

describeWith('shared', 'the joint study against reference fits', () => {
  it.each(['gumbel-n60', 'frank-negative-n366'])('reproduces %s on ranks', async (name) => {
    const reference = readReference('copula-fits.json').samples.find((s) => s.name === name);
    const { columns } = readSharedColumns(`reference/${reference.file}`);
    const { result } = await run(table(columns), { estimator: 'ranks' });
    expectClose(result.tau, reference.kendall.tauB, { absolute: 1e-12 });
    for (const { family, rotation, logLik, signMatches } of reference.fits) {
      if (!signMatches) continue;
      const fit = result.copulas.find((c) => c.family === family && c.rotation === rotation);
      expectClose(fit.logLikelihood, logLik, { absolute: 1e-4, label: `${family} ${rotation}` });
    }
  });
});
