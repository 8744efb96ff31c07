import type { Chart, ColourScale } from '@qanat/figures';
import { createDistribution, createTrivariate } from '@qanat/stats';
import { axisOf } from '../../joint/wording.js';
import { counted } from '../../study/wording.js';
import { observedValue } from './margins.js';
import type { DroughtModels } from './models.js';
import { traits } from './wording.js';

const { ceil, max, min } = Math;

const COVER_POINTS = 8192;
const SEVERITY_STEPS = 48;
const SEVERITY_SPAN = 200;

const SCALE: ColourScale = {
  label: 'Probability',
  cuts: [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9],
  colours: [
    '#f4f8fb',
    '#e0edf5',
    '#c9e0ee',
    '#afd1e6',
    '#93c0dd',
    '#78aed3',
    '#609bc8',
    '#4c87ba',
    '#3d73a9',
    '#335f94',
  ],
};

/**
 * Slices of P(severity ≤ s, duration ≤ d, inter-arrival time ≤ l), one for each l from `least` to
 * `most`. They count one set of evenly spread points of the model, so a new slice is quick.
 */
export function droughtSlicer({ margins, trivariate, droughts }: DroughtModels) {
  const quantiles = margins.map(({ model }) => createDistribution(model).quantile);
  const points = createTrivariate(trivariate.fits[0].model)
    .cover(COVER_POINTS)
    .map(({ point }) => point.map((p, i) => observedValue(margins[i], quantiles[i](p))));
  const top = 1.2 * max(...droughts.severity);
  const severityAt = (step: number) => top * SEVERITY_SPAN ** (step / SEVERITY_STEPS - 1);
  const xEdges = Array.from({ length: SEVERITY_STEPS + 1 }, (_, step) => severityAt(step));
  const severities = xEdges.slice(1).map((_, step) => severityAt(step + 0.5));
  const [shortest, longest] = [min(...droughts.duration), max(...droughts.duration)];
  const yEdges = Array.from({ length: longest - shortest + 2 }, (_, i) => shortest + i - 0.5);
  const known = droughts.interarrival.filter((months) => months !== null).sort((a, b) => a - b);

  function probabilities(interarrival: number) {
    const counts = yEdges.slice(1).map(() => severities.map(() => 0));
    for (const [severity, duration, months] of points) {
      const column = severities.findIndex((value) => severity <= value);
      if (months <= interarrival && duration <= longest && column >= 0) {
        counts[duration - shortest][column]++;
      }
    }
    const totals = severities.map(() => 0);
    return counts.map((row) => {
      let milder = 0;
      return row.map((count, column) => (totals[column] += milder += count) / COVER_POINTS);
    });
  }

  function chart(interarrival: number): Chart {
    const rows = droughts.interarrival.flatMap((months, row) =>
      months !== null && months <= interarrival && droughts.severity[row] > xEdges[0] ? [row] : [],
    );
    const within = counted(interarrival, 'month');
    return {
      kind: 'chart',
      id: `drought-probability-${interarrival}`,
      title: `Next drought within ${within}`,
      caption: `The chance that a drought is no more severe and no longer than a point, and that the next begins within ${within} of its start.`,
      x: { ...axisOf(traits[0]), scale: 'log', domain: [xEdges[0], top] },
      y: { ...axisOf(traits[1]), scale: 'log', domain: [shortest - 0.25, longest + 0.5] },
      layers: [
        { type: 'cells', xEdges, yEdges, values: probabilities(interarrival), scale: SCALE },
        {
          ...{ type: 'points', name: 'Observed droughts', colour: '#1b2430', size: 3 },
          x: rows.map((row) => droughts.severity[row]),
          y: rows.map((row) => droughts.duration[row]),
          labels: rows.map((row) => droughts.start[row]),
        },
      ],
    };
  }

  const quantile = (p: number) => known[ceil(p * known.length) - 1];
  return { least: known[0], median: quantile(0.5), high: quantile(0.9), most: quantile(1), chart };
}
