import { clockOf, DAY, stepMilliseconds, type TimeAxis } from '@qanat/hydro';
import { InputError } from '@qanat/stats';
import type { Notes } from '../source/source.js';
import type { Resolved } from './resolve.js';
import { dimensionOf } from './units.js';

const HOTTEST_AIR = 60;

/** Without a stated unit, the values themselves may rule the standard one out. */
function checkAssumption(
  values: Float64Array,
  { name, variable }: Resolved,
  axis: TimeAxis | null,
  notes: Notes,
) {
  const dimension = variable && dimensionOf[variable];
  if (dimension !== 'temperature' && dimension !== 'share' && dimension !== 'time') return;
  const present = values.filter((value) => !Number.isNaN(value));
  const shareAbove = (bound: number) =>
    present.filter((value) => value > bound).length / present.length;
  if (dimension === 'temperature' && shareAbove(HOTTEST_AIR) > 0.05) {
    throw new InputError(
      'AMBIGUOUS_UNIT',
      `Many values are above ${HOTTEST_AIR}, so they are not in °C, and the file states no unit. ` +
        'Set the unit to F, K or 0.1C.',
      { column: name, option: 'unit' },
    );
  }
  if (dimension === 'share' && shareAbove(1.05) === 0) {
    notes.gather(
      'HUMIDITY_FRACTION',
      name,
      (names) =>
        `Humidity never exceeds 1, and was read as a fraction and converted to %: ${names}.`,
    );
    values.forEach((value, index) => (values[index] = 100 * value));
  }
  if (dimension === 'time' && axis?.step === 'month' && shareAbove(24) === 0) {
    notes.gather(
      'DAILY_MEANS',
      name,
      (names) =>
        `Monthly sunshine was read as total hours, but looks like hours a day: ${names}. If it is, set the unit to h/day.`,
    );
  }
}

/** How many of a rate's periods each step lasts. */
function periodsInStep(per: number | 'month', axis: TimeAxis): (index: number) => number {
  const fixed = stepMilliseconds(axis.step);
  if (per === 'month') {
    const months = fixed === null ? (axis.step === 'year' ? 12 : 1) : fixed / ((365.25 / 12) * DAY);
    return () => months;
  }
  if (fixed !== null) return () => fixed / per;
  const { timeAt } = clockOf(axis);
  return (index) => (timeAt(index + 1) - timeAt(index)) / per;
}

/** Converts values in place. Rates such as mm/h become the amount in each step of `axis`. */
export function toStandardUnit(
  values: Float64Array,
  quantity: Resolved,
  axis: TimeAxis | null,
  notes: Notes,
): void {
  if (!quantity.from) {
    if (quantity.isAssumed) checkAssumption(values, quantity, axis, notes);
    return;
  }
  const { offset, times, over, per } = quantity.from;
  const periods = per !== undefined && axis ? periodsInStep(per, axis) : null;
  for (let index = 0; index < values.length; index++) {
    values[index] = (((values[index] + offset) * times) / over) * (periods ? periods(index) : 1);
  }
}
