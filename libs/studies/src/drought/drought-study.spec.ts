import { beforeAll, describe, expect, it } from '@jest/globals';
import { staticBlocks } from '@qanat/figures';
import { figureToSvg } from '@qanat/figures/render';
import { classOf, classSchemes, type Series } from '@qanat/hydro';
import { syntheticOutline, syntheticRegion } from '@qanat/sample-data';
import { createRandom } from '@qanat/stats';
import { describeWith, expectClose, readSharedColumns } from '@qanat/testing';
import { runStudy } from '../study/index.js';
import { droughtStudy } from './index.js';
import { readingAt, regionView } from './present/region-view.js';

const QUICK = { index: ['spi'], indicesOnly: true };
const run = (rain: Series[], options = {}, further = {}) =>
  runStudy(droughtStudy, { rain, ...further }, options);
const codesOf = ({ warnings }) => warnings.map(({ code }) => code);
const gauge = (years = 35) => syntheticRegion({ stations: 1, years })[0];
const withValues = (
  series: Series,
  change: (value: number, i: number) => number,
  more = {},
): Series => ({ ...series, values: series.values.map(change), ...more });
const blockOf = (presentation, id: string) =>
  staticBlocks(presentation).find((block) => block.kind !== 'text' && block.id === id);

function expectDrawable(presentation) {
  const figures = staticBlocks(presentation).filter(
    (block) => block.kind === 'chart' || block.kind === 'drawing',
  );
  const text = [...presentation.findings, presentation.method, ...figures.map(figureToSvg)].join();
  expect(text).not.toMatch(/NaN|undefined|Infinity/);
}

