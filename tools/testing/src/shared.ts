import { readFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const repositoryRoot = fileURLToPath(new URL('../../..', import.meta.url));

/** A path in the folder of real records and reference values, which lies beside the checkout. */
export const sharedPath = (...parts: string[]) =>
  path.resolve(repositoryRoot, process.env.QANAT_SHARED ?? '../shared', ...parts);

/** A JSON file of reference values, such as `distributions.json`. */
export const readReference = (name: string) =>
  JSON.parse(readFileSync(sharedPath('reference', name), 'utf8'));

/** The columns of a clean CSV file by name. Empty and text cells are NaN; `labels` is column one. */
export function readSharedColumns(file: string) {
  const [header, ...rows] = readFileSync(sharedPath(file), 'utf8')
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(','));
  const column = (index: number) =>
    Float64Array.from(rows, (row) => (row[index] === '' ? NaN : Number(row[index])));
  return {
    labels: rows.map((row) => row[0]),
    columns: Object.fromEntries(header.map((name, index) => [name, column(index)])),
  };
}
