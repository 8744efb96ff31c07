import {
  createRandom,
  fitGreedyVine,
  intervalColumn,
  refitJointly,
  replicateRosenblatt,
  selectPairs,
  vineCdfAtRows,
  type FittedVine,
  type OrderKind,
  type PairBatch,
  type PairFit,
  type PairOptions,
  type VineColumn,
  type VineModel,
} from '@qanat/stats';
import { marginTasks } from '../marginal/index.js';
import type { Task } from '../study/index.js';
import { vineReturnPeriods } from './rate-event.js';
import type { EventModel, VineReturnPeriods } from './result.js';

interface Fitting {
  data: VineColumn[];
  options: PairOptions;
}

/** A column of exact values holds one array twice, which a journey to another process may undo. */
const arrived = (data: VineColumn[]) =>
  data.map(({ lower, upper }) => intervalColumn(lower, upper));

export const pairsTask: Task<Fitting & PairBatch & { kind: OrderKind }, PairFit[]> = {
  name: 'vine.pairs',
  run: ({ kind, data, known, keys, options }) =>
    selectPairs(kind, arrived(data), new Map(known), keys, options),
};

export const greedyTask: Task<Fitting, FittedVine> = {
  name: 'vine.greedy',
  run: ({ data, options }) => fitGreedyVine(arrived(data), options),
};

export const refitTask: Task<{ data: VineColumn[]; vine: VineModel }, FittedVine> = {
  name: 'vine.refit',
  run: ({ data, vine }) => refitJointly(arrived(data), vine),
};

export const cdfTask: Task<{ vine: VineModel; rows: Float64Array[] }, Float64Array> = {
  name: 'vine.cdf',
  run: ({ vine, rows }) => vineCdfAtRows(vine, rows),
};

interface Replicates {
  vine: VineModel;
  n: number;
  seed: number;
  from: number;
  to: number;
}

export const rosenblattTask: Task<Replicates, number[]> = {
  name: 'vine.rosenblatt',
  run: ({ vine, n, seed, from, to }) =>
    Array.from({ length: to - from }, (_, offset) =>
      replicateRosenblatt(vine, n, createRandom(seed, 'rosenblatt', from + offset)),
    ),
};

export const rateTask: Task<{ model: EventModel; values: number[] }, VineReturnPeriods> = {
  name: 'vine.rate',
  run: ({ model, values }) => vineReturnPeriods(model, values),
};

/** The tasks that a study must list if it calls `analyseVine`. */
export const vineTasks: Task<never, unknown>[] = [
  ...marginTasks,
  pairsTask,
  greedyTask,
  refitTask,
  cdfTask,
  rosenblattTask,
  rateTask,
];
