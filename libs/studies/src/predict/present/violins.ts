import type { Chart, Colour, Layer } from '@qanat/figures';
import { monthNames } from '@qanat/hydro';
import {
  evenlySpacedRows,
  normalPdf,
  quantileOfSorted,
  rowsByMonth,
  sortedCopy,
  standardDeviation,
  takeValues,
} from '@qanat/stats';
import type { PredictResult } from '../result.js';
import { axisFor } from '../wording.js';

const OUTLINE_POINTS = 48;
const MOST_VALUES = 1000;

interface Violin {
  values: ArrayLike<number>;
  at: number;
  halfWidth: number;
  colour: Colour;
  name?: string;
}

/** A kernel density between the extremes, mirrored about `at`, with the quartiles inside it. */
function violin({ values, at, halfWidth, colour, name }: Violin): Layer[] {
  const sorted = sortedCopy(values);
  const [least, low, q1, median, q3, high, most] = [0, 0.05, 0.25, 0.5, 0.75, 0.95, 1].map((p) =>
    quantileOfSorted(sorted, p),
  );
  const boxes = [{ x: at, low, q1, median, q3, high }];
  const box: Layer = { type: 'boxes', colour, width: halfWidth / 4, boxes };
  if (!(most > least)) return [box];

  const sample = takeValues(sorted, evenlySpacedRows(sorted.length, MOST_VALUES));
  // Silverman's rule, but no finer than the outline can show.
  const spread = Math.min(standardDeviation(sample), (q3 - q1) / 1.34);
  const bandwidth = Math.max(0.9 * spread * sample.length ** -0.2, (most - least) / OUTLINE_POINTS);
  const y = Array.from(
    { length: OUTLINE_POINTS },
    (_, i) => least + ((most - least) * i) / (OUTLINE_POINTS - 1),
  );
  const density = y.map((level) =>
    sample.reduce((sum, value) => sum + normalPdf((value - level) / bandwidth), 0),
  );
  const reach = density.map((value) => (halfWidth * value) / Math.max(...density));
  const x = [...reach.map((width) => at + width), ...reach.toReversed().map((width) => at - width)];
  return [{ type: 'polygon', name, colour, opacity: 0.3, x, y: [...y, ...y.toReversed()] }, box];
}

export function violinChart({ heldOut, target }: PredictResult): Chart {
  const groups = [
    { values: heldOut.observed, colour: 'accent' },
    { values: heldOut.simulated, colour: 'primary' },
    { values: heldOut.mean, colour: 'muted' },
  ] as const;
  return {
    kind: 'chart',
    id: 'violins',
    title: 'Observed and simulated spread',
    caption:
      'Random draws should spread as the observations do. Mean estimates always spread less.',
    x: { label: '', scale: 'category', categories: ['Observed', 'Simulated', 'Mean estimate'] },
    y: axisFor(target),
    layers: groups.flatMap((group, at) => violin({ ...group, at, halfWidth: 0.4 })),
  };
}

/** None where the rows have no seasons. */
export function monthlyViolinCharts({ heldOut, target, axis, dependence }: PredictResult): Chart[] {
  if (!axis || !dependence[0].seasonal) return [];
  const sides = [
    { name: 'Observed', all: heldOut.observed, colour: 'accent', offset: -0.22 },
    { name: 'Simulated', all: heldOut.simulated, colour: 'primary', offset: 0.22 },
  ] as const;
  const layers = rowsByMonth(Uint8Array.from(heldOut.months)).flatMap((rows, month) =>
    sides.flatMap(({ all, offset, ...style }) =>
      rows.length > 0
        ? violin({ ...style, values: takeValues(all, rows), at: month + offset, halfWidth: 0.2 })
        : [],
    ),
  );
  const categories = monthNames[axis.calendar].map((name) => name.slice(0, 3));
  return [
    {
      kind: 'chart',
      id: 'violins-by-month',
      title: 'Observed and simulated in each month',
      caption:
        'Where the pairs differ, the model misses the seasonal cycle, which margins by month restore.',
      size: 'wide',
      x: { label: 'Month', scale: 'category', categories },
      y: axisFor(target),
      layers,
    },
  ];
}
