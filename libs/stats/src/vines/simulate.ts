import type { Random } from '../random/index.js';
import { samplingOrder } from './conditionals.js';
import { sampleInBox } from './evaluate.js';
import type { VineModel } from './vine.js';

/** Rows are drawn this many at a time, which bounds the memory that the trees need. */
const BLOCK = 8192;

/** One variable held between two probabilities, or at one if they are equal. */
export interface VineCondition {
  variable: number;
  lower: number;
  upper: number;
}

/** A column of probabilities for each variable. A longer run starts with the rows of a shorter. */
export function simulateVine(
  model: VineModel,
  rows: number,
  random: Random,
  condition?: VineCondition,
): Float64Array[] {
  const order = samplingOrder(model, condition?.variable);
  const box = order.map((_, variable) =>
    variable === condition?.variable ? ([condition.lower, condition.upper] as const) : undefined,
  );
  const columns = order.map(() => new Float64Array(rows));
  for (let start = 0; start < rows; start += BLOCK) {
    const count = Math.min(BLOCK, rows - start);
    const uniforms = order.map(() => new Float64Array(count));
    for (let row = 0; row < count; row++) {
      for (const column of uniforms) column[row] = random.uniform();
    }
    sampleInBox(model, uniforms, box, order).columns.forEach((block, variable) =>
      columns[variable].set(block, start),
    );
  }
  return columns;
}
