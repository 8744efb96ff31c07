import { sharedPath } from '@qanat/testing';
import { readFileSync } from 'node:fs';
import { dVineEdges, type VineModel } from '../index.js';

/** A D-vine along the columns, from `[family, rotation, ...parameters]` for each pair in turn. */
export function vineOf(dimension: number, pairs): VineModel {
  const copulas = pairs.map(([family, rotation, ...parameters]) => ({
    family,
    rotation,
    parameters,
  }));
  const trees = dVineEdges([...Array(dimension).keys()]).map((tree) =>
    tree.map((edge) => ({ ...edge, copula: copulas.shift() })),
  );
  return { trees };
}

/** The vine published for the storms of Cremona: intensity, depth, dry hours, wet hours. */
export const cremona = vineOf(4, [
  ['gumbel', 0, 2.4],
  ['clayton', 0, 0.3],
  ['gaussian', 0, 0.4],
  ['gaussian', 0, -0.2],
  ['gumbel', 0, 1.7],
  ['frank', 0, -6.1],
]);

/** One with every kind of asymmetry. */
export const lopsided = vineOf(4, [
  ['clayton', 90, 2],
  ['student', 0, 0.6, 4],
  ['joe', 270, 1.8],
  ['gumbel', 180, 1.5],
  ['gumbel', 90, 1.4],
  ['frank', 0, 2],
]);

export function readSample(name: string) {
  const text = readFileSync(sharedPath('reference', 'samples', `${name}.csv`), 'utf8');
  const [names, ...rows] = text
    .trim()
    .split('\n')
    .map((line) => line.split(','));
  return { names, columns: names.map((_, i) => rows.map((row) => Number(row[i]))) };
}
