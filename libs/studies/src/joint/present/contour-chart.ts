import { formatNumber, formatYears, type Axis, type Chart, type Layer } from '@qanat/figures';
import { quantileOfSorted, sortedCopy, type ContourKind } from '@qanat/stats';
import type { Curve, JointResult } from '../result.js';
import { capitalised } from '../../study/wording.js';
import { axisOf, periodMeanings, periodNames } from '../wording.js';

/** What a chart of contours needs of a result. */
export interface ContourView extends Pick<JointResult, 'variables' | 'contours'> {
  observations: Curve & { labels: string[] };
  design: Pick<JointResult['design'], 'kind' | 'period' | 'event' | 'band'>;
  at?: { x: number; y: number };
}

type FixedAxis = Axis & { domain: [number, number] };

/** An axis turns logarithmic when its far end would squeeze the observations into a corner. */
const LOG_AXIS_RATIO = 10;

function fitAxis(axis: Axis, observed: number[], marked: number[]): FixedAxis {
  const sorted = sortedCopy([...observed, ...marked]);
  const [low, high] = [sorted[0], sorted[sorted.length - 1]];
  if (low > 0 && high / quantileOfSorted(sortedCopy(observed), 0.5) > LOG_AXIS_RATIO) {
    return { ...axis, scale: 'log', domain: [low / 1.3, high * 1.8] };
  }
  const span = high - low;
  const start = low >= 0 && low < 0.3 * span ? 0 : low - 0.1 * span;
  return { ...axis, domain: [start, high + 0.18 * span] };
}

/** The value a share of the way along an axis. */
function along({ scale, domain: [low, high] }: FixedAxis, share: number): number {
  return scale === 'log' ? low * (high / low) ** share : low + share * (high - low);
}

/** Brings points far off the plot nearer, and keeps them positive on a logarithmic axis. */
function tamed(curve: Curve, axes: { x: FixedAxis; y: FixedAxis }): Curve {
  const limit = (values: number[], axis: FixedAxis) =>
    values.map((value) => Math.min(Math.max(value, along(axis, -3)), along(axis, 4)));
  return { x: limit(curve.x, axes.x), y: limit(curve.y, axes.y) };
}

/** The curve with a label where it passes `target` on the x axis, or else at its nearest point. */
function labelledAt({ x, y }: Curve, target: number, text: string) {
  const next = x.findIndex((value, i) => i > 0 && (value - target) * (x[i - 1] - target) < 0);
  if (next < 0) {
    const distances = x.map((value) => Math.abs(value - target));
    return { x, y, label: { text, at: distances.indexOf(Math.min(...distances)) } };
  }
  const share = (target - x[next - 1]) / (x[next] - x[next - 1]);
  return {
    x: x.toSpliced(next, 0, target),
    y: y.toSpliced(next, 0, y[next - 1] + share * (y[next] - y[next - 1])),
    label: { text, at: next },
  };
}

const opensToDanger = (kind: ContourKind) => kind === 'or' || kind === 'kendall';

/** Near the end of a contour's level arm, where labels stack best. */
function labelPlace({ variables }: ContourView, kind: ContourKind, axis: FixedAxis): number {
  return along(axis, opensToDanger(kind) === (variables[0].tail === 'upper') ? 0.95 : 0.08);
}

/** The curve with both arms continued, parallel to the axes, off the plot. */
function continued({ x, y }: Curve, { variables }: ContourView, kind: ContourKind): Curve {
  const [farX, farY] = variables.map(({ tail }) =>
    opensToDanger(kind) === (tail === 'upper') ? Infinity : -Infinity,
  );
  const last = x.length - 1;
  return opensToDanger(kind)
    ? { x: [x[0], ...x, farX], y: [farY, ...y, y[last]] }
    : { x: [farX, ...x, x[last]], y: [y[0], ...y, farY] };
}

function observedLayer({ observations: { x, y, labels } }: ContourView, noun: string): Layer {
  const crowded = x.length > 500;
  return {
    ...{ type: 'points', name: `Observed ${noun}s`, colour: 'ink', x, y, labels },
    size: crowded ? 1.5 : 3,
    opacity: crowded ? 0.35 : 0.7,
  };
}

/** One frame for all four kinds, so that switching between them moves only the contours. */
function frame({ variables, observations, contours, design, at }: ContourView) {
  const fit = (index: 0 | 1, axis: 'x' | 'y') => {
    const marked = [
      ...contours.filter(({ kind }) => kind === 'or').map(({ event }) => event[axis]),
      design.event[axis],
      design.band?.[axis].lower,
      design.band?.[axis].upper,
      at?.[axis],
    ];
    const values = marked.filter((value) => value != null);
    return fitAxis(axisOf(variables[index]), observations[axis], values);
  };
  return { x: fit(0, 'x'), y: fit(1, 'y') };
}

