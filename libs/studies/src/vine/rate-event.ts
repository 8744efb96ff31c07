import { vineExceedances } from '@qanat/stats';
import type { EventModel, VineReturnPeriods } from './result.js';
import { variableScale } from './variable.js';

/** Rarer than this, a chance is below what the vine's arithmetic resolves. */
const LEAST_CHANCE = 1e-9;

/** How often the values are exceeded. A variable whose value is null is left out of account. */
export function vineReturnPeriods(
  { vine, variables, interarrivalYears }: EventModel,
  values: readonly (number | null)[],
): VineReturnPeriods {
  const period = (chance: number) => (chance > LEAST_CHANCE ? interarrivalYears / chance : null);
  const thresholds = values.map((value, i) =>
    value === null ? null : variableScale(variables[i]).atMost(value),
  );
  const each = thresholds.map((p) => (p === null ? null : period(1 - p)));
  if (thresholds.every((p) => p === null)) return { each, or: null, kendall: null, and: null };
  const { or, kendall, and } = vineExceedances(vine, thresholds);
  return { each, or: period(or), kendall: period(kendall), and: period(and) };
}
