import { createRandom } from '@qanat/stats';
import type { Stretch } from '../series/index.js';
import { meanOfKnown } from './gauge-statistics.js';
import type { RainModel } from './model.js';
import { blankGaps, coverageOf, type RainRecord } from './network.js';
import { simulateRain } from './simulate.js';
import { sumOf, times } from './timeline.js';
import { trialMeasures } from './trial-measures.js';

const { ceil, max, min } = Math;

/**
 * A trial simulates at least this many years, and this many wet days summed over the gauges, unless
 * that takes more than the most allowed. Rain that is rare needs longer to show its habits.
 */
const TRIAL = { years: 120, wetDays: 400_000, mostGaugeYears: 6000, mostRuns: 40 };

type MeasureName = keyof typeof trialMeasures;

/** One simulation that a fit needs. It depends on nothing else, so any thread may run it. */
export interface RainTrial {
  model: RainModel;
  coverage: Stretch[][];
  measure: MeasureName;
  run: number;
}

export type TrialOutcome = Record<string, number[]>;

/** Work that yields trials, and goes on when it is handed their outcomes in the same order. */
export type Fitting<Value> = Generator<RainTrial[], Value, TrialOutcome[]>;

export function runRainTrial({ model, coverage, measure, run }: RainTrial): TrialOutcome {
  const random = createRandom(0, 'rainfall-trial', run);
  return trialMeasures[measure](blankGaps(simulateRain(model, random), coverage));
}

/**
 * Measures the record, and returns a function that measures models in the same way: on simulations
 * with the record's dates and gaps. Every trial uses the same draws, so that what differs between
 * two is due to their parameters. Where the record gives NaN, so does a trial.
 */
export function prepareTrials<Name extends MeasureName>(record: RainRecord, measure: Name) {
  type Measures = ReturnType<(typeof trialMeasures)[Name]>;
  const observed = trialMeasures[measure](record) as Measures;
  const coverage = coverageOf(record);
  const { gauges, wetAbove, timeline } = record;
  const wetDays = sumOf(gauges, (rain) => rain.filter((value) => value > wetAbove).length);
  const forWetDays = min(
    TRIAL.wetDays / wetDays,
    TRIAL.mostGaugeYears / (gauges.length * timeline.years),
  );
  const runs = ceil(max(TRIAL.years / timeline.years, min(forWetDays, TRIAL.mostRuns)));

  function average(outcomes: TrialOutcome[]): Measures {
    const means = Object.entries<number[]>(observed).map(([name, values]) => [
      name,
      values.map((value, index) =>
        Number.isNaN(value) ? NaN : meanOfKnown(outcomes.map((one) => one[name][index])),
      ),
    ]);
    return Object.fromEntries(means);
  }

  function* tryModels(models: RainModel[]): Fitting<Measures[]> {
    const outcomes = yield models.flatMap((model) =>
      times(runs, (run) => ({ model, coverage, measure, run })),
    );
    return models.map((_, i) => average(outcomes.slice(i * runs, (i + 1) * runs)));
  }
  return { observed, tryModels };
}

/** Where a line through (x0, y0) and (x1, y1) reaches `target`; NaN unless it rises. */
export function crossing(target: number, [x0, y0]: number[], [x1, y1]: number[]): number {
  const slope = (y1 - y0) / (x1 - x0);
  return slope > 0 ? x0 + (target - y0) / slope : NaN;
}
