import { describe, expect, it } from '@jest/globals';
import { kendallTau } from '@qanat/stats';
import { describeWith, expectClose, readReference, sharedPath } from '@qanat/testing';
import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { hourlyRain, possibleStorm, separateStorms } from './index.js';

const rules = { dryGap: 7, wetAbove: 0, minDepth: 0 };
const dry = (hours: number) => Array(hours).fill(0);
const storms = (rain: number[], changes = {}) =>
  separateStorms(Float64Array.from(rain), { ...rules, ...changes });

describe('separateStorms', () => {
  it('parts storms at seven dry hours, and not at six', () => {
    expect(storms([...dry(7), 0.1, ...dry(6), 0.2, ...dry(7), 4, ...dry(7)])).toEqual([
      {
        first: 7,
        last: 14,
        depth: 0.3,
        maxIntensity: 0.2,
        wetHours: 2,
        dryHours: 6,
        complete: true,
      },
      { first: 22, last: 22, depth: 4, maxIntensity: 4, wetHours: 1, dryHours: 0, complete: true },
    ]);
  });

  it('marks a storm with a gap or an end of the record within seven hours', () => {
    const isComplete = (rain) => storms(rain)[0].complete;
    expect(isComplete([NaN, ...dry(7), 1, ...dry(7), NaN])).toBe(true);
    expect(isComplete([0, NaN, ...dry(6), 1, ...dry(7)])).toBe(false);
    expect(isComplete([...dry(7), 1, NaN, 1, ...dry(7)])).toBe(false);
    expect(isComplete([...dry(7), 1, ...dry(6)])).toBe(false);
  });

  it('counts drizzle in the depth but not in the wet hours, and drops light storms', () => {
    const rain = [0.1, 2, 0.1, 3, ...dry(8), 1];
    expect(storms(rain, { wetAbove: 0.1, minDepth: 5.1 })).toMatchObject([
      { first: 1, depth: 5.1, wetHours: 2, dryHours: 1 },
    ]);
  });

  it('loses no rain, and finds only storms that are possible', () => {
    const hour = fc.oneof(
      { weight: 4, arbitrary: fc.constant(0) },
      fc.nat(40).map((tips) => tips / 10),
    );
    const law = fc.property(fc.array(hour, { minLength: 50, maxLength: 200 }), (rain) => {
      const found = storms(rain);
      const total = (values) => values.reduce((sum, value) => sum + value, 0);
      expectClose(total(found.map(({ depth }) => depth)), total(rain), { absolute: 1e-9 });
      for (const storm of found) {
        expect(storm).toMatchObject(possibleStorm(storm, { dryGap: 7, lightestHour: 0.1 }));
      }
    });
    fc.assert(law, { seed: 1 });
  });
});

it('brings an impossible storm within its limits, and keeps its depth', () => {
  const limits = { dryGap: 7, lightestHour: 0.2 };
  const possible = (depth, maxIntensity, wetHours, dryHours) =>
    Object.values(possibleStorm({ depth, maxIntensity, wetHours, dryHours }, limits));
  expect(possible(5, 3, 1, 2)).toEqual([5, 5, 1, 0]);
  expect(possible(0.6, 2, 9, 30)).toEqual([0.6, 0.2, 3, 12]);
});

describe('hourlyRain', () => {
  const series = {
    kind: 'series',
    name: 'gauge',
    calendar: 'gregorian',
    start: '2001-05-01T09:30',
  };

  it('sums a finer record by clock hours, and leaves a broken hour missing', () => {
    const values = Float64Array.of(1, 0.1, 0.2, NaN, 4, 0, 0);
    const hourly = hourlyRain({ ...series, step: '30min', values });
    expect([hourly.start, ...hourly.values]).toEqual(['2001-05-01T09:00', NaN, 0.3, NaN, 0]);
  });

  it('refuses a daily record', () => {
    expect(() => hourlyRain({ ...series, step: 'day' })).toThrow('is a daily record');
  });
});

describeWith('shared', 'storms of real records', () => {
  it.each(['philadelphia-airport', 'climatol-anonymous'])('%s has the reference storms', (name) => {
    const { all, incompleteCount, completeWithDepthAtLeast10mm } =
      readReference('events.json').storms[name];
    const lines = readFileSync(sharedPath('data', 'hourly', `${name}.csv`), 'utf8')
      .trim()
      .split('\n');
    const rain = lines.slice(1).map((line) => parseFloat(line.split(',')[1]));
    const found = storms(rain);
    const trait = (key) => found.map((storm) => storm[key]);
    expect(found).toHaveLength(all.count);
    expect(found.filter(({ complete }) => !complete)).toHaveLength(incompleteCount);
    expect(storms(rain, { minDepth: 10 }).filter(({ complete }) => complete)).toHaveLength(
      completeWithDepthAtLeast10mm.count,
    );
    for (const [key, sum] of Object.entries(all.sums)) {
      expectClose(
        trait(key).reduce((a, b) => a + b),
        sum,
        { absolute: 1e-6 },
      );
    }
    for (const [pair, tau] of Object.entries(all.kendallTauB)) {
      expectClose(kendallTau(...pair.split('-').map(trait)), tau, { absolute: 1e-10 });
    }
  });
});
