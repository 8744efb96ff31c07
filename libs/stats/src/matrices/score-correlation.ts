import { dot } from '../numeric/dot.js';
import { mean } from '../sample/summary.js';

const { sqrt } = Math;

/** Pearson's correlations between columns of normal scores. A constant one goes with no other. */
export function scoreCorrelation(columns: Float64Array[]): number[][] {
  const directions = columns.map((column) => {
    const centre = mean(column);
    const centred = column.map((value) => value - centre);
    const length = sqrt(dot(centred, centred));
    return centred.map((value) => (length > 1e-9 ? value / length : 0));
  });
  return directions.map((a) => directions.map((b) => (a === b ? 1 : dot(a, b))));
}
