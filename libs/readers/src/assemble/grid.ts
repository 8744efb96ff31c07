import {
  calendarDate,
  clockOf,
  DAY,
  formatTime,
  monthLabel,
  stepLabel,
  stepMilliseconds,
  YEAR,
  type TimeAxis,
} from '@qanat/hydro';
import { InputError } from '@qanat/stats';
import { readLimits } from '../limits.js';
import type { Notes } from '../source/source.js';
import type { Rhythm } from './step.js';

/** A group's rows in the order of time. */
export interface SortedRows {
  order: Uint32Array;
  times: Float64Array;
  lineAt(position: number): number;
}

/** Where the rows fall among the steps of a series. */
export interface Grid {
  axis: TimeAxis;
  length: number;
  /** For each sorted row its step, or -1 if it is left out. */
  steps: Float64Array;
}

/** The first time that is in phase with most others: the very first may be a stray. */
function firstInPhase(times: Float64Array, length: number): number {
  let [leader, lead] = [0, 0];
  const phaseOf = (time: number) => ((time % length) + length) % length;
  for (const time of times) {
    if (lead === 0) leader = phaseOf(time);
    lead += phaseOf(time) === leader ? 1 : -1;
  }
  return times.find((time) => phaseOf(time) === leader) ?? times[0];
}

function axisOf(times: Float64Array, { step, calendar }: Rhythm): TimeAxis {
  const length = stepMilliseconds(step);
  if (length !== null) {
    return {
      step,
      calendar,
      start: formatTime(length < DAY ? firstInPhase(times, length) : times[0], step),
    };
  }
  const { year, month, day } = calendarDate(times[0], calendar);
  const label = monthLabel(year, month);
  const isCalendarYear = step === 'year' && (month === 1 || day > 1);
  return { step, calendar, start: isCalendarYear ? label.slice(0, 4) : label };
}

/** A mistyped year shows as a gap that is longer than all the rest of the record. */
function checkLongestGap(
  { times, lineAt }: SortedRows,
  { axis, steps, length }: Grid,
  notes: Notes,
) {
  let after = 0;
  for (let position = 1; position < times.length; position++) {
    if (after === 0 || times[position] - times[position - 1] > times[after] - times[after - 1])
      after = position;
  }
  if (after === 0) return;
  const empty = steps[after] - steps[after - 1] - 1;
  const years = (times[after] - times[after - 1]) / YEAR;
  if (empty <= length / 2 || years < 0.9) return;

  const [stray, neighbour] = after > times.length / 2 ? [after, after - 1] : [after - 1, after];
  const [when, other] = [stray, neighbour].map((position) =>
    formatTime(times[position], axis.step),
  );
  const cause = `${when} lies ${Math.round(years)} year${years < 1.5 ? '' : 's'} from the nearest other row (${other}, line ${lineAt(neighbour)})`;
  const isLone = Math.min(after, times.length - after) <= 3;
  if (empty > readLimits.gapSteps || (isLone && years > (axis.step === 'year' ? 500 : 50))) {
    throw new InputError(
      'STRAY_DATE',
      `${cause}, which would leave ${empty.toLocaleString('en')} empty steps. Correct its year, or remove the row.`,
      { line: lineAt(stray) },
    );
  }
  notes.warn('LONG_GAP', `On line ${lineAt(stray)}, ${cause}. Check that its year is right.`);
}

export function layOut(rows: SortedRows, rhythm: Rhythm, dropsExtras: boolean, notes: Notes): Grid {
  const axis = axisOf(rows.times, rhythm);
  const clock = clockOf(axis);
  const isExact = (stepMilliseconds(axis.step) ?? DAY) < DAY;
  const steps = new Float64Array(rows.times.length);
  let length = 0;
  for (let position = 0; position < steps.length; position++) {
    const time = rows.times[position];
    steps[position] = clock.indexAt(time);
    if (!isExact || clock.timeAt(steps[position]) === time) {
      length = steps[position] + 1;
      continue;
    }
    if (!dropsExtras) {
      throw new InputError(
        'OFF_STEP',
        `${formatTime(time, axis.step)} falls between the steps of this ${stepLabel(axis.step)} record. ` +
          'Correct the time, remove the row, or read the rows as events.',
        { line: rows.lineAt(position), option: 'as' },
      );
    }
    notes.tally(
      'EXTRA_READINGS',
      'Readings between the regular steps were left out',
      rows.lineAt(position),
    );
    steps[position] = -1;
  }
  const grid = { axis, length, steps };
  checkLongestGap(rows, grid, notes);
  return grid;
}
