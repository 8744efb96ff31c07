import type { RepairedCorrelation } from '@qanat/stats';
import { fitDryMemory } from './dry-memory.js';
import { fitAmountLaw } from './fit-amount-law.js';
import {
  fillUnknown,
  matchOccurrence,
  rankedAmountCorrelations,
  repairPairs,
} from './latent-correlation.js';
import { matchSpace } from './match-space.js';
import { matchTime } from './match-time.js';
import type { RainModel } from './model.js';
import type { RainRecord } from './network.js';
import { agreements, gaugePairs, occurrenceCorrelation, yuleQ } from './pair-statistics.js';
import type { GammaEstimator } from './parameters.js';
import { tallyGauges } from './tallies.js';
import { blocksOfSlot, times } from './timeline.js';
import { runRainTrial, type Fitting } from './trials.js';
import { fitMonths, type MonthModel, type ParameterForm } from './varying-parameters.js';

export interface RainFitOptions {
  /** Whether to fit the `Extension`, or Wilks's model alone. */
  extended: boolean;
  parameters: ParameterForm;
  /** `published` takes Yule's Q and Spearman's ρ; `matched` solves for the observed correlations. */
  correlation: 'matched' | 'published';
  estimator: GammaEstimator;
}

export type MatrixRepair = Omit<RepairedCorrelation, 'matrix'>;

export interface RainFit {
  model: RainModel;
  /** For each slot, how far its matrices had to move to become valid. */
  repairs: { occurrence: MatrixRepair; amounts: MatrixRepair }[];
  /** Pairs of gauges that share too few days in every month, and took the network's mean. */
  strangers: [number, number][];
}

/** By slot and then by pair; NaN where the pair shares too few days. */
function occurrenceLatents(record: RainRecord, gauges: MonthModel[][], published: boolean) {
  const pairs = gaugePairs(gauges.length);
  return times(record.timeline.season.length, (slot) =>
    agreements(record, blocksOfSlot(record.timeline, slot)).map((counts, pair) => {
      if (published) return yuleQ(counts);
      const [a, b] = pairs[pair].map((gauge) => gauges[gauge][slot]);
      return matchOccurrence(a, b, occurrenceCorrelation(counts));
    }),
  );
}

/** Fits the generator. It draws on no seed of the caller's: one record always gives one model. */
export function fitRainModel(record: RainRecord, options: RainFitOptions): RainFit {
  const fitting = startRainFit(record, options);
  let step = fitting.next();
  while (!step.done) step = fitting.next(step.value.map(runRainTrial));
  return step.value;
}

/** `fitRainModel` for a caller that runs the trials itself, such as on several threads. */
export function* startRainFit(record: RainRecord, options: RainFitOptions): Fitting<RainFit> {
  const { timeline, wetAbove } = record;
  const { season, firstYear, years } = timeline;
  const published = options.correlation === 'published';
  const tallies = tallyGauges(record);
  const gauges = tallies.map((own) => fitMonths(own, season, options));
  const base = { season, wetAbove, firstYear, years, gauges, occurrence: [], amounts: [] };

  const estimated = occurrenceLatents(record, gauges, published);
  const latent = fillUnknown(estimated);
  const repair = (bySlot: number[][]) => bySlot.map((values) => repairPairs(gauges.length, values));
  const rankedAmounts = () =>
    repair(
      fillUnknown(
        latent.map((_, slot) => rankedAmountCorrelations(record, blocksOfSlot(timeline, slot))),
      ),
    );

  function* fitExtended() {
    const zeros = latent.map(() => 0);
    const plain = {
      ...fitAmountLaw(record, tallies, gauges),
      dryMemory: fitDryMemory(record),
      tie: zeros,
      persistence: 0,
      monthShare: zeros,
      yearCorrelation: 0,
    };
    const given = published ? rankedAmounts() : undefined;
    const timed = yield* matchTime(record, { ...base, extension: plain });
    const { tie, ...matrices } = yield* matchSpace(
      record,
      { ...base, extension: timed },
      latent,
      given,
    );
    return { ...matrices, extension: { ...timed, tie } };
  }

  const { occurrence, amounts, extension } = options.extended
    ? yield* fitExtended()
    : { occurrence: repair(latent), amounts: rankedAmounts(), extension: null };
  const moved = ({ matrix, ...repair }: RepairedCorrelation) => repair;
  return {
    model: {
      ...base,
      occurrence: occurrence.map(({ matrix }) => matrix),
      amounts: amounts.map(({ matrix }) => matrix),
      extension,
    },
    repairs: occurrence.map((own, slot) => ({
      occurrence: moved(own),
      amounts: moved(amounts[slot]),
    })),
    strangers: gaugePairs(gauges.length).filter((_, pair) =>
      estimated.every((values) => Number.isNaN(values[pair])),
    ),
  };
}
