import { describe, expect, it } from '@jest/globals';
import { createDistribution, createRandom, distributionNames, shuffle } from '@qanat/stats';
import { describeWith, expectClose, readReference, readSharedColumns } from '@qanat/testing';
import { inlineContext, runStudy } from '../study/index.js';
import { analyseMargin, marginalStudy, presentMargin } from './index.js';
import { frequencyCurve } from './present/charts.js';
import { describeParameters } from './wording.js';

/** A sample as regular as can be, in random order. */
function draw(n, distribution = 'gumbel', parameters = { location: 100, scale: 30 }) {
  const { quantile } = createDistribution({ distribution, parameters });
  return shuffle(
    Array.from({ length: n }, (_, i) => quantile((i + 0.5) / n)),
    createRandom(1, 'sample'),
  );
}

const table = (columns, more = {}) => ({
  kind: 'events',
  name: 'floods',
  columns: Object.entries(columns).map(([name, values]) => ({
    name,
    unit: 'm³/s',
    values: Float64Array.from(values),
  })),
  starts: null,
  ends: null,
  meanInterarrivalYears: 1,
  ...more,
});

const series = (values, step, start, variable = 'precipitation') => ({
  kind: 'series',
  name: 'gauge',
  variable,
  unit: 'mm',
  step,
  calendar: 'gregorian',
  start,
  values: Float64Array.from(values),
});

const run = (input, options = {}, context = undefined) =>
  runStudy(marginalStudy, { record: [input] }, { bootstrap: 0, ...options }, context);
const fitOf = ({ result }, name) => result.fits.find(({ distribution }) => distribution === name);
const levelOf = (fit, years) => fit.returnLevels.find(({ period }) => period === years);
const peak = draw(60);

describe('the marginal study', () => {
  it('gives every distribution its return levels and intervals, as plain JSON', async () => {
    const report = await run(table({ peak }), { bootstrap: 40 });
    expect(JSON.parse(JSON.stringify(report.result))).toEqual(report.result);
    expect(report.result.fits).toHaveLength(distributionNames.length);
    expect(report.warnings).toEqual([]);
    for (const fit of report.result.fits) {
      const { lower, value, upper } = levelOf(fit, 100);
      expect(lower).toBeLessThan(value);
      expect(upper).toBeGreaterThan(value);
      expect(fit.bootstrap).toMatchObject({ replicates: 40, discarded: 0 });
    }
  });

  it('keeps the observations in view when a runner-up has a far heavier tail', async () => {
    const depth = draw(300, 'lognormal', { meanLog: 0, sdLog: 1.5 });
    const { result } = await run(table({ depth }, { meanInterarrivalYears: 0.01 }));
    const { y, layers } = frequencyCurve(result, 'curve');
    const highest = (dashed) =>
      Math.max(...layers.filter((one) => !!one.dashed === dashed).flatMap((one) => one.y));
    expect(highest(true)).toBeGreaterThan(3 * highest(false));
    expect(y.domain[1]).toBeGreaterThan(highest(false));
    expect(y.domain[1]).toBeLessThan(2 * highest(false));
  });

  it('names parameters in words', () => {
    expect(describeParameters({ meanLog10: 1.234567, skewLog10: -0.5 })).toBe(
      'mean of log₁₀\u00a0=\u00a01.2346, skew of log₁₀\u00a0=\u00a0−0.5',
    );
  });

  it.each([
    ['upper', 0.25, 1 - 0.25 / 100],
    ['lower', 2, 2 / 100],
  ])('reads the %s tail with events every %d years', async (tail, meanInterarrivalYears, p) => {
    const fit = fitOf(await run(table({ peak }, { meanInterarrivalYears }), { tail }), 'gumbel');
    const { location, scale } = fit.parameters;
    expectClose(levelOf(fit, 100).value, location - scale * Math.log(-Math.log(p)), {
      relative: 1e-12,
    });
    expect(
      fit.returnLevels.every(
        ({ period, lower }) => period > meanInterarrivalYears && lower === null,
      ),
    ).toBe(true);
  });

  it('depends on the seed, and not on the order in which batches run', async () => {
    const backwards = inlineContext({
      map: async (task, inputs) =>
        inputs
          .toReversed()
          .map((input) => task.run(structuredClone(input)))
          .reverse(),
    });
    const request = {
      name: 'peak',
      unit: null,
      values: peak,
      interarrivalYears: 1,
      tail: 'upper',
      estimator: 'l-moments',
      rankBy: 'aic',
      choice: 'normal',
      bootstrap: 400,
      seed: 1,
      confidence: 0.9,
    };
    const { margin } = await analyseMargin(request, inlineContext());
    expect((await analyseMargin(request, backwards)).margin).toEqual(margin);
    expect(
      (await analyseMargin({ ...request, seed: 2 }, inlineContext())).margin.curve,
    ).not.toEqual(margin.curve);
    const tested = margin.fits.filter(({ bootstrap }) => bootstrap);
    expect(tested).toEqual([...margin.fits.slice(0, 3), fitOf({ result: margin }, 'normal')]);
  });

  it('takes the named column in time order, without its missing values', async () => {
    const starts = peak.map((_, i) => `${2020 - i}-03-01`);
    const report = await run(table({ peak, Volume: [NaN, ...peak.slice(1)] }, { starts }), {
      column: 'volume',
    });
    expect(report.result.values).toEqual(peak.slice(1).reverse());
    expect(report.warnings).toContainEqual({
      code: 'MISSING_VALUES',
      message: 'Volume: left out 1 missing value.',
    });
  });

  it.each([
    [3, 11],
    [10, 12],
  ])(
    'with %d%% of gaps allowed, has %d totals of 12 years that lack a month',
    async (maxMissing, count) => {
      const input = series(draw(12 * 12).with(20, NaN), 'month', '1990-10');
      const { result } = await run(input, { sample: 'annual-totals', maxMissing });
      expect(result.values).toHaveLength(count);
    },
  );

  const months = draw(12 * 12 + 3);
  const firstYear = months.slice(3, 15);
  it.each([
    [{}, 'annual maxima', Math.max(...firstYear), 1],
    [{ tail: 'lower' }, 'annual minima', Math.min(...firstYear), 1],
    [{ sample: 'annual-totals' }, 'annual totals', firstYear.reduce((a, b) => a + b), 1],
    [{ sample: 'annual-means' }, 'annual means', firstYear.reduce((a, b) => a + b) / 12, 1],
    [{ sample: 'all' }, 'monthly values', months[0], 1 / 12],
  ])(
    'with %j takes the %s of a monthly series',
    async (options, description, first, interarrivalYears) => {
      const { result } = await run(series(months, 'month', '1990-07'), options);
      expect(result).toMatchObject({
        sample: expect.stringContaining(description),
        interarrivalYears,
      });
      expectClose(result.values[0], first, { relative: 1e-12 });
    },
  );

  it('uses a yearly series as it is', async () => {
    expect((await run(series(peak, 'year', '1950-01'))).result.values).toEqual(peak);
  });
});

