import type { Layer } from '@qanat/figures';
import type { Ranged } from '../result.js';

export const OBSERVED = { name: 'Observed', colour: 'accent' } as const;
export const SIMULATED = { name: 'Simulated', colour: 'primary' } as const;

function observedPoints(x: number[], values: Ranged[]): Layer {
  const points = values.flatMap(({ observed }, i) =>
    observed === null ? [] : [{ x: x[i], y: observed }],
  );
  return {
    type: 'points',
    ...OBSERVED,
    shape: 'diamond',
    size: 4,
    x: points.map(({ x }) => x),
    y: points.map(({ y }) => y),
  };
}

/** The replicates as a box at each x, under the observed values. */
export function boxLayers(x: number[], values: Ranged[]): Layer[] {
  const boxes = values.flatMap(({ range }, i) => (range ? [{ x: x[i], ...range }] : []));
  return [{ type: 'boxes', ...SIMULATED, boxes }, observedPoints(x, values)];
}

/** The replicates as a mean in a band, under the observed values. Nothing is drawn below `floor`. */
export function bandLayers(x: number[], values: Ranged[], floor = 0): Layer[] {
  const raised = (value: number | undefined) =>
    value === undefined ? null : Math.max(floor, value);
  const shown = (value: number | null) => (value !== null && value >= floor ? value : null);
  return [
    {
      type: 'band',
      name: '90% of replicates',
      colour: SIMULATED.colour,
      x,
      lower: values.map(({ range }) => raised(range?.low)),
      upper: values.map(({ range }) => raised(range?.high)),
    },
    { type: 'line', ...SIMULATED, x, y: values.map(({ simulated }) => shown(simulated)) },
    observedPoints(
      x,
      values.map((value) => ({ ...value, observed: shown(value.observed) })),
    ),
  ];
}
