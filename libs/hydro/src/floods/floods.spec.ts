import { describe, expect, it } from '@jest/globals';
import { expectClose } from '@qanat/testing';
import fc from 'fast-check';
import { DAY, HOUR, timeLabel, type Series } from '../series/index.js';
import { makeSeries, repeated } from '../testing/make-series.js';
import { independentPeaks } from './independent-peaks.js';
import {
  annualPeaks,
  baseflowIndex,
  baseflowMethods,
  calmerYearStart,
  lyneHollick,
  measureFloods,
  peaksOver,
  prepareFlowRecord,
  thresholdForRate,
  type BaseflowMethod,
} from './index.js';

const calm = repeated(10, 60);
const triangle = [60, 110, 85, 60, 35];

function floodsOver(threshold: number, series: Series, method?: BaseflowMethod) {
  const record = prepareFlowRecord(series);
  return measureFloods(record, peaksOver(record, threshold), method);
}

describe('the Lyne–Hollick filter', () => {
  it('matches three passes worked by hand', () => {
    // α = 1/2 gives 4 6 4 4, then backward 4 4.5 4 4, then 4 4.125 4 4.
    expect([...lyneHollick(Float64Array.of(4, 12, 4, 4), DAY, 0.5)]).toEqual([4, 4.125, 4, 4]);
  });

  it('filters each side of a missing flow on its own', () => {
    const flow = Float64Array.of(4, 12, 4, 4, NaN, 4, 12, 4, 4);
    expect([...lyneHollick(flow, DAY, 0.5)]).toEqual([4, 4.125, 4, 4, NaN, 4, 4.125, 4, 4]);
  });

  it('finds the same baseflow in a river gauged daily and hourly', () => {
    const indexAtStep = (perDay: number) => {
      const flow = Float64Array.from({ length: 400 * perDay }, (_, i) =>
        Math.exp(2 * Math.sin((2 * Math.PI * i) / (40 * perDay))),
      );
      return baseflowIndex(flow, lyneHollick(flow, DAY / perDay));
    };
    expectClose(indexAtStep(DAY / HOUR), indexAtStep(1), { relative: 0.01 });
  });
});

describe('independent peaks', () => {
  const peaksOf = (flow: number[], separation: number) =>
    independentPeaks(Float64Array.from(flow), separation);

  it('need the flow between them to fall below 75% of the smaller', () => {
    expect(peaksOf([1, 100, 59, 80, 1], 2)).toEqual([1, 3]);
    expect(peaksOf([1, 100, 60, 80, 1], 2)).toEqual([1]);
  });

  it('need the separation between them', () => {
    expect(peaksOf([1, 80, 1, 1, 100, 1], 3)).toEqual([1, 4]);
    expect(peaksOf([1, 80, 1, 1, 100, 1], 4)).toEqual([4]);
  });

  it('take the first of equal flows', () => {
    expect(peaksOf([1, 9, 9, 8, 9, 1], 1)).toEqual([1]);
  });

  it('do not include the shoulder of a peak that came too soon', () => {
    expect(peaksOf([1, 100, 1, 90, 68, 70, 1], 3)).toEqual([1]);
  });

  it('are parted by a long gap and not by a short one', () => {
    expect(peaksOf([1, 100, 95, NaN, 85, 90, 1], 3)).toEqual([1]);
    expect(peaksOf([1, 100, 95, NaN, NaN, NaN, 85, 90, 1], 3)).toEqual([1, 7]);
  });

  it('give a threshold for a rate that counts observed years alone', () => {
    const year = (peak: number) => [...repeated(1, 100), peak, ...repeated(1, 264)];
    const record = prepareFlowRecord(
      makeSeries([...year(50), ...year(20), ...repeated(NaN, 730), ...year(40), ...year(30)]),
    );
    expect(thresholdForRate(record, 0.5)).toBe(30);
    expect(peaksOver(record, 30)).toHaveLength(2);
  });
});

describe('a flood', () => {
  it('has the traits of its triangle above a straight line', () => {
    const [flood] = floodsOver(20, makeSeries([...calm, ...triangle, ...calm]), 'straight-line');
    expect(flood).toMatchObject({ peak: 110, baseTime: 144, timeToPeak: 48, complete: true });
    // ½ × 100 m³/s × 6 days.
    expectClose(flood.volume, 25.92, { relative: 1e-12 });
  });

  it('has a volume in proportion to the step', () => {
    const hourly = makeSeries([...calm, ...triangle, ...calm], {
      step: 'hour',
      start: '2000-01-01T00:00',
    });
    const [flood] = floodsOver(20, hourly, 'straight-line');
    expect(flood).toMatchObject({ baseTime: 6, timeToPeak: 2 });
    expectClose(flood.volume, 1.08, { relative: 1e-12 });
  });

  it('ends when a twentieth of its direct runoff is left', () => {
    const recession = Array.from({ length: 40 }, (_, day) => 1000 / 2 ** day);
    const [flood] = floodsOver(20, makeSeries([...repeated(0, 9), ...recession]));
    expect(flood.limits).toEqual({ start: 8, peak: 9, end: 14 });
  });

  it('does not start with a slow creep before its rise', () => {
    const [flood] = floodsOver(20, makeSeries([...calm, 10.1, 10.2, 10.3, ...triangle, ...calm]));
    expect(flood.timeToPeak).toBe(48);
  });

  it('keeps a second crest after a shallow dip, and not after a deep one', () => {
    const endWith = (dip: number) =>
      floodsOver(20, makeSeries([...calm, 110, dip, 80, ...calm]))[0].limits.end;
    expect([endWith(50), endWith(25)]).toEqual([63, 61]);
  });

  it('never takes in a crest higher than its own', () => {
    const flow = [...calm, 200, 10, 10, 150, 100, 70, 60, 80, 100, 40, ...calm];
    expect(floodsOver(20, makeSeries(flow))[1].limits).toMatchObject({ start: 66, peak: 68 });
  });

  it('is incomplete if it touches a gap or an end of the record', () => {
    const cut = [60, 110, 85, NaN, 35];
    const flow = [...triangle, ...calm, ...cut, ...calm, NaN, 10, 10, 10, ...triangle, ...calm, 90];
    const floods = floodsOver(50, makeSeries(flow));
    expect(floods.map(({ complete }) => complete)).toEqual([false, false, true, false]);
    expect(floods.map(({ volume }) => volume)).not.toContain(NaN);
  });
});

