import { createDistribution } from '../distributions/create-distribution.js';
import type { Distribution, MarginModel } from '../distributions/distribution.js';
import { quantileOfSorted, sortedCopy } from '../sample/summary.js';
import { estimatorsByFamily } from './estimators/index.js';

const { abs, exp, log, max, min, sqrt } = Math;

/**
 * Bootstrap intervals for the quantiles of `model`, from its `refits` to samples drawn from it.
 *
 * Plain percentiles of the refitted quantiles end below a rare flood about three times as often
 * as they should. So each refit's error is measured in units of its own tail's spread, as in a
 * bootstrap-t. That is exact for families with only a location and a scale (those of logarithms
 * too, hence the logs), and close for the rest. Percentiles remain where a point mass at zero
 * leaves no spread to divide by.
 */
export function quantileIntervals(
  model: MarginModel,
  refits: MarginModel[],
  confidence: number,
): (p: number) => { lower: number; upper: number } | null {
  const fitted = createDistribution(model);
  const refitted = refits.map(createDistribution);
  const inLogs = estimatorsByFamily[model.distribution].positive === true;
  const floor = fitted.quantile(0) >= 0 ? 0 : -Infinity;

  return (p) => {
    const tail = min(p, 1 - p);
    const innerTail = min(1.5 * sqrt(tail), (1 + tail) / 2);
    const measure = ({ quantile }: Distribution) => {
      const level = quantile(p);
      const inner = quantile(p < 0.5 ? innerTail : 1 - innerTail);
      const place = inLogs ? log(level) : level;
      const spread = abs(place - (inLogs ? log(inner) : inner));
      return { level, place, spread, usable: level !== 0 && spread > 0 && spread < Infinity };
    };
    const own = measure(fitted);
    const others = refitted.map(measure);
    const studentize = own.usable && others.every(({ usable }) => usable);
    const levels = sortedCopy(
      others.map(({ level, place, spread }) => {
        if (!studentize) return level;
        const mirrored = own.place - ((place - own.place) * own.spread) / spread;
        return inLogs ? exp(mirrored) : max(floor, mirrored);
      }),
    );
    // At (count + 1) times the share, the order statistic leaves just that share outside.
    const outside = max(
      0,
      (((levels.length + 1) * (1 - confidence)) / 2 - 1) / (levels.length - 1),
    );
    const [lower, upper] = [outside, 1 - outside].map((share) => quantileOfSorted(levels, share));
    return levels.length > 1 && Number.isFinite(upper - lower) ? { lower, upper } : null;
  };
}
