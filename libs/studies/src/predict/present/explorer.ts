import type { Chart, Layer, Widget } from '@qanat/figures';
import { monthNames } from '@qanat/hydro';
import {
  evenlySpacedRows,
  mean,
  quantileOfSorted,
  rowsByMonth,
  sortedCopy,
  takeValues,
  targetQuantiles,
  type EstimatorModel,
} from '@qanat/stats';
import { MOST_POINTS_DRAWN } from '../../joint/seasonal-cycle.js';
import { capitalised, quantity } from '../../study/index.js';
import { estimatePoint, isByMonth } from '../apply-model.js';
import type { PointEstimate, PredictResult, Quantity } from '../result.js';
import { axisFor, describeValues } from '../wording.js';

/** The rows that share one set of margins: a calendar month, or the whole year. */
export interface ExplorerSeason {
  /** From 1; null for the whole year. */
  month: number | null;
  name: string;
  /** Of each predictor. */
  ranges: { low: number; median: number; high: number }[];
  /** Some of the observations. */
  predictors: number[][];
  observed: number[];
}

/** The data of the `conditional-explorer` widget. */
export interface ConditionalExplorer {
  target: Quantity;
  predictors: Quantity[];
  model: EstimatorModel;
  seasons: ExplorerSeason[];
  /** Where the sliders open. */
  start: { season: number; values: number[] };
}

const CURVE_POINTS = 50;

const inMonth = ({ month, name }: ExplorerSeason) => (month === null ? '' : ` in ${name}`);

/** The axis of the target, which stays put while the sliders move. */
function targetDomain({ observed }: ExplorerSeason, { limits }: EstimatorModel): [number, number] {
  const [low, high] = [Math.min(...observed), Math.max(...observed)];
  const room = (high - low) / 6 || 1;
  return [Math.max(limits[0] ?? -Infinity, low - room), high + room];
}

export function densityChart(
  { target, predictors, model }: ConditionalExplorer,
  season: ExplorerSeason,
  { density, lower, median, upper, predictors: values }: PointEstimate,
): Chart {
  const area = (keep: (value: number) => boolean) => {
    const kept = [...density.values.keys()].filter((i) => keep(density.values[i]));
    const x = kept.map((i) => density.values[i]);
    return { x, lower: x.map(() => 0), upper: kept.map((i) => density.densities[i]) };
  };
  const [from, to] = targetDomain(season, model);
  return {
    kind: 'chart',
    id: 'conditional-density',
    title: `Likely ${target.label}${inMonth(season)}`,
    caption: `When ${describeValues(predictors, values)}, it lies between ${quantity(lower, target)} and ${quantity(upper, target)} nine times in ten.`,
    x: { ...axisFor(target), domain: [Math.min(from, lower), Math.max(to, upper)] },
    y: { label: 'Density', unit: target.unit && `per ${target.unit}`, domain: [0, null] },
    layers: [
      {
        type: 'band',
        name: '90% interval',
        colour: 'primary',
        ...area((y) => y >= lower && y <= upper),
      },
      { type: 'line', colour: 'primary', x: density.values, y: density.densities },
      { type: 'rule', axis: 'x', at: median, label: `Median ${quantity(median, target)}` },
    ],
  };
}

/** The target's quantiles along one predictor, with the others held at `values`. */
export function responseChart(
  { target, predictors, model }: ConditionalExplorer,
  season: ExplorerSeason,
  values: number[],
  along: number,
): Chart {
  const { low, high } = season.ranges[along];
  const x = Array.from(
    { length: CURVE_POINTS },
    (_, i) => low + ((high - low) * i) / (CURVE_POINTS - 1),
  );
  const rows = {
    predictors: values.map((value, i) =>
      Float64Array.from(x, (moved) => (i === along ? moved : value)),
    ),
    months: new Uint8Array(x.length).fill((season.month ?? 1) - 1),
  };
  const [p5, p25, median, p75, p95] = targetQuantiles(
    model,
    rows,
    [0.05, 0.25, 0.5, 0.75, 0.95],
  ).map((column) => [...column]);
  const observed: Layer = {
    ...{ type: 'points', name: 'Observed', colour: 'muted', size: 2, opacity: 0.45 },
    x: season.predictors[along],
    y: season.observed,
  };
  const others = <T>(all: T[]) => all.filter((_, i) => i !== along);
  return {
    kind: 'chart',
    id: 'response',
    title: capitalised(`${target.label} at each ${predictors[along].label}${inMonth(season)}`),
    caption:
      predictors.length === 1
        ? 'The darker band holds half of the values, the whole band nine in ten.'
        : `The bands hold half and nine tenths of the values when ${describeValues(others(predictors), others(values))}.`,
    x: axisFor(predictors[along]),
    y: { ...axisFor(target), domain: targetDomain(season, model) },
    layers: [
      observed,
      { type: 'band', name: 'Likely range', colour: 'primary', x, lower: p5, upper: p95 },
      { type: 'band', colour: 'primary', x, lower: p25, upper: p75 },
      { type: 'line', name: 'Median', colour: 'primary', x, y: median },
      { type: 'rule', axis: 'x', at: values[along], colour: 'accent' },
    ],
  };
}

function seasonsOf({ heldOut, model, axis, n }: PredictResult): ExplorerSeason[] {
  const byMonth = isByMonth(model);
  const groups = rowsByMonth(byMonth ? Uint8Array.from(heldOut.months) : new Uint8Array(n));
  return groups.flatMap((rows, month) => {
    if (rows.length === 0) return [];
    const drawn = evenlySpacedRows(rows.length, MOST_POINTS_DRAWN / (byMonth ? 4 : 2)).map(
      (i) => rows[i],
    );
    return {
      month: byMonth ? month + 1 : null,
      name: byMonth ? monthNames[axis?.calendar ?? 'gregorian'][month] : 'The whole year',
      ranges: heldOut.predictors.map((column) => {
        const sorted = sortedCopy(takeValues(column, rows));
        const [low, median, high] = [0, 0.5, 1].map((p) => quantileOfSorted(sorted, p));
        return { low, median, high };
      }),
      predictors: heldOut.predictors.map((column) => [...takeValues(column, drawn)]),
      observed: [...takeValues(heldOut.observed, drawn)],
    };
  });
}

/** It opens at the estimate that was asked for, or at usual values in the month of the highest target. */
export function explorerWidget(result: PredictResult): Widget<ConditionalExplorer> {
  const { target, predictors, model, at } = result;
  const seasons = seasonsOf(result);
  const season =
    seasons.find(({ month }) => month === at?.month) ??
    seasons.reduce((a, b) => (mean(b.observed) > mean(a.observed) ? b : a));
  const values = at?.predictors ?? season.ranges.map(({ median }) => Number(median.toPrecision(3)));
  const data = {
    target,
    predictors,
    model,
    seasons,
    start: { season: seasons.indexOf(season), values },
  };
  return {
    kind: 'widget',
    name: 'conditional-explorer',
    data,
    fallback: [
      responseChart(data, season, values, 0),
      densityChart(data, season, estimatePoint(model, values, season.month)),
    ],
  };
}
