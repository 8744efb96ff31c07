import { createRandom } from '@qanat/stats';
import { readSharedColumns } from '@qanat/testing';
import { makeSeries } from '../../testing/make-series.js';
import type { RainFitOptions } from '../fit-model.js';
import { meanOfKnown } from '../gauge-statistics.js';
import type { RainModel } from '../model.js';
import { blankGaps, coverageOf, prepareRainNetwork, type RainRecord } from '../network.js';
import { simulateRain } from '../simulate.js';
import { describeRain, type RainStatistic } from '../statistics.js';
import { times, type Season } from '../timeline.js';
import type { MonthModel } from '../varying-parameters.js';

export const WHOLE_YEAR: Season = { calendar: 'gregorian', firstMonth: 1, length: 12 };

export const PUBLISHED: RainFitOptions = {
  extended: false,
  parameters: 'stationary',
  correlation: 'published',
  estimator: 'thom',
};
export const EXTENDED: RainFitOptions = { ...PUBLISHED, extended: true, correlation: 'matched' };

export const rainSeries = (values: ArrayLike<number>, name = 'Gauge', start = '1961-01-01') =>
  makeSeries(values, { name, start, variable: 'precipitation', unit: 'mm' });

export function trentino() {
  const { columns } = readSharedColumns('data/daily-network/trentino.csv');
  const names = Object.keys(columns).slice(1);
  const series = names.map((name) => rainSeries(columns[name], name));
  return { names, record: prepareRainNetwork(series, WHOLE_YEAR, 0.1).record };
}

/** Wilks's model of three gauges that each have `month` all year. */
export function knownModel(
  month: Omit<MonthModel, 'borrowed'>,
  changes: Partial<RainModel> = {},
): RainModel {
  const matrices = (near: number, far: number) =>
    times(12, () => [
      [1, near, far],
      [near, 1, near],
      [far, near, 1],
    ]);
  return {
    season: WHOLE_YEAR,
    wetAbove: 0.1,
    firstYear: 1961,
    years: 30,
    gauges: times(3, () => times(12, () => ({ ...month, borrowed: 0 }))),
    occurrence: matrices(0.8, 0.6),
    amounts: matrices(0.5, 0.3),
    extension: null,
    ...changes,
  };
}

/** Simulates with the record's gaps. A ratio is simulated over observed, averaged over `entries`. */
export function compareWith(record: RainRecord, model: RainModel, replicates: number) {
  const observed = describeRain(record);
  const all = times(replicates, (replicate) =>
    describeRain(blankGaps(simulateRain(model, createRandom(5, replicate)), coverageOf(record))),
  );
  const simulated = (name: RainStatistic) =>
    observed[name].map((_, i) => meanOfKnown(all.map((one) => one[name][i])));
  const ratio = (name: RainStatistic, entries = [...observed[name].keys()]) => {
    const means = simulated(name);
    return meanOfKnown(entries.map((i) => means[i] / observed[name][i]));
  };
  return { simulated, ratio };
}