describe('the drought study of a region', () => {
  const gauges = syntheticRegion({ stations: 6, seed: 7 });
  const rain = [
    ...gauges.slice(0, 3),
    { ...gauges[3], values: gauges[3].values.slice(0, -7) },
    { ...gauges[4], values: gauges[4].values.slice(0, 60) },
    { ...gauges[5], name: '=1+1', station: undefined },
  ];
  let report;
  beforeAll(async () => {
    report = await run(rain, { outline: syntheticOutline(), bootstrap: 0 });
  });

  it('gives plain JSON with every index as long as the months', () => {
    const { result } = report;
    expect(JSON.parse(JSON.stringify(result))).toEqual(result);
    expect(result.indexKeys).toEqual(['spi1', 'spi3', 'spi6', 'spi12', 'jdi', 'jdiGaussian']);
    expect(result.indexKeys.map((key) => result.stations[0].indices[key].length)).toEqual(
      new Array(6).fill(540),
    );
  });

  it('finishes the other stations when one is hopeless', () => {
    expect(report.result.stations.map(({ events }) => events.length > 20)).toEqual([
      true,
      true,
      true,
      true,
      false,
      true,
    ]);
    expect(report.result.stations[4].reason).toMatch(/5 years of data.*at least 15/);
    expect(codesOf(report)).toEqual(
      expect.arrayContaining(['STATION_NOT_ANALYSED', 'STATIONS_LATE', 'NO_POSITION']),
    );
    expect(droughtStudy.presentPage(report, 'SYNTHETIC-BASIN-05')).toBeNull();
  });

  it("shows a late station's land as no data, and lends no area to one without a position", () => {
    const { weights, districts } = report.result.region;
    expect(weights.map((weight) => weight > 0)).toEqual([true, true, true, true, false, false]);
    expectClose(
      weights.reduce((a, b) => a + b),
      1,
      { absolute: 1e-12 },
    );
    const presentation = droughtStudy.present(report);
    expect(presentation.findings[0]).toContain(`${Math.round(100 * weights[3])}% had no data`);
    const late = blockOf(presentation, 'stations').rows.find(
      ({ page }) => page === 'SYNTHETIC-BASIN-04',
    );
    expect(late.cells).toMatchObject({ state: 'No data', value: null, droughtMonths: null });
    expect(blockOf(presentation, 'districts').rows).toHaveLength(districts.length);
  });

  it('gives the drought under way its return period, in the table and on its page', () => {
    const { id, events, models } = report.result.stations.find(
      (station) => station.events.at(-1)?.ongoing && station.rain.length === 540,
    );
    const { severity, duration } = events.at(-1);
    expect(models.ongoing).toMatchObject({ severity, duration });
    expect(models.droughts.severity).toHaveLength(events.filter(({ complete }) => complete).length);
    const { cells } = blockOf(droughtStudy.present(report), 'stations').rows.find(
      ({ page }) => page === id,
    );
    expect(cells).toMatchObject({
      returnPeriod: models.ongoing.and,
      pairCopula: expect.any(String),
    });
    expect(droughtStudy.presentPage(report, id).findings.join()).toContain('return period of');
  });

  it('draws the region and the station without a position', () => {
    const presentation = droughtStudy.present(report);
    expectDrawable(presentation);
    expect(presentation.pages.items).toHaveLength(5);
    expectDrawable(droughtStudy.presentPage(report, '=1+1'));
  });

  it('keeps every class when it packs values for the map', () => {
    const { stations } = regionView(report.result, 'mckee');
    for (const key of report.result.indexKeys) {
      const values = report.result.stations[0].indices[key];
      const readings = values.map((_, place) => readingAt(stations[0].packed[key], place));
      for (const scheme of Object.values(classSchemes)) {
        const classify = (value) => (typeof value === 'number' ? classOf(scheme, value) : null);
        expect(readings.map(classify)).toEqual(values.map(classify));
      }
      expect(
        Math.max(...values.map((value, i) => (value === null ? 0 : Math.abs(value - readings[i])))),
      ).toBeLessThanOrEqual(0.01);
    }
  });

  it('exports tables and points in which names stay text', () => {
    const files = Object.fromEntries(
      droughtStudy
        .exports(report)
        .flatMap((one) => [...one.files()].map(({ path, content }) => [path, content])),
    );
    const lines = files['indices.csv'].trim().split('\n');
    expect([lines[0], lines.length]).toEqual([
      'id,name,month,rain,spi1,spi3,spi6,spi12,jdi,jdiGaussian',
      1 + 5 * 540 - 7,
    ]);
    expect(lines.at(-1)).toMatch(/^'=1\+1,'=1\+1,2024-12,/);
    const [first] = JSON.parse(files['stations.geojson']).features;
    expect(first.geometry.coordinates).toEqual([
      gauges[0].station.longitude,
      gauges[0].station.latitude,
    ]);
    expect(first.properties.spi6).toBe(report.result.stations[0].indices.spi6.at(-1));
    const shares = files['class-shares.csv'].trim().split('\n').at(-1).split(',').slice(2, -1);
    expectClose(
      shares.reduce((sum, share) => sum + Number(share), 0),
      1,
      { absolute: 1e-9 },
    );
  });

  it('stores droughts as events of their own series, leaving out the incomplete', () => {
    const { events } = droughtStudy.products(report);
    expect(events.map(({ source }) => source.index)).toEqual([0, 1, 2, 3, 5]);
    expect(events[0].exclusions.map((reason) => reason === null)).toEqual(
      report.result.stations[0].events.map(({ complete }) => complete),
    );
    expectClose(events[0].table.meanInterarrivalYears, 529 / 12 / events[0].exclusions.length, {
      absolute: 1e-12,
    });
  });

  it('does without a map when no station has a position', async () => {
    const unplaced = await run(
      gauges.map((series) => ({ ...series, station: undefined })),
      QUICK,
    );
    expect(unplaced.result.region).toBeNull();
    expect(droughtStudy.present(unplaced).findings[0]).toContain('of the stations');
    expectDrawable(droughtStudy.present(unplaced));
  });

  it.each([
    [{ outline: '{' }, /not JSON/],
    [{ country: 'Atlantis' }, /no one country/],
    [{ country: 'Chile' }, /No station lies in or near/],
    [{ calibration: '2010-1981' }, /earlier year first/],
    [{ calibration: '1900-1930' }, /None of the 6 stations.*0 years/],
    [{ calendar: 'solar-hijri' }, /Use a daily record/],
    [{ index: ['spei'] }, /SPEI needs temperature/],
    [{ windows: [121] }, /at most 120/],
  ])('refuses %j', async (options, message) => {
    await expect(run(gauges, { ...QUICK, ...options })).rejects.toThrow(message);
  });
});

