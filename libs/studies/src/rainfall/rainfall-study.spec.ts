import { beforeAll, describe, expect, it } from '@jest/globals';
import { staticBlocks } from '@qanat/figures';
import { figureToSvg } from '@qanat/figures/render';
import { syntheticRainNetwork } from '@qanat/sample-data';
import { expectClose } from '@qanat/testing';
import { inlineContext, parseOptions, runStudy } from '../study/index.js';
import { checks } from './checks.js';
import { distanceBetween } from './geography.js';
import { rainfallStudy } from './index.js';

const gauges = syntheticRainNetwork({ climate: 'temperate', gauges: 3, years: 12 });
const quick = { model: 'published', replicates: 3, years: 2 };
const run = (series, options = {}, context = inlineContext()) =>
  runStudy(rainfallStudy, { gauges: series }, { ...quick, ...options }, context);
const codes = ({ warnings }) => warnings.map(({ code }) => code);
const filesOf = (report) => [...rainfallStudy.exports(report)[0].files()];

/** The report survives storing, and all of it can be drawn. */
function expectSound(report) {
  const stored = JSON.parse(JSON.stringify(report));
  const presentation = rainfallStudy.present(stored);
  const figures = staticBlocks(presentation).filter(
    ({ kind }) => kind === 'chart' || kind === 'drawing',
  );
  JSON.stringify([report, presentation], (key, value) => {
    if (typeof value === 'number' && !Number.isFinite(value)) throw new Error(`${key} is ${value}`);
    return value;
  });
  expect(JSON.stringify(presentation) + figures.map((figure) => figureToSvg(figure))).not.toMatch(
    /NaN|undefined|Infinity/,
  );
  return presentation;
}

describe('the rainfall study of an arid network', () => {
  const arid = syntheticRainNetwork({ climate: 'arid', gauges: 6, years: 30 });
  let report;
  beforeAll(async () => {
    report = await runStudy(rainfallStudy, { gauges: arid });
  });

  it('passes every main check with its defaults', () => {
    const main = report.result.scores.filter(({ name }) => checks[name].main);
    expect(main.map(({ tolerance }) => tolerance)).toEqual([
      0.03, 0.03, 0.04, 0.08, 0.08, 0.1, 0.08, 0.2,
    ]);
    for (const { name, ratio, tolerance } of main)
      expectClose(ratio, 1, { absolute: tolerance, label: name });
    expect(main[0].observed).toBeLessThan(0.1);
    expect(report.options).toMatchObject({
      model: 'extended',
      correlation: 'matched',
      replicates: 100,
    });
  });

  it('says so, warns of the borrowed summer, and draws the evidence', () => {
    const presentation = expectSound(report);
    expect(presentation.findings[0]).toContain('passes all 8 main checks');
    expect(report.warnings.find(({ code }) => code === 'BORROWED_MONTHS').message).toContain(
      'July',
    );
    expect(staticBlocks(presentation).map(({ id }) => id)).toEqual(
      expect.arrayContaining([
        'scorecard',
        'monthly-totals',
        'dry-spells',
        'wettest-day',
        'daily-correlation',
        'map-p01',
        'parameter-regressions',
        'parameter-forms',
        'trend-mean',
      ]),
    );
  });

  it('fails the published model in plain words', async () => {
    const published = await run(arid, { replicates: 20 });
    expect(published.options.correlation).toBe('published');
    expect(codes(published)).toContain('CHECKS_FAILED');
    expect(expectSound(published).findings[0]).toMatch(/spread of annual totals \(\d+% too low\)/);
  });
});

