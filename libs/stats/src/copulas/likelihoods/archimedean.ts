/**
 * Log-likelihoods of the common Archimedean families with their derivatives in θ.
 *
 * Each is written around the larger and smaller of a row's two transforms, so that every
 * exponential is at most 1. Sums of logarithms are taken as logarithms of running products.
 */
import { expAll, logAll } from '../../numeric/elementwise.js';
import { scratchArrays } from '../../numeric/scratch.js';
import type { Levels } from '../levels.js';
import type { Slopes } from './newton.js';

const { abs, exp, expm1, log, log1p } = Math;

/** A running product is turned into a logarithm before it leaves this range. */
const LARGE = 1e100;
const SMALL = 1e-100;

/** Shared by all curves: each is good only until the next is made. */
const borrow = scratchArrays(5);

/** Each row's smaller value and the gap to the larger, and room for their exponentials. */
function orderRows(x: Float64Array, y: Float64Array) {
  const [lows, gaps, fromLows, fromGaps] = borrow(x.length);
  let lowSum = 0;
  let gapSum = 0;
  for (let i = 0; i < x.length; i++) {
    gapSum += gaps[i] = abs(x[i] - y[i]);
    lowSum += lows[i] = (x[i] + y[i] - gaps[i]) / 2;
  }
  return { n: x.length, lows, gaps, fromLows, fromGaps, lowSum, gapSum };
}

type OrderedRows = ReturnType<typeof orderRows>;

function decay(rate: number, values: Float64Array, into: Float64Array): void {
  for (let i = 0; i < values.length; i++) into[i] = -rate * values[i];
  expAll(into);
}

function decayBoth(theta: number, rows: OrderedRows): void {
  decay(theta, rows.lows, rows.fromLows);
  decay(theta, rows.gaps, rows.fromGaps);
}

/** ln c = ln(1 + θ) + low − θ gap − (2 + 1/θ) ln S, with S = 1 + e^(−θ gap) − e^(−θ high). */
export function claytonCurve(u: Levels, v: Levels): (theta: number) => Slopes {
  const rows = orderRows(u.x, v.x);
  return (theta) => {
    decayBoth(theta, rows);
    const { n, lowSum, gapSum } = rows;
    const sum = sumLogS(rows);
    const inverse = 1 / theta;
    const power = 2 + inverse;
    return {
      value: n * log1p(theta) + lowSum - theta * gapSum - power * sum.value,
      slope: n / (1 + theta) - gapSum + sum.value * inverse ** 2 - power * sum.slope,
      bend:
        2 * inverse ** 2 * (sum.slope - sum.value * inverse) -
        n / (1 + theta) ** 2 -
        power * sum.bend,
    };
  };
}

function sumLogS({ n, lows, gaps, fromLows, fromGaps }: OrderedRows): Slopes {
  let value = 0;
  let product = 1;
  let slope = 0;
  let bend = 0;
  for (let i = 0; i < n; i++) {
    const gap = gaps[i];
    const high = lows[i] + gap;
    const near = fromGaps[i];
    const far = near * fromLows[i];
    const s = 1 + near - far;
    const inverse = 1 / s;
    const rate = (high * far - gap * near) * inverse;
    slope += rate;
    bend += (gap * gap * near - high * high * far) * inverse - rate * rate;
    if ((product *= s) > LARGE) {
      value += log(product);
      product = 1;
    }
  }
  return { value: value + log(product), slope, bend };
}

/**
 * On x = −ln(1 − u), with Clayton's S and U = S e^(−θ low):
 * ln c = low − (θ − 1) gap + (1/θ − 2) ln S + ln(θ − 1 + U). The argument is θ − 1.
 */
export function joeCurve(u: Levels, v: Levels): (strength: number) => Slopes {
  const rows = orderRows(u.mirrored.x, v.mirrored.x);
  return (strength) => {
    const theta = 1 + strength;
    decayBoth(theta, rows);
    const sum = sumLogS(rows);
    const union = sumLogUnion(strength, rows);
    const inverse = 1 / theta;
    const power = inverse - 2;
    return {
      value: rows.lowSum - strength * rows.gapSum + power * sum.value + union.value,
      slope: power * sum.slope - sum.value * inverse ** 2 - rows.gapSum + union.slope,
      bend: power * sum.bend + 2 * inverse ** 2 * (sum.value * inverse - sum.slope) + union.bend,
    };
  };
}

