import { softplus } from '../special/softplus.js';
import type { Kernel } from './family.js';
import { levelAtLogit, type Level } from './level.js';
import { log1mExp } from './log-space.js';

const { abs, exp } = Math;

/** The logit of the most extreme level. */
const FARTHEST = 346;
const MAX_STEPS = 100;

/** ln v, where P(V ≤ v | U = u) is p. */
export function logConditionalQuantile(kernel: Kernel, u: Level, p: Level): number {
  if (kernel.logQuantile) return kernel.logQuantile(u, p);

  // Newton's method between logits, where the conditional cdf is almost a straight line.
  const target = -p.x - p.logQ;
  let low = -FARTHEST;
  let high = FARTHEST;
  let logit = -u.x - u.logQ;
  let lastMiss = Infinity;
  for (let i = 0; i < MAX_STEPS && high - low > 1e-14; i++) {
    const v = levelAtLogit(logit);
    const logBelow = kernel.logConditional(u, v);
    const logAbove = log1mExp(logBelow);
    const miss = logBelow - logAbove - target;
    const next = logit - miss * exp(logBelow + logAbove + v.x - v.logQ - kernel.logPdf(u, v));
    if (abs(miss) < 1e-7) return -softplus(-next);
    if (miss > 0) high = logit;
    else low = logit;
    const circles = miss * lastMiss < 0 && abs(miss) > abs(lastMiss) / 2;
    logit = next > low && next < high && !circles ? next : (low + high) / 2;
    lastMiss = miss;
  }
  return -softplus(-logit);
}