describe('the drought study of one station', () => {
  it('refuses five years, and warns below thirty', async () => {
    await expect(run([gauge(5)], QUICK)).rejects.toThrow(/at least 15 years/);
    expect(codesOf(await run([gauge(20)], QUICK))).toContain('SHORT_RECORD');
    expect(codesOf(await run([gauge(30)], QUICK))).not.toContain('SHORT_RECORD');
  });

  it('refuses negative rain by its dates, and a record without any rain', async () => {
    await expect(
      run([withValues(gauge(), (value, i) => (i === 14 ? -3 : value))], QUICK),
    ).rejects.toThrow(/negative.*1991-03/);
    await expect(run([withValues(gauge(), () => 0)])).rejects.toThrow(/No index can be computed/);
  });

  it('holds a record high at the limit and flags it, unless the limit is lifted', async () => {
    const rain = [withValues(gauge(), (value, i) => (i === 410 ? 5000 : value))];
    const options = { ...QUICK, calibration: '1990-2019' };
    const [held] = (await run(rain, options)).result.stations;
    expect([held.indices.spi1[410], held.limited.spi1]).toEqual([
      3.09,
      expect.arrayContaining(['2024-03']),
    ]);
    expect(
      (await run(rain, { ...options, limit: null })).result.stations[0].indices.spi1[410],
    ).toBe(8);
  });

  it('counts the dry season as neither drought nor gap', async () => {
    const rain = [withValues(gauge(), (value, i) => (i % 12 === 6 ? 0 : value))];
    const [{ events, unfitted }] = (await run(rain, { ...QUICK, windows: [1] })).result.stations;
    expect(unfitted.spi1).toContainEqual({ month: 7, reason: 'dry-season' });
    expect(events.filter(({ start, end }) => start.endsWith('-07') || end.endsWith('-07'))).toEqual(
      [],
    );
    expect(
      events.slice(1, -1).every(({ complete, interarrival }) => complete && interarrival > 0),
    ).toBe(true);
  });

  it('totals daily rain by Solar Hijri months, and marks one that lacks a day', async () => {
    const random = createRandom(2);
    const values = Float64Array.from({ length: 7400 }, () =>
      random.uniform() < 0.3 ? -6 * Math.log(random.uniform()) : 0,
    );
    values[40] = NaN;
    const report = await run([{ ...gauge(), step: 'day', start: '2000-03-20', values }], {
      calendar: 'solar-hijri',
      bootstrap: 0,
    });
    const [{ months, rain, incompleteMonths, events }] = report.result.stations;
    expect([months[0], incompleteMonths, report.result.latestMonth]).toEqual([
      '1379-01',
      ['1379-02'],
      '1399-03',
    ]);
    expectClose(
      rain[0],
      values.subarray(0, 31).reduce((a, b) => a + b),
      { absolute: 1e-6 },
    );
    expect(droughtStudy.present(report).findings[0]).toMatch(/^In Khordad 1399/);
    expect(
      Number(droughtStudy.products(report).events[0].table.starts[0].slice(0, 4)) -
        Number(events[0].start.slice(0, 4)),
    ).toBeGreaterThanOrEqual(621);
    expectDrawable(droughtStudy.present(report));
  });

  it('has a finite SPEI where every month is below freezing at 70° north', async () => {
    const rain = { ...gauge(), station: undefined };
    const tmean = [withValues(rain, () => -12, { variable: 'tmean' })];
    const options = { index: ['spei'], windows: [12], indicesOnly: true };
    await expect(run([rain], options, { tmean })).rejects.toThrow(/needs a latitude/);
    const [frozen] = (await run([rain], { ...options, latitude: 70 }, { tmean })).result.stations;
    const [given] = (
      await run([rain], options, { et0: [withValues(rain, () => 0, { variable: 'et0' })] })
    ).result.stations;
    expect(frozen.indices.spei12.slice(11).every(Number.isFinite)).toBe(true);
    expect([frozen.evapotranspiration, given.evapotranspiration, frozen.indices]).toEqual([
      'thornthwaite',
      'given',
      given.indices,
    ]);
  });

  it('matches temperature by station, else by name, and says who has none', async () => {
    const rain = syntheticRegion({ stations: 3 });
    const warm = (series: Series, more) =>
      withValues(series, (_, i) => 15 + (i % 7), { variable: 'tmean', ...more });
    const tmean = [
      warm(rain[1], { station: undefined, name: `heat ${rain[1].name} (2)` }),
      warm(rain[0], { name: 'Other' }),
    ];
    const report = await run(rain, { index: ['spi', 'spei'], indicesOnly: true }, { tmean });
    expect(report.result.stations.map(({ evapotranspiration }) => evapotranspiration)).toEqual([
      'thornthwaite',
      'thornthwaite',
      null,
    ]);
    expect(codesOf(report)).toContain('NO_SPEI');
  });
});

describeWith('shared', 'the drought study of Wichita', () => {
  const { columns } = readSharedColumns('data/monthly/wichita.csv');
  const expected = readSharedColumns('reference/spi.csv').columns;
  const [rain, tmax, tmin, tmean] = ['precipitation', 'tmax', 'tmin', 'tmean'].map((variable) => [
    {
      ...gauge(),
      station: undefined,
      name: variable,
      variable,
      start: '1980-01',
      values: columns[variable],
    },
  ]);

  // R's Hargreaves rounds two of FAO-56's constants, which moves its ET0 by up to 0.3%.
  it.each([
    ['thornthwaite', 1e-6],
    ['hargreaves', 0.002],
  ])("gives R's SPEI by %s", async (evapotranspiration, absolute) => {
    const options = {
      index: ['spei'],
      indicesOnly: true,
      limit: null,
      latitude: 37.6475,
      evapotranspiration,
    };
    const [{ indices }] = (await run(rain, options, { tmax, tmin, tmean })).result.stations;
    for (const key of ['spei3', 'spei12']) {
      expected[`${key}_${evapotranspiration}`].forEach(
        (value, i) => i < 11 || expectClose(indices[key][i], value, { absolute }),
      );
    }
  });
});