export function contourChart(
  result: ContourView,
  kind: ContourKind,
  { noun, confidence }: { noun: string; confidence: number },
): Chart {
  const { design } = result;
  const axes = frame(result);
  const contours = result.contours.filter((contour) => contour.kind === kind);
  const designed = contours.find(({ period }) => period === design.period) ?? design;
  const band = kind === design.kind ? design.band : null;
  const place = labelPlace(result, kind, axes.x);
  const period = `${formatYears(design.period)}-year`;

  const layers: Layer[] = [];
  if (band) {
    const [inner, outer] = [band.inner, band.outer].map((edge) => continued(edge, result, kind));
    const outline = {
      x: [...inner.x, ...outer.x.toReversed()],
      y: [...inner.y, ...outer.y.toReversed()],
    };
    layers.push({
      type: 'polygon',
      name: `${formatNumber(confidence, 'percent')} band of the ${period} contour`,
      colour: 'accent',
      opacity: 0.12,
      ...tamed(outline, axes),
    });
    for (const edge of [inner, outer]) {
      const style = { colour: 'accent', width: 0.75, opacity: 0.6, dashed: true } as const;
      layers.push({ type: 'line', ...style, ...tamed(edge, axes) });
    }
  }
  for (const contour of contours) {
    const isDesign = contour === designed;
    layers.push({
      type: 'line',
      name: isDesign ? `${period} contour` : 'Return period in years',
      colour: isDesign ? 'accent' : 'primary',
      width: isDesign ? 2.25 : 1.25,
      ...labelledAt(
        tamed(continued(contour, result, kind), axes),
        place,
        formatYears(contour.period),
      ),
    });
  }
  layers.push(observedLayer(result, noun), {
    type: 'points',
    name: `Most likely ${period} ${noun}`,
    colour: 'accent',
    shape: 'diamond',
    size: 6,
    x: [designed.event.x],
    y: [designed.event.y],
  });

  return {
    kind: 'chart',
    id: `contours-${periodNames[kind].toLowerCase().replace(' ', '-')}`,
    title: `${periodNames[kind]} return periods`,
    caption:
      `Each contour joins ${noun}s that are equally rare. What is counted: ` +
      `${periodMeanings(result.variables)[kind].replace(/^./, (first) => first.toLowerCase())}.`,
    size: 'hero',
    ...axes,
    layers,
  };
}

export function probabilityChart(result: JointResult, noun: string): Chart {
  const { variables, observations } = result;
  const corners = (axis: 'x' | 'y') =>
    result.probabilityContours.map((curve) => curve[axis][Math.floor(curve[axis].length / 2)]);
  const axes = {
    x: fitAxis(axisOf(variables[0]), observations.x, corners('x')),
    y: fitAxis(axisOf(variables[1]), observations.y, corners('y')),
  };
  const place = labelPlace(result, 'or', axes.x);
  const lines = result.probabilityContours.map((curve): Layer => ({
    type: 'line',
    name: 'Probability',
    colour: 'primary',
    width: 1.25,
    ...labelledAt(tamed(continued(curve, result, 'or'), axes), place, String(curve.probability)),
  }));
  return {
    kind: 'chart',
    id: 'probability-contours',
    title: 'Joint probability',
    caption: capitalised(`the chance that any one ${noun} is milder than a point in both traits.`),
    ...axes,
    layers: [...lines, observedLayer(result, noun)],
  };
}

export function ensembleChart(result: JointResult, noun: string): Chart {
  const { design, variables } = result;
  const around = (axis: 'x' | 'y') => [design.event[axis], ...design.ensemble[axis]];
  const axes = {
    x: fitAxis(axisOf(variables[0]), around('x'), []),
    y: fitAxis(axisOf(variables[1]), around('y'), []),
  };
  return {
    kind: 'chart',
    id: 'design-ensemble-chart',
    title: `Equally likely design ${noun}s`,
    caption: 'They crowd where the contour is most probable. A design should withstand them all.',
    ...axes,
    layers: [
      { type: 'line', name: 'Design contour', colour: 'accent', ...tamed(design, axes) },
      { type: 'points', name: 'Ensemble', colour: 'primary', size: 3.5, ...design.ensemble },
      {
        ...{ type: 'points', name: 'Most likely', colour: 'accent', shape: 'diamond', size: 6 },
        x: [design.event.x],
        y: [design.event.y],
      },
    ],
  };
}
