import { beforeAll, describe, expect, it } from '@jest/globals';
import { staticBlocks } from '@qanat/figures';
import { figureToSvg } from '@qanat/figures/render';
import { parseOutline, standardizedPrecipitation } from '@qanat/hydro';
import { syntheticOutline, syntheticRegion } from '@qanat/sample-data';
import { analyseRegion } from './analyse-region.js';
import { enteredClasses, sharesOf } from './area-shares.js';
import { dataFiles } from './data-files.js';
import { observationsKey } from './observations.js';
import { parseBulletinOptions } from './options.js';
import { presentBulletin } from './present/present-bulletin.js';
import { readRegionOutline } from './region-outline.js';
import { againstNormal, waterYearRain } from './water-year.js';
import { worstStations } from './worst-stations.js';

const names = ['<script>alert(1)</script>', '=1+1', 'تبریز\nنو'];
const gauges = () =>
  syntheticRegion({ stations: 3, years: 20 }).map((series, i) => ({
    ...series,
    station: { ...series.station, name: names[i] },
  }));

const request = (series, change = {}) => ({
  region: { name: 'Basin', outline: parseOutline(syntheticOutline()), unrecorded: ['Empty'] },
  series,
  calendar: 'gregorian',
  period: '2024-12',
  options: parseBulletinOptions({ leadIndex: 'short', shortWindow: 1 }),
  revision: 0,
  issuedOn: '5 January 2025',
  ...change,
});

function make(series, change) {
  const analysis = analyseRegion(request(series, change));
  const [waterYear, worst] = [waterYearRain(analysis), worstStations(analysis)];
  const { presentation, warnings } = presentBulletin(analysis, waterYear, worst);
  const blocks = staticBlocks(presentation);
  const rows = (id) => blocks.find((block) => block.id === id).rows.map(({ cells }) => cells);
  return { analysis, waterYear, worst, presentation, warnings, blocks, rows };
}

describe('a bulletin with one station dry, one wet and one late', () => {
  const series = gauges();
  series[0].values.set([10, 200, 0], 237);
  series[1].values.set([10, 200, 300], 237);
  series[2].values[239] = NaN;
  let made;
  beforeAll(() => {
    made = make(series);
  });

  it('gives each station its share of the area, and never calls the late one normal', () => {
    const [dry, wet, late] = made.analysis.whole.weights;
    expect(standardizedPrecipitation(series[0], 1).scores[239]).toBeLessThan(-1.6);
    const { drought, noData, classes } = sharesOf(
      made.analysis,
      made.analysis.whole,
      made.analysis.now,
    );
    expect([drought, classes[6], classes[3], noData]).toEqual([dry, wet, 0, late]);
    expect(made.presentation.findings[0]).toContain(
      `${Math.round(100 * dry)}% of Basin was in drought`,
    );
    expect(made.warnings.map(({ code }) => code)).toEqual(['LATE_STATIONS', 'NO_DATA']);
    expect(made.presentation.keyFigures[3].value).toBe('2 of 4');
    expect(made.rows('late-stations')).toMatchObject([
      { name: names[2], lastReport: 'November 2024' },
      { name: 'Empty', lastReport: null },
    ]);
  });

  it('has shares that sum to 100 for each district, now and 1, 3 and 12 months earlier', () => {
    const rows = made.rows('district-classes');
    expect(rows).toHaveLength(16);
    expect(rows.slice(0, 4).map(({ month }) => month)).toEqual([
      'December 2024',
      'November 2024',
      'September 2024',
      'December 2023',
    ]);
    for (const cells of rows) {
      const shares = Object.entries(cells).filter(([key]) => /^(class|drySeason|noData)/.test(key));
      expect(shares.reduce((sum, [, share]) => sum + share, 0)).toBeCloseTo(100, 3);
    }
  });

  it('totals the water year from October, against the mean of all its like', () => {
    const autumns = series[0].values.filter((_, month) => month % 12 >= 9);
    const { fallen, normal } = againstNormal(made.waterYear.stations[0]);
    expect(fallen).toBe(210);
    expect(normal).toBeCloseTo(autumns.reduce((a, b) => a + b) / 20, 9);
    expect(made.waterYear.stations[2]).toBeNull();
  });

  it('rates only the drought that is under way', () => {
    const [worst, ...others] = made.worst;
    expect(others).toEqual([]);
    expect(worst).toMatchObject({
      station: { name: names[0] },
      drought: { duration: 1 },
      recovery: { months: 6 },
    });
    expect(worst.rating.and).toBeGreaterThan(worst.station.meanInterarrivalYears);
  });

  it('names the districts of which half has just become dry', () => {
    const { districts } = made.analysis.result.region;
    const dry = districts.filter(({ weights }) => weights[0] >= 0.5).map(({ name }) => name);
    expect(dry.length).toBeGreaterThan(0);
    expect(enteredClasses(made.analysis)['Severely dry']).toEqual(dry);
  });

  it('keeps names as text in maps, CSV and GeoJSON', () => {
    const svg = figureToSvg(made.blocks[0]);
    expect(svg).toContain('&lt;script&gt;');
    expect(svg).not.toContain('<script');
    const [csv, , points] = dataFiles(made.analysis, made.waterYear, made.worst);
    expect(csv.content).toContain(",'=1+1,");
    expect(JSON.parse(points.content).features.map(({ properties }) => properties.name)).toEqual(
      names,
    );
  });
});

describe("a bulletin's period", () => {
  it('is out of date first of all if most stations lack it, and alerts nobody', () => {
    const series = gauges();
    for (const { values } of series.slice(1)) values.fill(NaN, -2);
    const { analysis, warnings, presentation } = make(series);
    expect(warnings[0].message).toMatch(/not reported for December 2024.*is for October 2024/);
    expect(presentation.findings[0]).toMatch(/^In October 2024/);
    expect(enteredClasses(analysis)).toEqual({});
  });

  it('is changed by late data, and not by later data', () => {
    const keyWith = (place) => {
      const series = gauges();
      series[0].values[place] = NaN;
      return observationsKey(series, '2024-11', 'gregorian');
    };
    const before = observationsKey(gauges(), '2024-11', 'gregorian');
    expect(keyWith(239)).toBe(before);
    expect(keyWith(238)).not.toBe(before);
  });
});

it('maps SPEI only at the stations that have evapotranspiration of their own', () => {
  const series = gauges();
  series[1].station.name = `Lower ${names[0]}`;
  const et0 = { ...series[1], variable: 'et0', values: series[1].values.map(() => 40) };
  const { blocks, rows } = make([...series, et0], {
    options: parseBulletinOptions({ index: 'spei' }),
  });
  expect(blocks.slice(0, 3).map(({ id }) => id)).toEqual([
    'map-jdiGaussian',
    'map-spei3',
    'map-spei12',
  ]);
  expect(rows('late-stations').map(({ name }) => name)).toEqual([names[0], names[2], 'Empty']);
});

it.each([
  ['NO_RAIN', () => []],
  ['NO_POSITIONS', () => gauges().slice(0, 1)],
  ['RECORD_TOO_SHORT', () => gauges().map((series) => ({ ...series, start: '2030-01' }))],
])('refuses a region with %s', (code, series) => {
  expect(() => analyseRegion(request(series()))).toThrow(expect.objectContaining({ code }));
});

it('joins the features of one name into one district', () => {
  const text = syntheticOutline().replace('North-west', 'North-east');
  const { districts } = readRegionOutline({ text, stations: [] });
  expect(districts.map(({ polygons }) => polygons.length)).toEqual([2, 1, 1]);
});
