import { describe, expect, it } from '@jest/globals';
import { staticBlocks } from '@qanat/figures';
import { createRandom, shuffle } from '@qanat/stats';
import { expectClose } from '@qanat/testing';
import fc from 'fast-check';
import {
  droughtSlicer,
  fitDroughtModels,
  interarrivalRemark,
  pairRatings,
  presentDroughtModels,
  rateOngoingDrought,
  summariseDroughtModels,
  tripleRatings,
} from './index.js';

const { ceil, exp, log, sqrt } = Math;

/** Geometric durations and breaks, with a deficit that grows faster than the duration. */
function droughts(count, seed) {
  const random = createRandom(seed);
  const months = () => ceil(-3.5 * log(random.uniform()));
  return Array.from({ length: count }, (_, i) => {
    const duration = months();
    const severity = 0.5 * duration ** 1.2 * exp(0.4 * random.normal());
    return {
      start: `${1900 + i}-01`,
      severity,
      duration,
      interarrival: duration + months(),
      complete: true,
    };
  });
}

const inputOf = (events, rest = {}) => ({
  events,
  meanInterarrivalYears: 0.7,
  seed: 1,
  bootstrap: 0,
  ...rest,
});
const byKind = (ratings) => Object.fromEntries(ratings.map((rating) => [rating.kind, rating]));

const events = droughts(80, 1);
const ongoing = { severity: 8, duration: 9 };
const { models } = fitDroughtModels(inputOf(events, { ongoing }));

describe('the joint models of droughts', () => {
  it('give the chances of the process that made the record', () => {
    const truth = droughts(20_000, 2);
    const [two, three] = [
      pairRatings(models, { severity: 3, duration: 5 }),
      tripleRatings(models, [3, 5, 10]),
    ].map(byKind);
    const long = (event) => event.duration >= 5;
    const both = (event) => event.severity >= 3 && long(event);
    const cases = [
      [two.duration, long],
      [two.and, both],
      [two.or, (event) => event.severity >= 3 || long(event)],
      [three.and, (event) => both(event) && event.interarrival >= 10],
    ];
    for (const [{ chance, period, name }, happens] of cases) {
      const expected = truth.filter(happens).length / truth.length;
      const absolute = 2.5 * sqrt((expected * (1 - expected)) / events.length);
      expectClose(chance, expected, { absolute, label: name });
      expectClose(period, 0.7 / chance, { relative: 1e-12 });
    }
  });

  it('count a drought of exactly d months as lasting at least d', () => {
    const chance = (duration) =>
      byKind(pairRatings(models, { severity: 1, duration })).duration.chance;
    expectClose(chance(1), 1, { absolute: 1e-12 });
    const observed = events.filter(({ duration }) => duration >= 2).length / events.length;
    expectClose(chance(2), observed, { absolute: 0.03 });
  });

  it('keep the kinds of return period in order, and rising with the drought', () => {
    const months = fc.integer({ min: 1, max: 25 });
    const check = (severity, duration, interarrival) => {
      const two = byKind(pairRatings(models, { severity, duration }));
      const three = byKind(tripleRatings(models, [severity, duration, interarrival]));
      const worse = byKind(pairRatings(models, { severity: severity + 1, duration: duration + 1 }));
      const chains = [
        [two.or, two.severity, two.and, two.givenDuration],
        [two.or, two.duration, two.and, worse.and],
        [two.or, two.kendall, worse.kendall],
        [three.or, three.interarrival, three.and, three.givenBoth],
        [three.or, three.kendall, three.and],
      ];
      for (const chain of chains) {
        const periods = chain.map(({ period }) => period ?? Infinity);
        periods
          .slice(1)
          .forEach((period, i) => expect(period * (1 + 1e-9)).toBeGreaterThanOrEqual(periods[i]));
      }
    };
    fc.assert(fc.property(months, months, months, check), { seed: 1, numRuns: 5 });
  });

  it('hang on neither the order of the rows, nor the seed, nor incomplete droughts', () => {
    const cut = {
      start: '2000-01',
      severity: 99,
      duration: 70,
      interarrival: null,
      complete: false,
    };
    const shuffled = shuffle([...events, cut], createRandom(3));
    expect(fitDroughtModels(inputOf(shuffled, { ongoing, seed: 9 })).models).toEqual(models);
  });

  it('rate the drought under way alike in the quick way, with an interval around it', () => {
    const { rating } = rateOngoingDrought(inputOf(events, { ongoing, bootstrap: 30 }));
    expect({ ...rating, interval: null }).toEqual(models.ongoing);
    expect(rating.interval.lower).toBeLessThan(rating.and);
    expect(rating.interval.upper).toBeGreaterThan(rating.and);
    expect(summariseDroughtModels(models).ongoing.returnPeriod).toBe(rating.and);
  });

  it('rate a drought far beyond a short record, and say both', () => {
    const fitted = fitDroughtModels(
      inputOf(droughts(20, 4), { ongoing: { severity: 40, duration: 30 }, bootstrap: 20 }),
    );
    expect(fitted.models.ongoing.and).toBeGreaterThan(50);
    expect(fitted.models.margins.every(({ pValue }) => pValue > 0 && pValue <= 1)).toBe(true);
    expect(fitted.warnings.map(({ code }) => code)).toEqual(
      expect.arrayContaining(['FEW_DROUGHTS', 'DROUGHT_BEYOND_RECORD']),
    );
  });

  it('pass over a distribution whose tail holds far more deficit than the record', () => {
    const deficit = (event, i) => event.severity * (event.duration === 1 ? ((i % 7) + 1) / 20 : 1);
    const skewed = events
      .slice(0, 40)
      .map((event, i) => ({ ...event, severity: deficit(event, i) }));
    const { ranking } = fitDroughtModels(inputOf(skewed)).models.margins[0];
    expect(ranking[0].reason).toBeUndefined();
    expect(ranking.find(({ distribution }) => distribution === 'log-logistic3').reason).toMatch(
      /too heavy/,
    );
  });

  it.each([
    ['no droughts', [], /0 complete droughts; a joint model needs 15/],
    ['too few', events.slice(0, 14), /14 complete droughts; a joint model needs 15/],
    ['gaps', events.map((event) => ({ ...event, interarrival: null })), /known inter-arrival time/],
    ['one duration', events.map((event) => ({ ...event, duration: 1 })), /values of duration/],
    [
      'a fixed intensity',
      events.map((event) => ({ ...event, severity: event.duration })),
      /same order/,
    ],
  ])('give a reason for %s', (_, given, reason) => {
    expect(fitDroughtModels(inputOf(given))).toMatchObject({
      models: null,
      reason: expect.stringMatching(reason),
    });
  });
});