function sumLogUnion(strength: number, { n, lows, gaps, fromLows, fromGaps }: OrderedRows): Slopes {
  let value = 0;
  let product = 1;
  let slope = 0;
  let bend = 0;
  for (let i = 0; i < n; i++) {
    const low = lows[i];
    const high = low + gaps[i];
    const a = fromLows[i];
    const b = a * fromGaps[i];
    const both = a * b * (low + high);
    const total = strength + a + b - a * b;
    const inverse = 1 / total;
    const rate = (1 - low * a - high * b + both) * inverse;
    slope += rate;
    bend += (low * low * a + high * high * b - (low + high) * both) * inverse - rate * rate;
    if ((product *= total) > LARGE || product < SMALL) {
      value += log(product);
      product = 1;
    }
  }
  return { value: value + log(product), slope, bend };
}

/**
 * With the gap between ln x and ln y, m = ln(1 + e^(−θ gap))/θ and A = max(x, y) eᵐ:
 * ln c = x + y − ln max(x, y) − (θ − 1) gap + (1 − 2θ) m − A + ln(A + θ − 1). The argument is θ − 1.
 */
export function gumbelCurve(u: Levels, v: Levels): (strength: number) => Slopes {
  const { n, lows, gaps, fromLows: norms, fromGaps, lowSum, gapSum } = orderRows(u.logX, v.logX);
  const stretches = borrow(n)[4];
  const [x, y] = [u.x, v.x];
  let total = -lowSum - gapSum;
  for (let i = 0; i < n; i++) total += x[i] + y[i];
  const constant = total;

  return (strength) => {
    const theta = 1 + strength;
    const inverse = 1 / theta;
    decay(theta, gaps, fromGaps);
    for (let i = 0; i < n; i++) stretches[i] = 1 + fromGaps[i];
    logAll(stretches);
    for (let i = 0; i < n; i++) norms[i] = lows[i] + gaps[i] + (stretches[i] *= inverse);
    expAll(norms);

    const power = 1 - 2 * theta;
    let value = constant - strength * gapSum;
    let product = 1;
    let slope = -gapSum;
    let bend = 0;
    for (let i = 0; i < n; i++) {
      const gap = gaps[i];
      const share = fromGaps[i] / (1 + fromGaps[i]);
      const m = stretches[i];
      const mSlope = -(gap * share + m) * inverse;
      const mBend = (gap * gap * share * (1 - share) - 2 * mSlope) * inverse;
      const norm = norms[i];
      const normSlope = norm * mSlope;
      const normBend = norm * (mBend + mSlope * mSlope);
      const overSum = 1 / (norm + strength);
      const rate = (normSlope + 1) * overSum;
      value += power * m - norm;
      slope += power * mSlope - 2 * m - normSlope + rate;
      bend += power * mBend - 4 * mSlope + normBend * (overSum - 1) - rate * rate;
      if ((product *= norm + strength) > LARGE || product < SMALL) {
        value += log(product);
        product = 1;
      }
    }
    return { value: value + log(product), slope, bend };
  };
}

/**
 * For θ > 0, ln c = ln(θ(1 − e^−θ)) − θ gap − 2 ln D,
 * with D = 1 − e^(−θ high) + e^(−θ gap) − e^(−θ(1 − low)).
 */
export function frankCurve(u: Levels, v: Levels): (theta: number) => Slopes {
  const rows = orderRows(u.p, v.p);
  return (theta) => {
    decayBoth(theta, rows);
    const { n, lows, gaps, fromLows, fromGaps, gapSum } = rows;
    const whole = exp(-theta);
    let value = 0;
    let product = 1;
    let slope = 0;
    let bend = 0;
    for (let i = 0; i < n; i++) {
      const gap = gaps[i];
      const high = lows[i] + gap;
      const rest = 1 - lows[i];
      const near = fromGaps[i];
      const far = near * fromLows[i];
      const opposite = whole / fromLows[i];
      const d = 1 - far + near - opposite;
      const inverse = 1 / d;
      const rate = (high * far - gap * near + rest * opposite) * inverse;
      slope += rate;
      bend +=
        (gap * gap * near - high * high * far - rest * rest * opposite) * inverse - rate * rate;
      if ((product *= d) > LARGE || product < SMALL) {
        value += log(product);
        product = 1;
      }
    }
    const span = -expm1(-theta);
    return {
      value: n * log(theta * span) - theta * gapSum - 2 * (value + log(product)),
      slope: n * (1 / theta + whole / span) - gapSum - 2 * slope,
      bend: -n * (1 / theta ** 2 + whole / span ** 2) - 2 * bend,
    };
  };
}
