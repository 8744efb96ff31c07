import { describe, expect, it } from '@jest/globals';
import { indexAt, parseTime, type Series } from '@qanat/hydro';
import { syntheticRiver } from '@qanat/sample-data';
import { describeWith, expectClose, readSharedColumns } from '@qanat/testing';
import { parseOptions, runStudy } from '../study/index.js';
import {
  findFloods,
  floodEventsStudy,
  floodProducts,
  hydrographChart,
  largestFirst,
  presentFloods,
} from './index.js';

const river = syntheticRiver({ years: 20, seed: 3 });

function find(series: Series, options = {}, minimumEvents?: number) {
  const outcome = findFloods(series, parseOptions(floodEventsStudy, options), { minimumEvents });
  return { ...outcome, ...outcome.result, codes: outcome.warnings.map(({ code }) => code) };
}

/** The river with every day from `first` to `last` set to `value`. */
function altered(first: string, last: string, value: number): Series {
  const [from, to] = [first, last].map((day) => indexAt(river, parseTime(day)));
  return { ...river, values: river.values.slice().fill(value, from, to + 1) };
}

describe('the flood events study', () => {
  it('gives one flood a water year as plain JSON', async () => {
    const report = await runStudy(floodEventsStudy, { record: [river] });
    expect(JSON.parse(JSON.stringify(report))).toEqual(report);
    expect(report.warnings).toEqual([]);
    expect(report.result).toMatchObject({ method: 'annual-maxima', meanInterarrivalYears: 1 });
    expect(report.result.events.map(({ waterYear }) => waterYear)).toEqual(
      Array.from({ length: 20 }, (_, i) => 2004 + i),
    );
    expect(floodEventsStudy.present(report).findings[0]).toBe(
      '20 floods in 20 years of record: the largest of each water year from October.',
    );
  });

  it('finds the same floods again from the threshold that a rate gave', () => {
    const byRate = find(river, { perYear: 3 });
    expect(byRate.events).toHaveLength(60);
    expectClose(byRate.meanInterarrivalYears, 1 / 3, { relative: 1e-12 });
    expect(find(river, { threshold: byRate.threshold }).result).toEqual(byRate.result);
  });

  it('leaves gaps out of the time between floods', () => {
    const { events, meanInterarrivalYears } = find(altered('2008-10-01', '2012-09-30', NaN), {
      threshold: 150,
    });
    expectClose(meanInterarrivalYears * events.length, 16, { relative: 1e-12 });
  });

  it('counts a dry year in the time between floods', () => {
    const found = find(altered('2010-09-01', '2011-09-30', 0));
    expect(found.leftOutYears).toEqual([{ waterYear: 2010, missing: 0, reason: 'no-flood' }]);
    expect(found.meanInterarrivalYears).toBe(20 / 19);
    expect(found.codes).toEqual(['YEARS_WITHOUT_FLOOD']);
  });

  it('names the stored floods by how they were chosen', () => {
    const nameOf = (options) =>
      floodProducts(find(river, options).result, 'record').events[0].table.name;
    expect(nameOf({})).toBe(`Annual floods of ${river.name}`);
    expect(nameOf({ threshold: 150 })).toBe(`Floods of ${river.name} above 150 m³/s`);
  });

  it('keeps a flood cut by a gap, and excludes it from fits', () => {
    const [largest] = largestFirst(find(river).events);
    const found = find(altered(largest.end, largest.end, NaN));
    expect(found.codes).toEqual(['INCOMPLETE_FLOODS', 'LARGEST_FLOOD_LEFT_OUT']);
    const [stored] = floodProducts(found.result, 'record').events ?? [];
    expect(stored.table.columns.map(({ name, unit }) => `${name} ${unit}`)).toEqual([
      'peak m³/s',
      'volume million m³',
      'baseTime hours',
      'timeToPeak hours',
    ]);
    expect(stored.table.starts?.filter((_, i) => stored.exclusions[i])).toEqual([largest.start]);
  });

  it('names a calmer month when the water year starts in the flood season', () => {
    const { warnings } = find(river, { waterYearStart: 2 });
    expect(warnings.find(({ code }) => code === 'WATER_YEAR_IN_FLOOD_SEASON')?.message).toMatch(
      /starts in February.*Start it in (August|September|October)/,
    );
  });

  it.each([
    ['UNIT_ASSUMED', { ...river, variable: null, unit: null }, {}],
    ['THRESHOLD_TOO_LOW', river, { threshold: 0 }],
    ['FEWER_FLOODS_THAN_ASKED', river, { perYear: 12, separation: 60 }],
    ['YEARS_LEFT_OUT', altered('2010-06-01', '2010-08-01', NaN), {}],
    ['STEP_HIDES_PEAKS', { ...river, values: river.values.map((_, i) => (i % 99 ? 1 : i)) }, {}],
  ])('warns of %s', (code, series, options) => {
    expect(find(series, options).codes).toContain(code);
  });

  it.each([
    [
      /negative flow of -3 on 2010-06-01, the first of 2/,
      altered('2010-06-01', '2010-06-02', -3),
      {},
    ],
    [/is monthly, too coarse/, { ...river, step: 'month' as const, start: '2000-01' }, {}],
    [/Every value of .* is 7/, altered('2004-10-01', '2030', 7), {}],
    [/has no values/, altered('2004-10-01', '2030', NaN), {}],
    [/no water year from October/, altered('2005-06-01', '2030', NaN), {}],
    [/both given/, river, { perYear: 2, threshold: 100 }],
    [/exceeds 9,000 m³\/s: its highest is \d/, river, { threshold: 9000 }],
    [/at most 12/, river, { waterYearStart: 13 }],
  ])('refuses bad input with %s', (message, series, options) => {
    expect(() => find(series, options)).toThrow(message);
  });
});