describe('their presentation', () => {
  it('has slices that rise in all three variables and follow the record', () => {
    const { chart } = droughtSlicer(models);
    const [soon, late] = [6, 12].map((months) => chart(months).layers[0].values);
    late.forEach((row, d) => {
      expect(row).toEqual(row.toSorted((a, b) => a - b));
      expect(row.every((p, s) => p >= soon[d][s] && p >= (late[d - 1]?.[s] ?? 0))).toBe(true);
    });
    const observed = events.filter(
      ({ duration, interarrival }) => duration <= 4 && interarrival <= 12,
    );
    expectClose(late[3].at(-1), observed.length / events.length, { absolute: 0.06 });
  });

  it('gives files every chart and ranking, with no endless number', () => {
    const blocks = staticBlocks({ sections: presentDroughtModels(models) });
    const ids = blocks.flatMap(({ id }) => id ?? []);
    expect(ids).toEqual(
      expect.arrayContaining(['contours-and', 'drought-return-periods', 'drought-copulas']),
    );
    expect(new Set(ids).size).toBe(ids.length);
    JSON.stringify(blocks, (key, value) => {
      if (typeof value === 'number' && !Number.isFinite(value))
        throw new Error(`${key} is ${value}`);
      return value;
    });
  });

  it('says when the duration already implies the inter-arrival time', () => {
    expect(interarrivalRemark(10, 11)).toMatch(/at least 11/);
    expect(interarrivalRemark(10, 12)).toBeNull();
  });
});