describe('warnings', () => {
  const uniform = draw(60, 'gpd', { location: 50, scale: 70, shape: -0.7 });
  it.each([
    ['SHORT_RECORD', peak.slice(0, 15), {}],
    ['BEYOND_RECORD', peak, { periods: [1000] }],
    ['PERIODS_LEFT_OUT', peak, { periods: [1, 100] }],
    ['MANY_TIES', peak.map((x) => Math.round(x / 20)), {}],
    ['TREND', peak.map((x, i) => x + 2 * i), {}],
    ['CHANGE_POINT', peak.map((x, i) => (i < 30 ? x : x + 80)), {}],
    ['SERIAL_CORRELATION', peak.map((x, i) => x + 80 * Math.sin(i / 2)), {}],
    [
      'MARGIN_REJECTED',
      peak.map((x) => x ** 4),
      { distribution: 'normal', bootstrap: 40, estimator: 'l-moments' },
    ],
    ['MARGIN_FALLBACK', peak.map((x) => x ** 5), { distribution: 'pearson3' }],
    ['MARGIN_AT_BOUND', peak.map((x) => -x), { distribution: 'lognormal3' }],
    ['MARGIN_UNSUITABLE', [1, ...peak], { distribution: 'exponential', estimator: 'l-moments' }],
    ['BOUND_NEAR_RECORD', uniform, { distribution: 'gpd' }],
    ['HEAVY_TAIL', uniform.map((x) => Math.exp(x / 12)), { distribution: 'gev' }],
    ['MARGINS_DISAGREE', peak, { distribution: 'normal', bootstrap: 100 }],
    ['NEGATIVE_LEVEL', peak.map((x) => x ** 3), { distribution: 'normal', tail: 'lower' }],
  ])('include %s, with the name of the variable', async (code, values, options) => {
    const { warnings } = await run(table({ peak: values }), options);
    expect(warnings).toContainEqual({ code, message: expect.stringMatching(/^Peak: /) });
  });

  it('leave out rivals whose levels lie inside the interval', async () => {
    const { warnings } = await run(table({ peak }), { bootstrap: 100 });
    expect(warnings).toEqual([]);
  });

  it('say when one event a year is only assumed', async () => {
    const undated = table({ peak }, { meanInterarrivalYears: null });
    expect((await run(undated)).warnings.map(({ code }) => code)).toEqual(['INTERARRIVAL_ASSUMED']);
    expect((await run(undated, { interarrival: 1 })).warnings).toEqual([]);
  });
});

