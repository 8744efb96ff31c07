import type { StormLimits } from '@qanat/hydro';
import { isExactColumn } from '@qanat/stats';
import { mapWithProgress, stage, type Outcome, type RunContext } from '../study/index.js';
import { checkVine } from './checks.js';
import { fitMargins, toProbabilities } from './margins.js';
import type { VineOptions } from './options.js';
import { planVine, type VinePlan } from './plan.js';
import type { EventModel, VineResult, VineVariable } from './result.js';
import { searchVines } from './search.js';
import { drawEvents, fixedValueOf } from './synthetic.js';
import { rateTask, refitTask } from './tasks.js';
import { sortedColumns, type VineSample } from './vine-sample.js';
import { mergeWarnings, vineWarnings } from './warnings.js';

const LARGEST_EVENTS = 5;
const TRIAL_DRAWS = 200;

/** Each part of the run fills as much of the progress as it is expected to take of the time. */
function stagesOf({ seconds }: VinePlan, context: RunContext) {
  const total = Object.values(seconds).reduce((sum, part) => sum + part);
  let done = 0;
  const next = (part: number) => stage(context, done / total, Math.min(1, (done += part) / total));
  return {
    margins: next(seconds.margins),
    search: next(seconds.search),
    refit: next(seconds.refit),
    checks: next(0.9 * seconds.checks),
    periods: next(0.1 * seconds.checks),
  };
}

/** The events that are largest in the first variable, and the one asked for. */
async function rateEvents(
  { columns, labels }: VineSample,
  model: EventModel,
  at: number[] | undefined,
  context: RunContext,
) {
  const events = [...labels.keys()]
    .sort((a, b) => columns.reduce((order, { values }) => order || values[b] - values[a], 0))
    .slice(0, LARGEST_EVENTS)
    .map((row) => ({ label: labels[row], values: columns.map(({ values }) => values[row]) }));
  if (at) events.push({ label: 'As asked', values: at });
  const inputs = events.map(({ values }) => ({ model, values }));
  const periods = await mapWithProgress(context, 'Rating the largest events', rateTask, inputs);
  const rated = events.map((event, i) => ({ ...event, returnPeriods: periods[i] }));
  return { largestEvents: rated.slice(0, LARGEST_EVENTS), at: rated.at(LARGEST_EVENTS) ?? null };
}

/** Searches for the best vine of a sample, checks it and puts it to use. */
export async function analyseVine(
  sample: VineSample,
  options: VineOptions,
  context: RunContext,
  stormLimits: StormLimits | null = null,
): Promise<Outcome<VineResult>> {
  const { interarrivalYears, tau, tauPValues } = sample;
  const columns = sample.columns.map(({ name, unit }) => ({ name, unit }));
  const plan = planVine(sample, options);
  const stages = stagesOf(plan, context);

  const margins =
    plan.seconds.margins > 0
      ? await fitMargins(sample, options, stages.margins)
      : { result: [], warnings: [] };
  const variables = margins.result.map(({ analysis, rounding }, i): VineVariable => ({
    ...columns[i],
    distribution: analysis.chosen,
    rounding,
  }));
  const values = sortedColumns(sample);
  const data = values.map((column, i) =>
    toProbabilities(
      column,
      options.ties,
      options.estimator === 'margins' ? variables[i] : undefined,
    ),
  );

  const found = await searchVines(sample, data, options, plan, stages.search);
  const [vine] = options.jointRefit
    ? await mapWithProgress(stages.refit, 'Refitting all pairs together', refitTask, [
        { data, vine: found.vine },
      ])
    : [found.vine];

  let result: VineResult = {
    ...found.search,
    columns,
    n: values[0].length,
    interarrivalYears,
    tau,
    tauPValues,
    intervalColumns: columns.filter((_, i) => !isExactColumn(data[i])).map(({ name }) => name),
    vine,
    margins: margins.result,
    model: null,
    checks: null,
    largestEvents: [],
    at: null,
  };
  if (!options.searchOnly) {
    const model = { vine, variables, interarrivalYears, stormLimits };
    const fixed = fixedValueOf(model, options);
    // A value that cannot be held is refused now, and not when the download is asked for.
    if (fixed) drawEvents(model, TRIAL_DRAWS, options.seed, fixed);
    result = {
      ...result,
      model,
      checks: await checkVine({ values, data, found, model }, options, stages.checks),
      ...(await rateEvents(sample, model, options.at, stages.periods)),
    };
  }
  const warnings = [...vineWarnings(result, options, sample), ...mergeWarnings(margins.warnings)];
  return { result, warnings };
}
