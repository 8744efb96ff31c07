import {
  createTrivariate,
  finiteOrNull,
  mapTriple,
  trivariateExceedances,
  type Triple,
} from '@qanat/stats';
import { chanceOfReaching } from './margins.js';
import type { DroughtModels, DroughtSize } from './models.js';
import { periodsOf } from './ongoing.js';

export interface DroughtRating {
  kind: string;
  name: string;
  meaning: string;
  /** That one drought, among those counted, is such. Null where none is counted. */
  chance: number | null;
  /** In years; null where the model gives it no chance. */
  period: number | null;
}

const KENDALL_MEANING = 'Any drought that is rarer by the OR measure';

function raterOf({ interarrivalYears }: DroughtModels) {
  return (
    kind: string,
    name: string,
    meaning: string,
    chance: number,
    period?: number,
  ): DroughtRating => ({
    kind,
    name,
    meaning,
    chance: finiteOrNull(Math.min(chance, 1)),
    period: finiteOrNull(period ?? interarrivalYears / Math.min(chance, 1)),
  });
}

/** How rare it is to reach at least this severity and duration. */
export function pairRatings(models: DroughtModels, size: DroughtSize): DroughtRating[] {
  const rate = raterOf(models);
  const periods = periodsOf(models, size);
  const chance = (kind: keyof typeof periods) => models.interarrivalYears / periods[kind];
  return [
    rate('severity', 'Severity alone', 'At least as severe', chance('x')),
    rate('duration', 'Duration alone', 'At least as long', chance('y')),
    rate('or', 'OR', 'As severe or as long', chance('or')),
    rate('and', 'AND', 'As severe and as long', chance('and')),
    rate('kendall', 'Kendall', KENDALL_MEANING, chance('kendall')),
    rate(
      'givenDuration',
      'Given duration',
      'As severe, among droughts as long',
      chance('and') / chance('y'),
      periods.and / chance('y'),
    ),
    rate(
      'givenSeverity',
      'Given severity',
      'As long, among droughts as severe',
      chance('and') / chance('x'),
      periods.givenAbove,
    ),
  ];
}

/** How rare it is to reach at least this severity, duration and inter-arrival time. */
export function tripleRatings(models: DroughtModels, values: Triple<number>): DroughtRating[] {
  const rate = raterOf(models);
  const copula = createTrivariate(models.trivariate.fits[0].model);
  const chances = mapTriple(models.margins, (margin, i) => chanceOfReaching(margin, values[i]));
  const [severe, long, late] = chances;
  const { or, and, kendall } = trivariateExceedances(copula, chances);
  const longAndLate = copula.survival([1, long, late]);
  const givenReaching = (condition: number) =>
    [and / condition, models.interarrivalYears / (condition * and)] as const;
  const sooner = Math.max(0, copula.survival([severe, long, 1]) - and);
  return [
    rate('interarrival', 'Inter-arrival time alone', 'The next drought begins as late', late),
    rate('or', 'OR', 'Any of the three is reached', or),
    rate('and', 'AND', 'All three are reached', and),
    rate('kendall', 'Kendall', KENDALL_MEANING, kendall),
    rate(
      'givenBoth',
      'Given the other two',
      'As severe, among droughts as long with the next as late',
      ...givenReaching(longAndLate),
    ),
    rate(
      'givenLate',
      'Given a late successor',
      'As severe and as long, among droughts with the next as late',
      ...givenReaching(late),
    ),
    rate(
      'givenSooner',
      'Given a sooner successor',
      'As severe and as long, given that the next begins sooner',
      late > 1 - 1e-9 ? NaN : sooner / (1 - late),
    ),
  ];
}
