import {
  bootstrapPValue,
  correlationTest,
  createRandom,
  empiricalCdfAtRows,
  kendallTau,
  mean,
  rosenblattStatistic,
  shuffle,
  vuongTest,
  type FittedVine,
  type VineColumn,
} from '@qanat/stats';
import { mapWithProgress, stage, type RunContext } from '../study/index.js';
import type { VineOptions } from './options.js';
import { MOST_EVENTS_TESTED } from './plan.js';
import type { EventModel, VineChecks } from './result.js';
import type { FoundVines } from './search.js';
import { drawEvents } from './synthetic.js';
import { cdfTask, rosenblattTask } from './tasks.js';

const MOST_CDF_POINTS = 2000;
const MOST_PLOTTED = 500;
const SIMULATED_FOR_TAU = 5000;
const REPLICATES_PER_TASK = 4;

/** What the checks look at. Rows of `values` and `data` match. */
export interface Checked {
  values: Float64Array[];
  data: VineColumn[];
  found: FoundVines;
  /** Its vine is the one found, or that refitted jointly. */
  model: EventModel;
}

const pick = (column: Float64Array, rows: number[]) =>
  Float64Array.from(rows, (row) => column[row]);

async function checkCdf({ data, model }: Checked, picked: number[], context: RunContext) {
  const sample = data.map(({ upper }) => upper);
  const rows = sample.map((column) => pick(column, picked));
  const [fitted] = await context.map(cdfTask, [{ vine: model.vine, rows }]);
  const empirical = empiricalCdfAtRows(sample, rows);
  const errors = fitted.map((value, i) => value - empirical[i]);
  const varies = (values: Float64Array) => values.some((value) => value !== values[0]);
  return {
    fitted: Array.from(fitted, (value) => Number(value.toPrecision(5))),
    empirical: Array.from(empirical, (value) => Number(value.toPrecision(5))),
    r2:
      varies(fitted) && varies(empirical)
        ? correlationTest(fitted, empirical, 'pearson').estimate ** 2
        : 0,
    rmse: Math.sqrt(mean(errors.map((error) => error * error))),
    mae: mean(errors.map(Math.abs)),
  };
}

async function testRosenblatt(
  vine: FittedVine,
  data: VineColumn[],
  { bootstrap, seed }: VineOptions,
  context: RunContext,
): Promise<VineChecks['rosenblatt']> {
  if (bootstrap === 0) return null;
  const n = data[0].upper.length;
  const { refitted, statistic } = rosenblattStatistic(vine, data, createRandom(seed, 'rosenblatt'));
  const batches = Array.from({ length: Math.ceil(bootstrap / REPLICATES_PER_TASK) }, (_, i) => ({
    vine: refitted,
    n,
    seed,
    from: i * REPLICATES_PER_TASK,
    to: Math.min(bootstrap, (i + 1) * REPLICATES_PER_TASK),
  }));
  const replicates = await mapWithProgress(context, 'Testing the vine', rosenblattTask, batches);
  const pValue = bootstrapPValue(statistic, replicates.flat()) ?? 1;
  return { statistic, pValue, replicates: bootstrap, events: n };
}

export async function checkVine(
  checked: Checked,
  options: VineOptions,
  context: RunContext,
): Promise<VineChecks> {
  const { values, data, found, model } = checked;
  const rows = [...values[0].keys()];
  shuffle(rows, createRandom(options.seed, 'checked-events'));
  const some = (count: number) => rows.slice(0, count).sort((a, b) => a - b);

  context.progress(0, 'Comparing the vine with the observations');
  const cdf = await checkCdf(checked, some(MOST_CDF_POINTS), context);
  const vuong = found.rivals.map(({ rival, vine }) => ({
    rival,
    ...vuongTest(data, [found.vine, vine], options.criterion),
  }));
  const { events, adjustedShare } = drawEvents(model, SIMULATED_FOR_TAU, options.seed);
  const drawn = values.map((_, variable) => events.map((event) => event[variable]));
  const [plotted, tested] = [some(MOST_PLOTTED), some(MOST_EVENTS_TESTED)];
  return {
    cdf,
    rosenblatt: await testRosenblatt(
      found.vine,
      data.map(({ lower, upper }) => ({ lower: pick(lower, tested), upper: pick(upper, tested) })),
      options,
      stage(context, 0.15, 1),
    ),
    vuong,
    simulatedTau: drawn.map((x) => drawn.map((y) => (x === y ? 1 : kendallTau(x, y)))),
    observed: values.map((column) => [...pick(column, plotted)]),
    simulated: drawn.map((column) => column.slice(0, plotted.length)),
    adjustedShare,
  };
}
