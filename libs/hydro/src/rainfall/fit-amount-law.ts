import { findRoot, gammaQ, lMoments, normalCdf, normalPdf } from '@qanat/stats';
import { amountAt, amountLaw, extendedLaw, type AmountLaw } from './amount-law.js';
import { HEAVY_DAY, heavyDay, meanOfKnown } from './gauge-statistics.js';
import type { Extension } from './model.js';
import type { RainRecord } from './network.js';
import { SHAPE_RANGE, wetShare } from './parameters.js';
import { addTallies, type GaugeTallies } from './tallies.js';
import { slotDistance, sumOf, times } from './timeline.js';
import { parametersInYear, type MonthModel } from './varying-parameters.js';

const { exp, log, log1p, max } = Math;

/** Below 1/3, so that the variance of amounts is finite and can itself be estimated. */
export const HEAVIEST_TAIL = 0.3;
const SHAPE_NODES = 60;

const scores = times(57, (node) => (node - 28) / 4).map((score) => ({
  score,
  weight: normalPdf(score),
  signedRank: 2 * normalCdf(score) - 1,
}));

/** L-CV, the second L-moment over the first. */
function lVariation(law: AmountLaw): number {
  const amounts = scores.map(({ score, weight }) => weight * amountAt(law, score));
  return sumOf(scores, ({ signedRank }, i) => signedRank * amounts[i]) / sumOf(amounts, (x) => x);
}

/** The shape that gives an L-CV under `tail`, by interpolation; the least varied if none does. */
function shapeFinder(tail: number): (variation: number) => number {
  const [low, high] = SHAPE_RANGE.map(log);
  const shapeAt = (node: number) => exp(low + ((high - low) * node) / SHAPE_NODES);
  const curve = times(SHAPE_NODES + 1, (node) =>
    lVariation(amountLaw({ shape: shapeAt(node), tail })),
  );
  return (variation) => {
    const next = curve.findIndex((value) => value <= variation);
    if (next <= 0) return shapeAt(next === 0 ? 0 : curve.indexOf(Math.min(...curve)));
    return shapeAt(next - (variation - curve[next]) / (curve[next - 1] - curve[next]));
  };
}

function exceedance({ floor, scale, shape, tail }: AmountLaw, amount: number): number {
  const excess = max(0, amount - floor) / scale;
  return gammaQ(shape, tail === 0 ? excess : log1p(tail * excess) / tail);
}

/** Of amounts as a share of their year's mean, since what varies by year is added on top. */
function observedVariation(
  record: RainRecord,
  rain: Float64Array,
  months: MonthModel[],
  slot: number,
) {
  const { timeline, wetAbove } = record;
  const shares = timeline.blocks
    .filter((block) => slotDistance(timeline.season, slot, block.slot) <= months[slot].borrowed)
    .flatMap(({ year, from, to }) => {
      const { mean } = parametersInYear(months[slot], year, timeline.years);
      const wet = [...rain.subarray(from, to)].filter((value) => value > wetAbove);
      return wet.map((value) => (value - wetAbove) / (mean - wetAbove));
    });
  const { l1, l2 } = lMoments(shares);
  return l2 / l1;
}

/**
 * Each gauge and month keeps its mean and L-CV. The tail needs more data than a gauge has, so the
 * network shares one: that at which its gauges pass their observed heavy days as often as they did.
 */
export function fitAmountLaw(
  record: RainRecord,
  tallies: GaugeTallies[],
  gauges: MonthModel[][],
): Pick<Extension, 'tail' | 'shapes'> {
  const { timeline, wetAbove } = record;
  const variations = gauges.map((months, gauge) =>
    months.map((_, slot) => observedVariation(record, record.gauges[gauge], months, slot)),
  );
  const heavyDays = record.gauges.map(heavyDay);
  function lawsUnder(tail: number) {
    const shapeOf = shapeFinder(tail);
    return { tail, shapes: variations.map((months) => months.map(shapeOf)) };
  }

  function excessFrequency(tail: number): number {
    const model = { gauges, wetAbove, extension: lawsUnder(tail) };
    const logRatios = gauges.map((months, gauge) => {
      const expected = sumOf(timeline.blocks, ({ year, slot }) => {
        const month = parametersInYear(months[slot], year, timeline.years);
        const beyond = exceedance(extendedLaw(model, gauge, slot, month), heavyDays[gauge]);
        return tallies[gauge][slot][year].days * wetShare(month) * beyond || 0;
      });
      // The interpolated quantile stands at this rank from the top.
      const rank = 1 + (addTallies(tallies[gauge].flat()).days - 1) * (1 - HEAVY_DAY);
      return log(max(expected, 1e-3) / (rank - 0.5));
    });
    return meanOfKnown(logRatios);
  }

  return lawsUnder(excessFrequency(0) >= 0 ? 0 : findRoot(excessFrequency, 0, HEAVIEST_TAIL, 1e-3));
}
