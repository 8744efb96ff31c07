import { pseudoObservations } from '../../dependence/index.js';
import { createRandom } from '../../random/index.js';
import { createCopula, sampleCopula } from '../index.js';
import type { CopulaModel, CopulaName, Rotation } from '../index.js';

export const typicalParameters: Record<CopulaName, number[]> = {
  independence: [],
  gaussian: [0.7],
  student: [0.6, 4.5],
  clayton: [2],
  gumbel: [2.4],
  frank: [6],
  joe: [2],
  amh: [0.6],
  fgm: [0.5],
  galambos: [1.5],
  plackett: [12],
  'gumbel-barnett': [0.5],
  'husler-reiss': [2],
  bb1: [0.8, 1.6],
  bb7: [2, 1.5],
};

export function modelOf(
  family: CopulaName,
  parameters = typicalParameters[family],
  rotation: Rotation = 0,
): CopulaModel {
  return { family, rotation, parameters };
}

/** Pseudo-observations of a seeded sample. With `classes`, v takes only that many values. */
export function drawRanks(model: CopulaModel, n: number, { seed = 1, classes = 0 } = {}) {
  const { u, v } = sampleCopula(createCopula(model), n, createRandom(seed));
  return {
    u: pseudoObservations(u),
    v: pseudoObservations(classes ? v.map((p) => Math.floor(p * classes)) : v),
  };
}
