import type { EventColumn } from '@qanat/hydro';
import {
  exactColumn,
  findRounding,
  intervalColumn,
  midpoints,
  pseudoObservations,
  rankColumn,
  rankRoundedMargins,
  roundedBound,
  spreadClasses,
  type DistributionName,
  type VineColumn,
} from '@qanat/stats';
import { analyseMargin } from '../marginal/index.js';
import { stage, type Outcome, type RunContext } from '../study/index.js';
import { readableName } from '../study/wording.js';
import type { VineOptions } from './options.js';
import type { VineMargin, VineVariable } from './result.js';
import { variableScale } from './variable.js';
import type { VineSample } from './vine-sample.js';

/** Ties matter once one value has this share of the events; lesser ones take their mean rank. */
const HEAVY_TIE = 0.02;

/**
 * The distribution of a rounded variable is chosen by the likelihood of its classes. The usual
 * analysis then sees each class spread as that distribution has it, and so arrives at the same fit.
 */
function prepare({ values }: EventColumn, choice: DistributionName | undefined) {
  const rounding = findRounding(values);
  if (!rounding) return { rounding, roundedFits: [], values: [...values], choice };
  const roundedFits = rankRoundedMargins(values, rounding);
  const best = roundedFits.find(({ model }) => !choice || model.distribution === choice)?.model;
  return {
    rounding,
    roundedFits,
    values: spreadClasses(values, rounding, best),
    choice: choice ?? best?.distribution,
    location: roundedBound(values, rounding),
  };
}

export async function fitMargins(
  { columns, years, interarrivalYears }: VineSample,
  { distributions, bootstrap, searchOnly, seed }: VineOptions,
  context: RunContext,
): Promise<Outcome<VineMargin[]>> {
  const outcome: Outcome<VineMargin[]> = { result: [], warnings: [] };
  for (const [index, column] of columns.entries()) {
    const name = readableName(column.name);
    const part = stage(context, index / columns.length, (index + 1) / columns.length);
    part.progress(0, `Fitting the distributions of ${name}`);
    const wanted = distributions?.[index];
    const { rounding, roundedFits, ...sample } = prepare(
      column,
      wanted === 'best' ? undefined : wanted,
    );
    const { margin, warnings } = await analyseMargin(
      {
        ...sample,
        name,
        unit: column.unit,
        years,
        interarrivalYears,
        tail: 'upper',
        estimator: 'likelihood',
        rankBy: 'aic',
        bootstrap: searchOnly ? 0 : bootstrap,
        seed,
        confidence: 0.9,
      },
      part,
    );
    outcome.result.push({ analysis: margin, rounding, roundedFits });
    outcome.warnings.push(...warnings);
  }
  return outcome;
}

export function hasHeavyTies(values: Float64Array): boolean {
  const sorted = values.toSorted();
  const run = Math.max(2, Math.ceil(HEAVY_TIE * sorted.length));
  return sorted.some((value, i) => value === sorted[i + run - 1]);
}

/** A variable as probabilities: by its ranks, or by its distribution if that is given. */
export function toProbabilities(
  values: Float64Array,
  ties: VineOptions['ties'],
  variable?: VineVariable,
): VineColumn {
  const asIntervals = ties === 'intervals' && hasHeavyTies(values);
  if (!variable) return asIntervals ? rankColumn(values) : exactColumn(pseudoObservations(values));
  const bounds = Array.from(values, variableScale(variable).bounds);
  const column = intervalColumn(
    bounds.map(([lower]) => lower),
    bounds.map(([, upper]) => upper),
  );
  return asIntervals ? column : exactColumn(midpoints(column));
}
