import { clockOf, DAY, stepLabel, variables, YEAR, type Timed, type Variable } from '@qanat/hydro';
import { InputError } from '@qanat/stats';
import { conflict } from '../http/api-error.js';
import type { Observations } from './observations.schemas.js';

/** A mistyped year must not stretch a record over centuries. */
const FARTHEST = { steps: 2_000_000, time: 200 * YEAR };
const ISO_TIME = /^\d{4}(-\d\d(-\d\d(T\d\d:\d\d)?)?)?$/;

/** Nothing that a gauge measures lies outside these, and codes for a missing value do. */
const isCode = (value: number) => value <= -99 || value >= 1e20;

function checkValue(value: number, variable: Variable | null, option: string): void {
  if (variable === null) return;
  const isAmount = variable === 'precipitation' || variable === 'discharge';
  if (!isCode(value) && !(isAmount && value < 0)) return;
  const message = `${variables[variable].label} cannot be ${value}. Send null for a missing value.`;
  throw new InputError('IMPOSSIBLE_VALUE', message, { option });
}

/** The observations by their index in the record, which may lie outside it. NaN is missing. */
function place(record: Timed, variable: Variable | null, all: Observations['observations']) {
  const clock = clockOf(record);
  const indexOf = (start: string) => {
    try {
      return ISO_TIME.test(start) ? clock.indexAt(clockOf({ ...record, start }).timeAt(0)) : NaN;
    } catch (error) {
      if (error instanceof InputError) return NaN;
      throw error;
    }
  };
  const placed = new Map<number, number>();
  all.forEach(({ time, value }, position) => {
    const refusal = (code: string, message: string) =>
      new InputError(code, message, { option: `observations.${position}.time` });
    const index = indexOf(time);
    if (Number.isNaN(index) || clock.label(index) !== time) {
      const next = clock.label(record.values.length);
      const message = `"${time}" is not a step of this ${stepLabel(record.step)} record. Write it like ${next}, its next step.`;
      throw refusal('INVALID_TIME', message);
    }
    // The record's own clock may be up to 14 hours ahead of UTC.
    if (clock.timeAt(index) > Date.now() + DAY) {
      const message = `${time} has not come yet in the record's ${record.calendar} calendar. Check the year.`;
      throw refusal('FUTURE_TIME', message);
    }
    const nearest = Math.min(Math.max(index, 0), record.values.length);
    const distance = Math.abs(clock.timeAt(index) - clock.timeAt(nearest));
    if (Math.abs(index - nearest) > FARTHEST.steps || distance > FARTHEST.time) {
      throw refusal('DISTANT_TIME', `${time} lies too far from the record. Check the year.`);
    }
    if (value !== null) checkValue(value, variable, `observations.${position}.value`);
    if (placed.has(index) && !isSame(placed.get(index) ?? NaN, value ?? NaN)) {
      throw refusal('DUPLICATE_TIME', `${time} is given twice, with different values. Keep one.`);
    }
    placed.set(index, value ?? NaN);
  });
  return placed;
}

/** A unit converted at import moves the last digits. */
const isSame = (a: number, b: number) =>
  Object.is(a, b) || Math.abs(a - b) <= 1e-9 * Math.max(Math.abs(a), Math.abs(b));

/** The record with the observations in it. Steps between the two are missing. */
export function mergeObservations(
  record: Timed,
  variable: Variable | null,
  { observations, replace }: Observations,
) {
  const clock = clockOf(record);
  const counts = { added: 0, replaced: 0, unchanged: 0 };
  const changes = new Map<number, number>();
  let [first, end] = [0, record.values.length];

  for (const [index, value] of place(record, variable, observations)) {
    const stored = record.values[index] ?? NaN;
    const fate = isSame(stored, value) ? 'unchanged' : Number.isNaN(stored) ? 'added' : 'replaced';
    if (fate === 'replaced' && !replace) {
      throw conflict(
        'VALUE_DIFFERS',
        `${clock.label(index)} has the value ${stored} already, so nothing was stored. ` +
          'Leave it out, or send "replace": true to correct it.',
      );
    }
    counts[fate]++;
    if (fate === 'unchanged') continue;
    changes.set(index, value);
    [first, end] = [Math.min(first, index), Math.max(end, index + 1)];
  }

  const values = new Float64Array(end - first).fill(NaN);
  values.set(record.values, -first);
  for (const [index, value] of changes) values[index - first] = value;
  return { counts, merged: { ...record, start: clock.label(first), values } };
}
