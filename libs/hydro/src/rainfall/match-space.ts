import { clamp, type RepairedCorrelation } from '@qanat/stats';
import { meanOfKnown } from './gauge-statistics.js';
import { repairPairs, STRONGEST_CORRELATION } from './latent-correlation.js';
import type { ExtendedModel } from './model.js';
import type { RainRecord } from './network.js';
import { gaugePairs } from './pair-statistics.js';
import { smoothSlots, sumOf } from './timeline.js';
import { crossing, prepareTrials, type Fitting } from './trials.js';

const { abs, asin, max, PI, sin } = Math;

/** The strongest leaves an amount's own draw enough weight to set one pair apart from another. */
const TIE = { weakest: 0, strongest: 0.8, probe: 0.15 };
/** A pair's amounts are moved no further than if daily rain answered them this strongly. */
const LEAST_RESPONSE = 0.15;
/** A gap in the mean correlation that is within a trial's own noise. */
const CLOSE_ENOUGH = 0.005;

export interface Space {
  tie: number[];
  occurrence: RepairedCorrelation[];
  amounts: RepairedCorrelation[];
}

const withSpace = (model: ExtendedModel, { tie, occurrence, amounts }: Space): ExtendedModel => ({
  ...model,
  occurrence: occurrence.map(({ matrix }) => matrix),
  amounts: amounts.map(({ matrix }) => matrix),
  extension: { ...model.extension, tie },
});

/** The least-squares factor that turns `from` into `to`, over the entries that both have. */
function scaleBetween(from: number[], to: number[]): number {
  return sumOf(from, (x, i) => x * to[i] || 0) / sumOf(from, (x, i) => x * x + 0 * to[i] || 0);
}

/**
 * The tie and the matrices of the extended model, by trial simulations.
 *
 * `latent` holds the correlations of the occurrence draws by slot and pair, as solved for first-order
 * chains; one factor corrects them for the chain's longer memory. Amounts start from the same
 * matrices. The tie then brings each month's mean correlation of daily rain to the observed one, and
 * a shift of each pair's entries does so for that pair. With `given` matrices for amounts, only the
 * tie is fitted.
 */
export function* matchSpace(
  record: RainRecord,
  model: ExtendedModel,
  latent: number[][],
  given?: RepairedCorrelation[],
): Fitting<Space> {
  const count = record.gauges.length;
  const repair = (bySlot: number[][]) => bySlot.map((values) => repairPairs(count, values));
  const everySlot = (value: number) => latent.map(() => value);
  const first = repair(latent);
  const start = { tie: everySlot(TIE.weakest), occurrence: first, amounts: given ?? first };
  if (count === 1) return start;

  const modelsWith = (...spaces: Space[]) => spaces.map((space) => withSpace(model, space));
  const { observed, tryModels } = prepareTrials(record, 'months');
  const [loose, tight] = yield* tryModels(
    modelsWith(start, { ...start, tie: everySlot(TIE.strongest) }),
  );
  const bounded = (tie: number) => clamp(tie, TIE.weakest, TIE.strongest);
  const tie = smoothSlots(
    model.season,
    observed.bySlot.map((target, slot) =>
      bounded(
        crossing(target, [TIE.weakest, loose.bySlot[slot]], [TIE.strongest, tight.bySlot[slot]]),
      ),
    ),
  );
  if (given) return { ...start, tie };

  const stretch = clamp(scaleBetween(loose.occurrence, observed.occurrence) || 1, 0.8, 1.2);
  const allowed = (value: number) => clamp(value, -STRONGEST_CORRELATION, STRONGEST_CORRELATION);
  const stretched = (value: number) => allowed(sin(clamp(stretch * asin(value), -PI / 2, PI / 2)));
  const occurrence = repair(latent.map((values) => values.map(stretched)));

  const byPair = prepareTrials(record, 'pairs');
  const [{ daily: shared }, { daily: apart }] = yield* byPair.tryModels(
    modelsWith({ tie, occurrence, amounts: occurrence }, { tie, occurrence, amounts: [] }),
  );
  const pairs = gaugePairs(count);
  const entries = occurrence.map(({ matrix }) => pairs.map(([a, b]) => matrix[a][b]));
  const levels = pairs.map((_, pair) => meanOfKnown(entries.map((values) => values[pair])));
  const gains = shared.map((value, pair) => value - apart[pair]);
  const response = max(LEAST_RESPONSE, scaleBetween(levels, gains) || 0);
  const shifts = byPair.observed.daily.map(
    (target, pair) => (target - shared[pair]) / response || 0,
  );
  const amounts = repair(
    entries.map((values) => values.map((value, pair) => allowed(value + shifts[pair]))),
  );

  // Bounds and repairs take back a little of the shifts, which the tie makes good.
  function* meanWith(ties: number[]) {
    const [{ daily }] = yield* byPair.tryModels(modelsWith({ tie: ties, occurrence, amounts }));
    return meanOfKnown(daily);
  }
  const [target, reached] = [meanOfKnown(byPair.observed.daily), yield* meanWith(tie)];
  if (!(abs(reached - target) > CLOSE_ENOUGH)) return { tie, occurrence, amounts };
  const moved = (by: number) => tie.map((value) => bounded(value + by));
  const probe = reached < target ? TIE.probe : -TIE.probe;
  const by = crossing(target, [0, reached], [probe, yield* meanWith(moved(probe))]) || 0;
  return { tie: moved(by), occurrence, amounts };
}
