import { formatNumber, type Chart, type Layer } from '@qanat/figures';
import { clockOf } from '@qanat/hydro';
import { evenlySpacedRows } from '@qanat/stats';
import { MOST_POINTS_DRAWN } from '../../joint/seasonal-cycle.js';
import type { PredictResult } from '../result.js';
import { axisFor, rowNoun } from '../wording.js';

/** More steps than this blur into each other. */
const MOST_STEPS_DRAWN = 366;

/** The end of the record, with each held-out estimate and its interval. */
export function recordChart(result: PredictResult): Chart {
  const { heldOut, axis, target } = result;
  const { indices, observed } = heldOut;
  const end = indices[indices.length - 1] + 1;
  const first = Math.max(indices[0], end - MOST_STEPS_DRAWN);
  const steps = Array.from({ length: end - first }, (_, offset) => first + offset);
  const rowOf = new Map(indices.map((index, row) => [index, row]));
  const along = (values: number[]) => steps.map((index) => values[rowOf.get(index) ?? -1] ?? null);
  const place = axis ? clockOf(axis).timeAt : (index: number) => index + 1;
  const x = steps.map(place);
  const shown = [...indices.keys()].filter((row) => indices[row] >= first);
  const part =
    shown.length < indices.length ? ` The last ${steps.length} ${rowNoun(result)}s are shown.` : '';
  return {
    kind: 'chart',
    id: 'observed-and-estimated',
    title: `Observed and estimated ${target.label}`,
    caption: `Each estimate comes from a model that never saw its block of the record.${part}`,
    size: 'wide',
    x: axis ? { label: 'Date', scale: 'time' } : { label: 'Event' },
    y: axisFor(target),
    layers: [
      {
        ...{ type: 'band', name: '90% interval', colour: 'primary', x },
        lower: along(heldOut.lower),
        upper: along(heldOut.upper),
      },
      { type: 'line', name: 'Estimated', colour: 'primary', width: 1.5, x, y: along(heldOut.mean) },
      {
        ...{ type: 'points', name: 'Observed', colour: 'accent', size: 2 },
        x: shown.map((row) => place(indices[row])),
        y: shown.map((row) => observed[row]),
        labels: shown.map((row) => heldOut.labels[row]),
      },
    ],
  };
}

export function agreementChart({ heldOut, target, n }: PredictResult): Chart {
  const { observed, mean, lower, upper, labels } = heldOut;
  const rows = evenlySpacedRows(n, MOST_POINTS_DRAWN);
  const values = rows.flatMap((row) => [observed[row], mean[row]]);
  const ends = [Math.min(...values), Math.max(...values)];
  const points = (inside: boolean): Layer => {
    const kept = rows.filter(
      (row) => (observed[row] >= lower[row] && observed[row] <= upper[row]) === inside,
    );
    return {
      ...{ type: 'points', size: 2.5, opacity: 0.55, colour: inside ? 'primary' : 'accent' },
      name: inside ? 'Inside its 90% interval' : 'Outside it',
      x: kept.map((row) => mean[row]),
      y: kept.map((row) => observed[row]),
      labels: kept.map((row) => labels[row]),
    };
  };
  const part =
    rows.length < n
      ? ` ${formatNumber(rows.length, 'integer')} evenly spaced values are shown.`
      : '';
  return {
    kind: 'chart',
    id: 'observed-against-estimated',
    title: 'Observed against estimated',
    caption: `Perfect estimates would lie on the diagonal.${part}`,
    x: axisFor(target, 'estimated '),
    y: axisFor(target, 'observed '),
    layers: [
      points(true),
      points(false),
      { type: 'line', colour: 'muted', dashed: true, x: ends, y: ends },
    ],
  };
}

export function reliabilityChart({ reliability }: PredictResult): Chart {
  const x = reliability.map(({ chance }) => 100 * chance);
  const y = reliability.map(({ coverage }) => 100 * coverage);
  return {
    kind: 'chart',
    id: 'reliability',
    title: 'Do the intervals hold what they promise?',
    caption: 'Below the diagonal they are too narrow, above it too wide.',
    x: { label: 'Chance of the interval', unit: '%', domain: [0, 100] },
    y: { label: 'Held-out values inside', unit: '%', domain: [0, 100] },
    layers: [
      { type: 'line', colour: 'muted', dashed: true, x: [0, 100], y: [0, 100] },
      { type: 'line', colour: 'primary', x, y },
      { type: 'points', colour: 'primary', x, y },
    ],
  };
}
