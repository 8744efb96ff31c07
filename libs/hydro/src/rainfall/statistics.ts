import { mean, quantileOfSorted, sortedCopy } from '@qanat/stats';
import {
  heavyDay,
  known,
  meanOfKnown,
  monthlyValues,
  spellLengths,
  spreadOfKnown,
  yearlyValues,
} from './gauge-statistics.js';
import type { RainRecord } from './network.js';
import {
  dailyCorrelations,
  dayToDayCorrelation,
  occurrenceCorrelations,
} from './pair-statistics.js';
import { daysIn, sumOf, times } from './timeline.js';

const { max } = Math;

/** The lengths (days) at which spells are counted. */
export const spellSteps = {
  dry: [1, 2, 3, 5, 7, 10, 15, 20, 25, 30, 40, 50, 60, 80, 100, 130, 160, 200, 250, 300],
  wet: [1, 2, 3, 4, 5, 6, 7, 8, 10, 12, 15, 20, 25, 30],
};
/** The return periods (years) at which annual maxima are read. */
export const maximaPeriods = [1.25, 1.5, 2, 3, 5, 7, 10, 15, 20, 30, 50, 100];
export const STORM_DAYS = 3;

/** Each has a value for each gauge. A total with a missing day is left out. */
export const gaugeStatistics = [
  'wetDayShare',
  'annualMean',
  'monthlySpread',
  'annualSpread',
  'heavyDay',
  'longestDrySpell',
  'meanDrySpell',
  'meanWetSpell',
  'annualMaximum',
  'dayToDayCorrelation',
] as const;

/** Each has a value for each pair of gauges. */
export const pairStatistics = ['occurrenceCorrelation', 'dailyCorrelation'] as const;

/** Means over the gauges, for each slot, spell step or return period. */
export const curveStatistics = [
  'monthlyTotals',
  'monthlyWetDays',
  'monthlySpreads',
  'drySpells',
  'wetSpells',
  'dayMaxima',
  'stormMaxima',
] as const;

/** One value for the network, over the gauges that report at the time. */
export const networkStatistics = ['dryEverywhere', 'wetEverywhere', 'regionalSpread'] as const;

export type RainStatistic = (
  typeof gaugeStatistics | typeof pairStatistics | typeof curveStatistics | typeof networkStatistics
)[number];

/** NaN is a value that the record cannot give. */
export type RainStatistics = Record<RainStatistic, number[]>;

/** At Weibull plotting positions; NaN beyond the record's reach. */
function returnLevels(maxima: number[]): number[] {
  const sorted = sortedCopy(known(maxima));
  const n = sorted.length;
  return maximaPeriods.map((period) => {
    const rank = (n + 1) * (1 - 1 / period);
    return n < 2 || rank < 1 || rank > n ? NaN : quantileOfSorted(sorted, (rank - 1) / (n - 1));
  });
}

/** How many spells reach each of the `steps`. */
function countReaching(lengths: number[], steps: number[]): number[] {
  const counts = steps.map(() => 0);
  for (const length of lengths)
    for (let i = 0; i < steps.length && steps[i] <= length; i++) counts[i]++;
  return counts;
}

/** The largest total of `STORM_DAYS` days running in each year. */
function stormMaxima(rain: Float64Array, { timeline }: RainRecord): number[] {
  const maxima = times(timeline.years, () => 0);
  for (const { year, from, to } of timeline.blocks) {
    for (let day = max(from, STORM_DAYS - 1); day < to; day++) {
      let total = 0;
      for (let back = 0; back < STORM_DAYS; back++) total += rain[day - back];
      if (total > maxima[year]) maxima[year] = total;
    }
  }
  return maxima;
}

function describeGauge(rain: Float64Array, record: RainRecord) {
  const { totals, wetDays, maxima } = monthlyValues(rain, record);
  const { dry, wet } = spellLengths(rain, record.wetAbove);
  const [dryCount, wetCount] = [dry, wet].map((spells) => sumOf(spells, (length) => length));
  const years = ((dryCount + wetCount) * record.timeline.years) / daysIn(record.timeline.blocks);
  const annual = yearlyValues(totals);
  const annualMaxima = yearlyValues(maxima, max);
  const monthlySpreads = totals.map(spreadOfKnown);
  const storms = stormMaxima(rain, record).filter((_, year) => !Number.isNaN(annual[year]));
  return {
    totals,
    wetDayShare: wetCount / (dryCount + wetCount),
    annualMean: meanOfKnown(annual),
    monthlySpread: meanOfKnown(monthlySpreads),
    annualSpread: spreadOfKnown(annual),
    heavyDay: heavyDay(rain),
    longestDrySpell: dry.reduce((a, b) => max(a, b), 0),
    meanDrySpell: mean(dry),
    meanWetSpell: mean(wet),
    annualMaximum: meanOfKnown(annualMaxima),
    dayToDayCorrelation: dayToDayCorrelation(rain, record.timeline.blocks),
    monthlyTotals: totals.map(meanOfKnown),
    monthlyWetDays: wetDays.map(meanOfKnown),
    monthlySpreads,
    drySpells: countReaching(dry, spellSteps.dry).map((count) => count / years),
    wetSpells: countReaching(wet, spellSteps.wet).map((count) => count / years),
    dayMaxima: returnLevels(annualMaxima),
    stormMaxima: returnLevels(storms),
  };
}

/** The shares of days that are dry, and wet, at every gauge that reports; half of them must. */
function sharesEverywhere({ gauges, wetAbove, timeline }: RainRecord) {
  const [wet, dry] = times(2, () => new Uint16Array(timeline.days));
  for (const rain of gauges) {
    for (let day = 0; day < rain.length; day++) {
      if (rain[day] > wetAbove) wet[day]++;
      else if (rain[day] <= wetAbove) dry[day]++;
    }
  }
  let [days, allDry, allWet] = [0, 0, 0];
  for (let day = 0; day < timeline.days; day++) {
    if (2 * (wet[day] + dry[day]) < gauges.length) continue;
    days++;
    if (wet[day] === 0) allDry++;
    if (dry[day] === 0) allWet++;
  }
  return { dryEverywhere: [allDry / days], wetEverywhere: [allWet / days] };
}

/** The mean over lists of equal length, entry by entry. */
const meanAcross = (lists: number[][]) =>
  lists[0].map((_, index) => meanOfKnown(lists.map((list) => list[index])));

/** All that a record is compared by. To compare a simulation, give it the observed gaps first. */
export function describeRain(record: RainRecord): RainStatistics {
  const gauges = record.gauges.map((rain) => describeGauge(rain, record));
  const regional = gauges[0].totals.map((_, slot) =>
    meanAcross(gauges.map(({ totals }) => totals[slot])),
  );
  const named = <Name extends string>(names: readonly Name[], values: (name: Name) => number[]) =>
    Object.fromEntries(names.map((name) => [name, values(name)])) as Record<Name, number[]>;
  return {
    ...named(gaugeStatistics, (name) => gauges.map((gauge) => gauge[name])),
    ...named(curveStatistics, (name) => meanAcross(gauges.map((gauge) => gauge[name]))),
    ...sharesEverywhere(record),
    regionalSpread: [meanOfKnown(regional.map(spreadOfKnown))],
    occurrenceCorrelation: meanAcross(occurrenceCorrelations(record)),
    dailyCorrelation: dailyCorrelations(record, record.timeline.blocks),
  };
}