describe('bad input', () => {
  it.each([
    [table({ peak: peak.slice(0, 4) }), {}, /at least 10 values, and "peak" has 4/],
    [table({ peak: peak.map(() => 7) }), {}, /Every value of "peak" is 7/],
    [
      table({ peak: peak.map((x, i) => (i < 3 ? x : 0)) }),
      {},
      /5 values other than zero, and "peak" has 3/,
    ],
    [table({ peak: [Infinity, ...peak] }), {}, /"peak" has missing or infinite values/],
    [table({ peak }), { column: 'depth' }, /no column "depth". Choose from: peak/],
    [
      table({ peak: [-5, ...peak] }),
      { distribution: 'gamma' },
      /Gamma cannot be fitted to "peak".*above zero/,
    ],
    [table({ peak }), { periods: [0.5] }, /Ask for longer ones/],
    [table({ peak }), { location: 500 }, /lies above the smallest value/],
    [
      series(peak, 'month', '1990-01', 'discharge'),
      { sample: 'annual-totals' },
      /annual means instead/,
    ],
  ])('is refused with its cause and cure (%#)', async (input, options, message) => {
    await expect(run(input, options)).rejects.toMatchObject({
      name: 'InputError',
      message: expect.stringMatching(message),
    });
  });
});

describe('the presentation', () => {
  it('opens with the 100-year level, and lets the reader choose another distribution', async () => {
    const report = await run(table({ peak }), {
      distribution: 'gumbel',
      bootstrap: 20,
      estimator: 'l-moments',
    });
    const level = levelOf(fitOf(report, 'gumbel'), 100).value.toFixed(1);
    expect(marginalStudy.present(report).findings[0]).toContain(
      `exceeds ${level} m³/s (90% interval`,
    );
    const { rows } = presentMargin(report.result, { idPrefix: 'x', chooseOption: 'marginX' }).find(
      ({ id }) => id === 'x-ranking',
    );
    expect(rows.filter(({ tone }) => tone === 'chosen').map(({ choose }) => choose)).toEqual([
      { marginX: 'gumbel' },
    ]);
    expect(rows.at(-1)).toMatchObject({ tone: 'muted', choose: undefined });
  });

  it.each([
    ['zeros', peak.map((x) => Math.max(0, x - 100)), {}],
    ['two different values', peak.map((x) => (x > 110 ? 2 : 1)), {}],
    ['negative values', peak.map((x) => x - 150), { tail: 'lower' }],
    ['thousands of values', draw(2500), { estimator: 'l-moments' }],
  ])('holds only finite numbers for %s', async (_, values, options) => {
    const presentation = marginalStudy.present(
      await run(table({ peak: values }), { bootstrap: 5, ...options }),
    );
    const text = JSON.stringify(presentation, (_key, value) =>
      typeof value === 'number' ? String(value) : value,
    );
    expect(text).not.toMatch(/NaN|Infinity|∞|undefined/);
  });
});

describeWith('shared', 'on real discharge records', () => {
  it.each(['choptank-greensboro', 'platte-brady', 'cauquenes-el-arrayan'])(
    '%s has the 100-year flood that R finds',
    async (name) => {
      const { labels, columns } = readSharedColumns(`data/flow/${name}.csv`);
      const report = await run(series(Object.values(columns)[1], 'day', labels[0], 'discharge'), {
        waterYearStart: name.startsWith('cauquenes') ? 4 : 10,
      });
      const { n, fits } = readReference('marginal-fits.json').samples[name];
      expect(report.result.n).toBe(n);
      expectClose(levelOf(fitOf(report, 'gev'), 100).value, fits.gev.maximumLikelihood.q100, {
        relative: 1e-5,
      });
    },
  );
});
