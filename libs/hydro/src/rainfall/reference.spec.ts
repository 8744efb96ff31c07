import { beforeAll, expect, it } from '@jest/globals';
import { mean } from '@qanat/stats';
import { describeWith, expectClose, readReference } from '@qanat/testing';
import { fitRainModel } from './fit-model.js';
import { matchOccurrence, rankedAmountCorrelations } from './latent-correlation.js';
import { agreements, gaugePairs, occurrenceCorrelation, yuleQ } from './pair-statistics.js';
import { describeRain } from './statistics.js';
import { addTallies, tallyGauges } from './tallies.js';
import { compareWith, EXTENDED, PUBLISHED, trentino } from './testing/networks.js';
import { blocksOfSlot } from './timeline.js';

describeWith('shared', 'the generator on the Trentino network', () => {
  let reference, names, record, published, complete;
  beforeAll(() => {
    reference = readReference('generator.json');
    ({ names, record } = trentino());
    published = fitRainModel(record, PUBLISHED);
    complete = record.gauges.flatMap((rain, gauge) => (rain.some(Number.isNaN) ? [] : [gauge]));
  });

  it("has the counts and parameters of SciPy's", () => {
    const tallies = tallyGauges(record);
    for (const [name, months] of Object.entries(reference.stationParameters)) {
      const gauge = names.indexOf(name);
      for (const { month, n00, n01, n10, n11, wetDays, meanWetAmount, ...rest } of months) {
        expect(addTallies(tallies[gauge][month - 1])).toMatchObject({
          n00,
          n01,
          n10,
          n11,
          wetDays,
        });
        const fitted = published.model.gauges[gauge][month - 1];
        const found = { ...fitted, scale: fitted.mean / fitted.shape };
        for (const [key, value] of Object.entries({ ...rest, mean: meanWetAmount })) {
          expectClose(found[key], value, { relative: 1e-9, label: `${name} ${month} ${key}` });
        }
      }
    }
  });

  it('has its correlations between pairs', () => {
    for (const expected of reference.pairs) {
      const gauges = [expected.a, expected.b].map((name) => names.indexOf(name));
      const two = { ...record, gauges: gauges.map((gauge) => record.gauges[gauge]) };
      const blocks = blocksOfSlot(record.timeline, expected.month - 1);
      const [counts] = agreements(two, blocks);
      const [a, b] = gauges.map((gauge) => published.model.gauges[gauge][expected.month - 1]);
      expect(Object.values(counts)).toEqual([
        expected.dryDry,
        expected.dryWet,
        expected.wetDry,
        expected.wetWet,
      ]);
      expectClose(occurrenceCorrelation(counts), expected.occurrenceCorrelation, {
        absolute: 1e-9,
      });
      expectClose(yuleQ(counts), expected.yuleQ, { absolute: 1e-9 });
      expectClose(rankedAmountCorrelations(two, blocks)[0], expected.amountLatent, {
        absolute: 1e-9,
      });
      // The solver stops within 1e-5.
      expectClose(matchOccurrence(a, b, occurrenceCorrelation(counts)), expected.exactLatent, {
        absolute: 1e-5,
      });
    }
  });

  it('repairs the matrices as far', () => {
    const repairs = published.repairs.map(({ occurrence }) => occurrence);
    const { smallestEigenvalue, maxChange } = reference.wilks.yule.repair;
    expectClose(Math.min(...repairs.map((one) => one.smallestEigenvalue)), smallestEigenvalue, {
      absolute: 1e-4,
    });
    expectClose(Math.max(...repairs.map((one) => one.maxChange)), maxChange, { absolute: 1e-4 });
  });

  it('describes the record alike', () => {
    const { observed } = reference;
    const found = describeRain(record);
    const expected = {
      wetDayShare: observed.wetDayShare,
      annualMean: observed.meanAnnualTotal,
      monthlySpread: observed.meanMonthlySd,
      annualSpread: observed.meanAnnualSd,
      heavyDay: observed.meanQ999,
      meanDrySpell: observed.meanDrySpell,
      dayToDayCorrelation: observed.lag1Correlation,
      occurrenceCorrelation: observed.meanOccurrenceCorrelation,
      dailyCorrelation: observed.meanDailyCorrelation,
    };
    for (const [label, value] of Object.entries(expected))
      expectClose(mean(found[label]), value, { relative: 1e-7, label });
    expect(found.longestDrySpell).toEqual(observed.longestDrySpells);

    const unbroken = describeRain({
      ...record,
      gauges: complete.map((gauge) => record.gauges[gauge]),
    });
    expectClose(unbroken.dryEverywhere[0], observed.allDryShare, { relative: 1e-7 });
    expectClose(unbroken.wetEverywhere[0], observed.allWetShare, { relative: 1e-7 });
  });

  it("shows the published model's faults as the NumPy generator does", () => {
    const { ratios, sdOfRatioBetweenReplicates, meanDailyCorrelation, occurrenceCorrelation } =
      reference.wilks.yule;
    const { ratio, simulated } = compareWith(record, published.model, 10);
    const names = {
      monthlySpread: 'monthlySd',
      annualSpread: 'annualSd',
      heavyDay: 'q999',
      longestDrySpell: 'longestDrySpell',
    };
    // Three standard errors of the difference between means of 10 and of 20 replicates.
    for (const [label, theirs] of Object.entries(names)) {
      const absolute = 3 * sdOfRatioBetweenReplicates[theirs] * Math.sqrt(1 / 10 + 1 / 20);
      expectClose(ratio(label), ratios[theirs], { absolute, label });
    }
    expectClose(mean(simulated('dailyCorrelation')), meanDailyCorrelation, { absolute: 0.01 });
    expectClose(mean(simulated('occurrenceCorrelation')), occurrenceCorrelation.mean, {
      absolute: 0.01,
    });
  });

  it('cures them in the extended model, on the complete gauges', () => {
    const { ratio } = compareWith(record, fitRainModel(record, EXTENDED).model, 20);
    const pairs = gaugePairs(names.length).flatMap((pair, index) =>
      pair.every((gauge) => complete.includes(gauge)) ? [index] : [],
    );
    const tolerances = {
      wetDayShare: 0.03,
      annualMean: 0.03,
      monthlySpread: 0.08,
      heavyDay: 0.08,
      annualSpread: 0.1,
      longestDrySpell: 0.2,
    };
    for (const [label, absolute] of Object.entries(tolerances))
      expectClose(ratio(label, complete), 1, { absolute, label });
    expectClose(ratio('occurrenceCorrelation', pairs), 1, { absolute: 0.04 });
    expectClose(ratio('dailyCorrelation', pairs), 1, { absolute: 0.08 });
  });
});