describe('a short record', () => {
  const short = syntheticRiver({ years: 5, seed: 3, step: 'hour' });

  it('switches to peaks over a threshold when a fit needs more floods', () => {
    const found = find(short, {}, 10);
    expect(found.method).toBe('peaks-over-threshold');
    expect(found.events).toHaveLength(30);
    expect(found.codes).toEqual(['SWITCHED_TO_THRESHOLD']);
  });

  it('does not switch unasked, or against a choice', () => {
    expect(find(short).events).toHaveLength(5);
    expect(find(short, { perYear: 1 }, 10).events).toHaveLength(5);
  });

  it('keeps the start, peak and end of each thinned hydrograph', () => {
    for (const event of find(short, { perYear: 4 }).events) {
      const { hours, discharge, baseflow } = event.hydrograph;
      const inside = hours.filter((_, i) => baseflow[i] !== null);
      expect(hours.length).toBeLessThan(170);
      expect(hours[0]).toBeLessThan(0);
      expect([inside[0], inside.at(-1)]).toEqual([0, event.baseTime]);
      expect(discharge[hours.indexOf(event.timeToPeak)]).toBe(event.peak);
    }
  });
});

describe('the section on floods', () => {
  it('offers every flood to the page and the four highest to print', () => {
    const { result, events } = find(river);
    expect(presentFloods(result).blocks).toContainEqual({
      kind: 'widget',
      name: 'flood-hydrographs',
      data: { events },
      fallback: largestFirst(events).slice(0, 4).map(hydrographChart),
    });
  });
});

describeWith('shared', 'real rivers', () => {
  it.each([
    ['choptank-greensboro', 'day', 32],
    ['platte-brady', 'day', 52],
    ['cauquenes-el-arrayan', 'day', 34],
    ['karamea-gorge-hourly', 'hour', 30],
  ] as const)('%s gives floods that a fit can use', (name, step, count) => {
    const { labels, columns } = readSharedColumns(`data/flow/${name}.csv`);
    const { events } = find(
      { ...river, step, start: labels[0], values: columns.discharge },
      {},
      10,
    );
    expect(events).toHaveLength(count);
    events.slice(1).forEach(({ start }, i) => expect(start >= events[i].end).toBe(true));
    for (const { peak, volume, baseTime, timeToPeak } of events.filter((e) => e.complete)) {
      // A triangle fills half of the box of its peak and base time; a sharp flood fills less.
      const filled = (volume * 1e6) / (peak * baseTime * 3600);
      expect(filled).toBeGreaterThan(0.1);
      expect(filled).toBeLessThan(0.7);
      expect(timeToPeak > 0 && timeToPeak < baseTime).toBe(true);
    }
  });
});