describe('replicates', () => {
  it('are separate tasks, handed out in waves of bounded size', async () => {
    const waves = [];
    const { map } = inlineContext();
    const context = inlineContext({
      map: (task, inputs, onEach) => (waves.push(inputs.length), map(task, inputs, onEach)),
    });
    await run(gauges.slice(0, 1), { replicates: 220 }, context);
    expect(waves).toEqual([100, 100, 20]);
  });

  it('are exported as they were scored, and offered as they are exported', async () => {
    const report = await run(gauges, { replicates: 2, years: 12 });
    const files = filesOf(report);
    expect(files.map(({ path }) => path)).toEqual(['replicates/001.csv', 'replicates/002.csv']);
    const columns = files.map(({ content }) =>
      content
        .trim()
        .split('\n')
        .slice(1)
        .map((line) => Number(line.split(',')[2])),
    );
    expect(columns[0]).not.toEqual(columns[1]);
    const total = columns.flat().reduce((sum, value) => sum + value);
    expectClose(report.result.gauges[1].statistics.annualMean.simulated, total / 24, {
      relative: 1e-10,
    });

    const [, made] = rainfallStudy.offers(report)[0].make(2);
    expect([...made.series.values]).toEqual(columns[1]);
    expect(made).toMatchObject({
      origin: 'synthetic',
      source: { index: 1 },
      series: { start: '2012-01-01' },
    });
  });

  it("have the record's gaps when they are scored, and none when they are exported", async () => {
    // Without its winters the gauge is far drier than a whole synthetic year.
    const values = gauges[0].values.map((value, day) =>
      day > 1100 && (day + 60) % 365 < 150 ? NaN : value,
    );
    const report = await run([{ ...gauges[0], values }], { replicates: 20 });
    expectClose(report.result.scores[0].ratio, 1, { absolute: 0.04 });
    expect(filesOf(report)[0].content).not.toMatch(/NaN|,\n/);
  });

  it('keep names as text, and tell gauges of one name apart', async () => {
    const [a, b, c] = gauges;
    const report = await run([
      { ...a, name: '=SUM(1,2)' },
      { ...b, name: 'Rain' },
      { ...c, name: 'Rain' },
    ]);
    expect(filesOf(report)[0].content.split('\n')[0]).toBe(
      `date,"'=SUM(1,2)",SYNTHETIC-RAIN-2,SYNTHETIC-RAIN-3`,
    );
  });

  it('follow a scenario, which leaves the scorecard as it is', async () => {
    const [plain, drier] = await Promise.all([
      run(gauges),
      run(gauges, { rainFactors: [0.5], startYear: 2050 }),
    ]);
    expect(drier.result.scores).toEqual(plain.result.scores);
    expect(filesOf(drier)[0].content.split('\n')[1]).toMatch(/^2050-01-01,/);
    const { fitted, changed } = drier.result.scenario;
    expectClose(changed[0].total / fitted[0].total, 0.5, { relative: 1e-9 });
    expect(expectSound(drier).findings.join()).toMatch(
      /In the scenario the mean gauge has \d+ mm a year/,
    );
  });
});

describe('awkward networks', () => {
  const [first, second] = gauges;
  const bare = gauges.map(({ station, ...series }) => series);

  it.each([
    ['one gauge in one month', [first], { model: 'extended', seasonStart: 2, seasonEnd: 2 }],
    ['two identical gauges', [first, first], { model: 'extended', seasonStart: 12, seasonEnd: 1 }],
    ['gauges with no positions, by year', bare, { parameters: 'yearly' }],
    [
      'a Solar Hijri season',
      gauges,
      { calendar: 'solar-hijri', seasonStart: 7, seasonEnd: 1, correlation: 'matched' },
    ],
    [
      'a gauge that misses every Sunday',
      [{ ...first, values: first.values.map((value, day) => (day % 7 ? value : NaN)) }],
      { model: 'extended', seasonEnd: 3 },
    ],
    [
      'a gauge whose wet days are all alike',
      [{ ...first, values: first.values.map(Math.sign) }, second],
      { model: 'extended', seasonEnd: 2, parameters: 'trend' },
    ],
  ])('give a whole report: %s', async (_, series, options) => {
    const report = await run(series, options);
    expect(expectSound(report).sections.length).toBeGreaterThanOrEqual(6);
    expect(filesOf(report)[0].content).not.toMatch(/NaN|-\d+\.\d/);
  });

  it('name a hopeless gauge and gauges that never overlap, and finish with the rest', async () => {
    const brief = { ...first, name: 'Brief', values: first.values.slice(0, 300) };
    const report = await run([brief, first, { ...second, start: '1990-01-01' }], {
      parameters: 'trend',
      years: 50,
    });
    expect(codes(report)).toEqual(
      expect.arrayContaining([
        'GAUGE_LEFT_OUT',
        'NO_SHARED_DAYS',
        'SHORT_RECORD',
        'TREND_EXTRAPOLATED',
      ]),
    );
    expect(report.warnings[0].message).toContain('"Brief" is left out');
    expect(
      rainfallStudy
        .offers(report)[0]
        .make(1)
        .map(({ source }) => source.index),
    ).toEqual([1, 2]);
    expectSound(report);
  });

  it.each([
    [101, {}, /101 gauges, and the limit is 100/],
    [40, { years: 1000 }, /at most 500 years/],
    [40, { years: 500, replicates: 5000 }, /at most 1,000\./],
    [2, { rainFactors: [1, 2] }, /2 change factors/],
  ])('are refused at once when too large or ill-stated', async (count, options, message) => {
    const many = new Array(count).fill(first);
    expect(() =>
      rainfallStudy.estimate({ gauges: many }, parseOptions(rainfallStudy, options)),
    ).toThrow(message);
    await expect(run(many, options)).rejects.toThrow(message);
  });

  it.each([
    [
      'monthly',
      { step: 'month', start: '1990-01', values: first.values.slice(0, 360) },
      /day by day/,
    ],
    ['too short', { values: first.values.slice(0, 400) }, /No gauge has enough data/],
  ])('get no estimate when %s', (_, change, message) => {
    const inputs = { gauges: [{ ...first, ...change }] };
    expect(() => rainfallStudy.estimate(inputs, parseOptions(rainfallStudy, {}))).toThrow(message);
  });
});

it('measures a quarter of the equator', () => {
  expectClose(
    distanceBetween({ latitude: 0, longitude: 170 }, { latitude: 0, longitude: -100 }),
    (Math.PI * 6371.0088) / 2,
    { relative: 1e-12 },
  );
});