describe('annual floods', () => {
  function annualDays(flow: number[]) {
    const record = prepareFlowRecord(makeSeries(flow));
    const found = annualPeaks(record, 10);
    return { ...found, days: found.peaks.map((peak) => timeLabel(record.series, peak)) };
  }

  it.each([
    ['its recession', [110, 100, 60, 35]],
    ['a second crest', [110, 50, 90, 35]],
  ])('never count one flood for two years through %s', (_, turn) => {
    const flow = [...repeated(10, 364), ...turn, ...repeated(10, 362)];
    flow[500] = 30;
    expect(annualDays(flow)).toMatchObject({
      days: ['2001-09-30', '2002-02-13'],
      carriedOver: [2001],
    });
  });

  it('give a flood that is rising at the turn to the year of its peak', () => {
    const flow = [...repeated(10, 364), ...triangle, ...repeated(10, 361)];
    flow[100] = 30;
    expect(annualDays(flow).days).toEqual(['2001-01-09', '2001-10-01']);
  });

  it('are found in a steady river that never falls by a quarter', () => {
    const flow = repeated(100, 730);
    [flow[100], flow[500]] = [120, 110];
    expect(annualDays(flow).peaks).toEqual([100, 500]);
  });

  it('are absent from a year with a dry bed', () => {
    const flow = repeated(0, 730);
    flow[100] = 5;
    expect(annualDays(flow)).toMatchObject({ peaks: [100], floodless: [{ waterYear: 2001 }] });
  });

  it('suggest a calmer month only for a year that starts in the flood season', () => {
    const autumnFloods = [2, 1, 0, 0, 0, 0, 1, 4, 14, 20, 12, 6];
    expect(calmerYearStart(autumnFloods, 10)).toBe(5);
    expect(calmerYearStart(autumnFloods, 2)).toBeNull();
    expect(calmerYearStart(repeated(5, 12), 10)).toBeNull();
  });
});

describe('in any record', () => {
  const pulse = fc.oneof(
    { weight: 30, arbitrary: fc.constant(0) },
    { weight: 8, arbitrary: fc.nat(200) },
    { weight: 1, arbitrary: fc.constant(NaN) },
  );
  const records = fc
    .tuple(
      fc.array(pulse, { minLength: 700, maxLength: 1100 }),
      fc.constantFrom(0.2, 0.7, 0.95),
      fc.constantFrom(0, 3, 2000),
      fc.integer({ min: 1, max: 12 }),
    )
    .map(([pulses, recession, base, separationDays]) => {
      let store = 0;
      const flow = pulses.map((added) =>
        Number.isNaN(added) ? NaN : base + Math.round((store = recession * store + added)),
      );
      return prepareFlowRecord(makeSeries(flow), { separationDays });
    });
  const settings = { seed: 1, numRuns: 60 };

  it('baseflow lies between zero and the flow', () => {
    fc.assert(
      fc.property(records, ({ series, baseflow }) =>
        series.values.every((flow, i) =>
          Number.isNaN(flow) ? Number.isNaN(baseflow[i]) : baseflow[i] >= 0 && baseflow[i] <= flow,
        ),
      ),
      settings,
    );
  });

  it('neighbouring peaks are independent', () => {
    fc.assert(
      fc.property(records, ({ series: { values }, peaks, separation }) =>
        peaks.slice(1).every((peak, k) => {
          const level = 0.75 * Math.min(values[peak], values[peaks[k]]);
          const falls = values.subarray(peaks[k], peak).some((flow) => !(flow >= level));
          return falls && peak - peaks[k] >= separation;
        }),
      ),
      settings,
    );
  });

  it('floods do not overlap, top out at their peak and hold no more than the river carried', () => {
    fc.assert(
      fc.property(records, fc.constantFrom(...baseflowMethods), (record, method) => {
        for (const peaks of [record.peaks, annualPeaks(record, 10).peaks]) {
          const floods = measureFloods(record, peaks, method);
          const faulty = floods.filter(({ limits, peak, volume, complete }, k) => {
            const flow = record.series.values.subarray(limits.start, limits.end + 1);
            const carried = flow.reduce((sum, value) => sum + value) * 0.0864;
            const isWhole = limits.start < limits.peak && limits.peak < limits.end && volume > 0;
            return !(
              limits.start >= (floods[k - 1]?.limits.end ?? 0) &&
              Math.max(...flow) === peak &&
              volume >= 0 &&
              volume <= carried * (1 + 1e-12) &&
              (isWhole || !complete)
            );
          });
          expect(faulty).toEqual([]);
        }
      }),
      settings,
    );
  });

  it('a flood has the same traits under any threshold', () => {
    fc.assert(
      fc.property(records, (record) => {
        const threshold = thresholdForRate(record, 2);
        expect(measureFloods(record, peaksOver(record, threshold))).toEqual(
          measureFloods(record, record.peaks).filter(({ peak }) => peak > threshold),
        );
      }),
      settings,
    );
  });
});
