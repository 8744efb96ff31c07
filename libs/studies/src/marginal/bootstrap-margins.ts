import {
  bootstrapPValue,
  createDistribution,
  createRandom,
  marginResampler,
  quantileIntervals,
  type MarginModel,
  type MarginReplicate,
  type RankedMargin,
} from '@qanat/stats';
import { mapWithProgress, type RunContext, type Task } from '../study/index.js';
import {
  levelProbability,
  type MarginBootstrap,
  type MarginRequest,
  type ReturnLevel,
} from './margin-analysis.js';

/** Values drawn in one batch: enough to repay sending it, and few enough to cancel promptly. */
const DRAWS_PER_BATCH = 10_000;

interface Batch extends Pick<MarginRequest, 'values' | 'estimator' | 'location' | 'seed'> {
  model: MarginModel;
  from: number;
  count: number;
}

/** Null stands for a sample that could not be refitted. */
export type Replicates = (MarginReplicate | null)[];

const resampleTask: Task<Batch, Replicates> = {
  name: 'marginal.bootstrap',
  run({ values, model, estimator, location, seed, from, count }) {
    const resample = marginResampler(values, model, { estimator, location });
    return Array.from({ length: count }, (_, offset) =>
      resample(createRandom(seed, 'margin', from + offset)),
    );
  },
};

/** The tasks that a study must list if it calls `analyseMargin`. */
export const marginTasks: Task<never, unknown>[] = [resampleTask];

/** The replicates of each model. */
export async function resampleModels(
  models: MarginModel[],
  request: MarginRequest,
  context: RunContext,
): Promise<Map<MarginModel | null, Replicates>> {
  const { name, values, estimator, location, seed, bootstrap } = request;
  const size = Math.max(5, Math.floor(DRAWS_PER_BATCH / values.length));
  const batches: Batch[] = [];
  for (const model of models) {
    for (let from = 0; from < bootstrap; from += size) {
      batches.push({
        values,
        estimator,
        location,
        seed,
        model,
        from,
        count: Math.min(size, bootstrap - from),
      });
    }
  }
  const outputs = await mapWithProgress(
    context,
    `Testing the distributions of ${name}`,
    resampleTask,
    batches,
  );
  return new Map(
    models.map((model) => [model, outputs.filter((_, i) => batches[i].model === model).flat()]),
  );
}

export function summariseTests(fit: RankedMargin, replicates: Replicates): MarginBootstrap | null {
  if (replicates.length === 0) return null;
  const kept = replicates.filter((replicate) => replicate !== null);
  const pValue = (score: 'kolmogorovSmirnov' | 'andersonDarling') =>
    bootstrapPValue(
      fit[score],
      kept.map((replicate) => replicate[score]),
    );
  return {
    replicates: replicates.length,
    discarded: replicates.length - kept.length,
    kolmogorovSmirnovP: pValue('kolmogorovSmirnov'),
    andersonDarlingP: pValue('andersonDarling'),
  };
}

export function returnLevels(
  model: MarginModel,
  replicates: Replicates,
  periods: number[],
  request: MarginRequest,
): ReturnLevel[] {
  const { quantile } = createDistribution(model);
  const refits = replicates.flatMap((replicate) => replicate?.model ?? []);
  const intervalAt = quantileIntervals(model, refits, request.confidence);
  return periods.map((period) => {
    const p = levelProbability(request, period);
    const value = quantile(p);
    return {
      period,
      value: Number.isFinite(value) ? value : null,
      lower: null,
      upper: null,
      ...intervalAt(p),
    };
  });
}
