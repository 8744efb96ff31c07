import {
  createDistribution,
  distributionNames,
  type DistributionName,
  type MarginModel,
} from '../distributions/index.js';
import { fitMargin, rankMargins, type RankedMargin } from '../margins/index.js';
import { distances } from '../margins/scores.js';
import { clamp } from '../numeric/index.js';
import { sortedCopy } from '../sample/index.js';

const { abs, max } = Math;

const MOST_ROUNDS = 12;
/** The fit has settled when no value's probability moves by more than this in a round. */
const SETTLED = 5e-4;

/** Sets the values equal to each k at even quantiles of `model` between k − 1 and k. */
function spread(sorted: Float64Array, model?: MarginModel) {
  const distribution = model && createDistribution(model);
  const values = new Float64Array(sorted.length);
  const tops: number[] = [];
  for (let first = 0, end = 1; first < sorted.length; first = end++) {
    const whole = sorted[first];
    while (sorted[end] === whole) end++;
    const [low, high] = [whole - 1, whole].map((x) => distribution?.cdf(x) ?? 0);
    tops.push(high);
    for (let i = first; i < end; i++) {
      const share = (i - first + 0.5) / (end - first);
      const x =
        distribution && high - low > 1e-12
          ? distribution.quantile(low + share * (high - low))
          : whole - 1 + share;
      values[i] = clamp(x, whole - 1 + 1e-9, whole);
    }
  }
  return { values, tops };
}

/**
 * The sample as a family's own fit spreads it within each interval, on which that family can be
 * fitted and scored as on any other. It is the EM algorithm, with even quantiles for expectations.
 */
function spreadByFit(wholes: ArrayLike<number>, name: DistributionName, start?: MarginModel) {
  const sorted = sortedCopy(wholes);
  let current = spread(sorted, start);
  let model: MarginModel | undefined;
  for (let round = 0, moved = 1; round < MOST_ROUNDS && moved > SETTLED; round++) {
    const options = { estimator: 'likelihood', start: model ?? start } as const;
    const fitted: MarginModel | null = fitMargin(current.values, name, options).model;
    if (!fitted) break;
    const before = current.tops;
    model = fitted;
    current = spread(sorted, model);
    moved = max(...current.tops.map((top, i) => abs(top - before[i])));
  }
  return { model, values: current.values };
}

/**
 * Fits continuous families to whole numbers from 1 up, each k standing for a value between k − 1
 * and k, and ranks them by Anderson–Darling.
 */
export function rankWholeMargins(wholes: ArrayLike<number>): RankedMargin[] {
  const badness = ({ andersonDarling }: RankedMargin) => andersonDarling ?? Number.MAX_VALUE;
  return distributionNames
    .flatMap((name) =>
      rankMargins(spreadByFit(wholes, name).values, {
        estimator: 'likelihood',
        rankBy: 'anderson-darling',
        families: [name],
      }),
    )
    .sort((a, b) => Number(b.suitable) - Number(a.suitable) || badness(a) - badness(b));
}

/** Fits the family of `start` to other whole numbers, starting from it; null if that fails. */
export function refitWholeMargin(wholes: ArrayLike<number>, start: MarginModel) {
  const { model, values } = spreadByFit(wholes, start.distribution, start);
  return model ? { model, ...distances(values, createDistribution(model)) } : null;
}
