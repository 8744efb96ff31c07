import {
  bootstrapSn,
  createJoint,
  createRandom,
  designReplicate,
  refitJoint,
  sampleJoint,
  type ContourKind,
  type DesignReplicate,
  type JointModel,
  type JointRecipe,
} from '@qanat/stats';
import type { Task } from '../study/index.js';

export interface Batch {
  from: number;
  to: number;
}

const BATCH_SIZE = 50;

/** Replicates 0 … count − 1, cut into batches. */
export const batches = (count: number): Batch[] =>
  Array.from({ length: Math.ceil(count / BATCH_SIZE) }, (_, index) => ({
    from: index * BATCH_SIZE,
    to: Math.min(count, (index + 1) * BATCH_SIZE),
  }));

export const copulaTestTask: Task<Parameters<typeof bootstrapSn>[0], number[]> = {
  name: 'joint.copula-test',
  run: bootstrapSn,
};

interface BandBatch extends Batch {
  model: JointModel;
  recipe: JointRecipe;
  n: number;
  kind: ContourKind;
  period: number;
  seed: number;
}

const isFinitePoint = ({ x, y }: { x: number; y: number }) => Number.isFinite(x + y);

/** Leaves out replicates that cannot be fitted. */
export const bandTask: Task<BandBatch, (DesignReplicate & { model: JointModel })[]> = {
  name: 'joint.bands',
  run({ model: fitted, recipe, n, kind, period, seed, from, to }) {
    const joint = createJoint(fitted);
    const replicates = [];
    for (let index = from; index < to; index++) {
      const sample = sampleJoint(joint, n, createRandom(seed, 'joint.bands', index));
      const model = refitJoint(fitted, recipe, sample);
      if (!model) continue;
      const design = designReplicate(model, kind, period);
      if ([design.event, ...design.contour].every(isFinitePoint)) {
        replicates.push({ ...design, model });
      }
    }
    return replicates;
  },
};
