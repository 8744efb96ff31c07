const { abs, atanh, exp, log, max, min, tanh } = Math;

/** A log-likelihood at one parameter, with its first two derivatives. */
export interface Slopes {
  value: number;
  slope: number;
  bend: number;
}

export interface Peak {
  at: number;
  value: number;
}

/** A scale on which a log-likelihood is near a parabola. */
interface Scale {
  forward(parameter: number): number;
  back(position: number): number;
  /** The first and second derivatives of `back`, from the parameter. */
  rate(parameter: number): number;
  change(parameter: number): number;
}

/** A step that promises less is taken unseen: the error is of the order of its cube. */
const LAST_GAIN = 2e-6;
const LAST_STEP = 2e-3;
const LONGEST_STEP = 1;
/** Nearer than this to independence, the derivatives are lost in rounding. */
const WEAKEST = 1e-4;
const STRENGTH_SHIFT = 0.3;

const strengthScale: Scale = {
  forward: (strength) => log(strength + STRENGTH_SHIFT),
  back: (position) => exp(position) - STRENGTH_SHIFT,
  rate: (strength) => strength + STRENGTH_SHIFT,
  change: (strength) => strength + STRENGTH_SHIFT,
};

const correlationScale: Scale = {
  forward: atanh,
  back: tanh,
  rate: (rho) => 1 - rho * rho,
  change: (rho) => -2 * rho * (1 - rho * rho),
};

/** The best strength from 0, which is independence, to `strongest`. */
export function climbStrength(
  curve: (strength: number) => Slopes,
  start: number,
  strongest: number,
): Peak {
  const peak = climb(curve, strengthScale, start, WEAKEST, strongest);
  return peak.at > WEAKEST && peak.value > 0 ? peak : { at: 0, value: 0 };
}

export function climbCorrelation(curve: (rho: number) => Slopes, start: number, limit: number) {
  return climb(curve, correlationScale, start, -limit, limit);
}

/** Newton's method, kept between the last points at which the slope rose and fell. */
function climb(
  curve: (parameter: number) => Slopes,
  scale: Scale,
  start: number,
  least: number,
  most: number,
): Peak {
  const first = scale.forward(least);
  const last = scale.forward(most);
  let below = -Infinity;
  let above = Infinity;
  let position = scale.forward(min(max(start, least), most));
  for (;;) {
    const at = position <= first ? least : position >= last ? most : scale.back(position);
    const { value, slope: rawSlope, bend: rawBend } = curve(at);
    const rate = scale.rate(at);
    const slope = rawSlope * rate;
    const bend = rawBend * rate * rate + rawSlope * scale.change(at);
    if (slope > 0) below = position;
    else above = position;
    if (below >= last || above <= first || !(above - below > 1e-9)) return { at, value };

    const step = slope / max(-bend, abs(slope) / LONGEST_STEP, Number.MIN_VALUE);
    const next = position + step;
    if (slope * step < 2 * LAST_GAIN && abs(step) < LAST_STEP && next > first && next < last) {
      return { at: scale.back(next), value: value + (slope * step) / 2 };
    }
    position = next > below && next < above ? min(max(next, first), last) : (below + above) / 2;
  }
}
