import { toLevel, type Level } from '../copulas/level.js';
import { gaussLegendre } from '../numeric/index.js';
import { normalCdf, normalQuantile } from '../special/index.js';

const { ceil, cos, exp, max, min, PI } = Math;

/** An interval that reaches 0 or 1 is averaged over all but this share of it. */
const FAR_END = 1e-4;
/** Below this share of the conditional spread, an interval is as good as its midpoint. */
const NARROW = 0.1;
const MOST_NODES = 24;

/** Points and weights that average a function over an interval of probabilities. */
export interface Nodes {
  levels: Level[];
  weights: number[];
}

/** The standard deviation of one normal score given the other, at Kendall's τ. */
export function conditionalSpread(tau: number): number {
  return max(cos((PI * tau) / 2), 0.02);
}

/**
 * A Gauss rule in the normal score, where conditional probabilities are smooth up to the corners.
 * The stronger the dependence, the smaller `spread` and the more nodes the rule has.
 */
function intervalNodes(lower: number, upper: number, spread: number): Nodes {
  const from = lower < upper ? normalQuantile(max(lower, FAR_END * upper)) : 0;
  const to = lower < upper ? -normalQuantile(max(1 - upper, FAR_END * (1 - lower))) : 0;
  const width = (to - from) / spread;
  if (!(width > NARROW)) return { levels: [toLevel((lower + upper) / 2)], weights: [1] };

  const rule = gaussLegendre(min(ceil(1.2 + 1.2 * width), MOST_NODES));
  const levels: Level[] = [];
  const weights: number[] = [];
  let total = 0;
  for (let i = 0; i < rule.nodes.length; i++) {
    const score = (from + to + (to - from) * rule.nodes[i]) / 2;
    const tail = normalCdf(score < 0 ? score : -score);
    levels.push(score < 0 ? toLevel(tail) : toLevel(1 - tail, tail));
    weights.push(rule.weights[i] * exp((-score * score) / 2));
    total += weights[i];
  }
  return { levels, weights: weights.map((weight) => weight / total) };
}

/** `intervalNodes`, remembering the intervals that it has seen. */
export function rememberNodes(spread: number): (lower: number, upper: number) => Nodes {
  const known = new Map<number, { lower: number; nodes: Nodes }>();
  return (lower, upper) => {
    let entry = known.get(upper);
    if (entry?.lower !== lower) {
      known.set(upper, (entry = { lower, nodes: intervalNodes(lower, upper, spread) }));
    }
    return entry.nodes;
  };
}
