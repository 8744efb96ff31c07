import { describe, expect, it } from '@jest/globals';
import { aggregateSeries, findGaps, floodsByMonth, prepareFlowRecord } from '@qanat/hydro';
import { kendallTau } from '@qanat/stats';
import { floodEventsStudy, runStudy, studies } from '@qanat/studies';
import { expectClose } from '@qanat/testing';
import { createSampleProject, seriesToCsv, syntheticRiver } from './index.js';

describe('the sample project', () => {
  const project = createSampleProject();
  const [river] = project.series;

  it('says that it is synthetic in every name', () => {
    const { name, description, stations, series, tables, runs } = project;
    const names = [...stations, ...series, ...tables].map((item) => item.name);
    for (const text of [name, description, ...names, ...runs.map(({ title }) => title)]) {
      expect(text).toMatch(/synthetic/i);
    }
  });

  it('shows every study', () => {
    const shown = new Set(project.runs.map(({ study }) => study));
    expect(shown).toEqual(new Set(studies.map(({ name }) => name)));
  });

  it('has runs that each name one of its series or tables', () => {
    const held = [...project.series, ...project.tables];
    for (const name of project.runs.flatMap(({ inputs }) => Object.values(inputs).flat())) {
      expect(held.filter((input) => input.name === name)).toHaveLength(1);
    }
  });

  it('has a river with gaps, winter floods, and peaks tied to volumes', async () => {
    const { events } = (await runStudy(floodEventsStudy, { record: [river] })).result;
    const trait = (key: 'peak' | 'volume') => Float64Array.from(events, (event) => event[key]);
    const peaks = trait('peak').sort();
    const [january, february, , , , , , august, september] = floodsByMonth(
      prepareFlowRecord(river),
    );
    expect(events).toHaveLength(50);
    expect(findGaps(river)).toHaveLength(4);
    expect(january + february).toBeGreaterThan(10 * (august + september));
    expect(peaks[49]).toBeGreaterThan(3 * peaks[25]);
    expectClose(kendallTau(trait('peak'), trait('volume')), 0.6, { absolute: 0.05 });
  });
});

describe('a synthetic river', () => {
  it('depends on its seed alone', () => {
    const valuesOf = (seed: number) => syntheticRiver({ years: 1, seed }).values;
    expect(valuesOf(1)).toEqual(valuesOf(1));
    expect(valuesOf(1)).not.toEqual(valuesOf(2));
  });

  it('is the same river by the hour and by the day', () => {
    const { series } = aggregateSeries(syntheticRiver({ years: 1, step: 'hour' }), 'day');
    const daily = syntheticRiver({ years: 1 });
    expect([series.start, series.values.length]).toEqual([daily.start, 366]);
    // Each is rounded to three digits.
    daily.values.forEach((flow, day) => expectClose(series.values[day], flow, { relative: 0.01 }));
  });

  it('goes to CSV with empty cells for its gaps', () => {
    const river = { ...syntheticRiver({ years: 1 }), values: Float64Array.of(1.5, NaN, 0) };
    expect(seriesToCsv([river, { ...river, name: 'Weir, "old"', unit: null }])).toBe(
      'date,Synthetic river (m³/s),"Weir, ""old"""\n' +
        '2023-10-01,1.5,1.5\n2023-10-02,,\n2023-10-03,0,0\n',
    );
  });
});
