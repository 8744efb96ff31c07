import {
  bootstrapInterval,
  mapResampled,
  type Interval,
  type Resampled,
} from '../intervals/index.js';
import { levelCurve, traceContour, type ContourKind, type LevelCurve } from './contour.js';
import { mostLikelyEvent } from './design-event.js';
import { createJoint, type Joint, type JointModel } from './joint.js';
import type { ReturnPeriods } from './return-periods.js';

const { abs, asinh, max, min, sinh } = Math;

interface Point {
  x: number;
  y: number;
}

/** One replicate's contour and the most likely event on it. */
export interface DesignReplicate {
  contour: Point[];
  event: Point;
}

export interface DesignBands {
  /** The band's edge on the side of milder events, point for point with the other edge. */
  inner: Point[];
  outer: Point[];
  x: Interval;
  y: Interval;
}

export function designReplicate(
  model: JointModel,
  kind: ContourKind,
  period: number,
): DesignReplicate {
  const joint = createJoint(model);
  const curve = levelCurve(joint, kind, period);
  const points = traceContour(joint, curve, 31);
  return {
    contour: points.map(({ x, y }) => ({ x, y })),
    event: mostLikelyEvent(joint, curve, points, 1e-2),
  };
}

/** A point by how far it lies toward danger, and how far to one side of that diagonal. */
interface Diagonal {
  along: number;
  across: number;
}

/**
 * Each variable is measured from its median in units of its spread, through asinh so that a heavy
 * tail does not flatten the other variable.
 */
function diagonalFrame({ margins, model }: Joint) {
  const [first, second] = margins.map((margin, index) => {
    const centre = margin.quantile(0.5);
    const spread = margin.quantile(0.9) - margin.quantile(0.1) || margin.quantile(0.999) - centre;
    const unit = (model.tails[index] === 'upper' ? spread : -spread) / 2;
    return {
      to: (value: number) => asinh((value - centre) / unit),
      from: (scaled: number) => centre + unit * sinh(scaled),
    };
  });
  return {
    to({ x, y }: Point): Diagonal {
      const [a, b] = [first.to(x), second.to(y)];
      return { along: (a + b) / 2, across: (a - b) / 2 };
    },
    from: ({ along, across }: Diagonal): Point => ({
      x: first.from(along + across),
      y: second.from(along - across),
    }),
  };
}

/**
 * Where a contour crosses the diagonal at `across`. It never runs in that direction, so it crosses
 * exactly once; past its last point it continues parallel to an axis.
 */
function crossing(contour: Diagonal[], across: number, side: LevelCurve['side']): number {
  const next = contour.findIndex((point) => point.across >= across);
  if (next <= 0) {
    const end = contour[next === 0 ? 0 : contour.length - 1];
    return end.along + (side === 'neither' ? 1 : -1) * abs(end.across - across);
  }
  const [before, after] = [contour[next - 1], contour[next]];
  const share = (across - before.across) / (after.across - before.across);
  return before.along + share * (after.along - before.along);
}

const POINTS_PAST_END = 12;

/**
 * The diagonals on which the band is measured: those through the fitted contour's points, and more
 * past both its ends. A bounded variable makes it end before the replicates have turned their corners.
 */
function diagonals({ estimate, replicates }: Resampled<Diagonal[]>): number[] {
  const own = estimate.map(({ across }) => across);
  const past = (end: number, farthest: typeof max) => {
    const from = own[end];
    const to = replicates.reduce(
      (far, contour) => farthest(far, contour[end === 0 ? 0 : contour.length - 1].across),
      from,
    );
    return Array.from(
      { length: POINTS_PAST_END },
      (_, i) => from + (to - from) * ((i + 1) / POINTS_PAST_END) ** 2,
    );
  };
  return [...past(0, min).reverse(), ...own, ...past(own.length - 1, max)];
}

/** The pointwise band of a contour, and the intervals of its most likely event. */
export function designBands(
  joint: Joint,
  side: LevelCurve['side'],
  designs: Resampled<DesignReplicate>,
  confidence: number,
): DesignBands {
  const frame = diagonalFrame(joint);
  const contours = mapResampled(designs, ({ contour }) => contour.map(frame.to));
  const ranges = diagonals(contours).map((across) => ({
    across,
    ...bootstrapInterval(
      mapResampled(contours, (contour) => crossing(contour, across, side)),
      confidence,
    ),
  }));
  // An edge is itself a contour, so it cannot double back: sampling noise that makes it do so is
  // covered over, by widening.
  const edge = (end: keyof Interval, widest: typeof max, sign: number) =>
    ranges.map(({ across }) => {
      const reach = ranges.map((other) => other[end] - sign * abs(other.across - across));
      return frame.from({ across, along: widest(...reach) });
    });
  const interval = (axis: keyof Point) =>
    bootstrapInterval(
      mapResampled(designs, ({ event }) => event[axis]),
      confidence,
    );
  return {
    inner: edge('lower', min, -1),
    outer: edge('upper', max, 1),
    x: interval('x'),
    y: interval('y'),
  };
}

/** The interval of each return period at one point. */
export function returnPeriodIntervals(
  periods: Resampled<ReturnPeriods>,
  confidence: number,
): Record<keyof ReturnPeriods, Interval> {
  const interval = (kind: keyof ReturnPeriods) => {
    // Frequencies, unlike periods, stay finite where a replicate rules the event out.
    const frequencies = mapResampled(periods, (all) => 1 / all[kind]);
    const { lower, upper } = bootstrapInterval(frequencies, confidence);
    return [kind, { lower: 1 / upper, upper: 1 / lower }];
  };
  return Object.fromEntries(
    (Object.keys(periods.estimate) as (keyof ReturnPeriods)[]).map(interval),
  );
}
