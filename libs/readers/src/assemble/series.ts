import { stepLabel, stepMilliseconds, timeLabel, type Series } from '@qanat/hydro';
import { InputError } from '@qanat/stats';
import { toStandardUnit } from '../quantities/convert.js';
import type { Resolved } from '../quantities/resolve.js';
import type { RowRules } from '../readings.js';
import type { Source } from '../source/source.js';
import type { Grid, SortedRows } from './grid.js';

const { isNaN } = Number;

/** A column whose variable and unit are settled, still in the file's order and unit. */
export interface ResolvedColumn {
  quantity: Resolved;
  values: Float64Array;
}

function place(
  { quantity, values }: ResolvedColumn,
  rows: SortedRows,
  grid: Grid,
  { notes }: Source,
) {
  const placed = new Float64Array(grid.length).fill(NaN);
  let previous = -1;
  for (let position = 0; position < grid.steps.length; position++) {
    const step = grid.steps[position];
    const value = values[rows.order[position]];
    if (step < 0 || isNaN(value)) continue;
    if (isNaN(placed[step])) {
      placed[step] = value;
      previous = position;
    } else if (placed[step] === value) {
      notes.tally(
        'REPEATED_ROWS',
        'Repeats of the same time and value were counted once',
        rows.lineAt(position),
      );
    } else {
      throw new InputError(
        'DUPLICATE_TIME',
        `${timeLabel(grid.axis, step)} has two values: ${placed[step]} on line ${rows.lineAt(previous)} ` +
          `and ${value} on line ${rows.lineAt(position)}. Remove one of them; if the rows belong to ` +
          'several stations, set the station column; if they are events, read them as events.',
        { line: rows.lineAt(position), column: quantity.name },
      );
    }
  }
  return placed;
}

/** Rain that is never zero, in rows that skip most steps, is a list of the wet ones. */
export function listsOnlyWetSteps(values: Float64Array, stepCount: number): boolean {
  return values.length >= 5 && values.length < 0.6 * stepCount && !values.includes(0);
}

function dryRule(column: ResolvedColumn, grid: Grid, rules: RowRules, { options, notes }: Source) {
  const { variable, name } = column.quantity;
  if (options.unlisted === 'missing' || (variable !== null && variable !== 'precipitation'))
    return null;
  const always = () => true;
  if (options.unlisted === 'zero' || rules.isDryAfter) return rules.isDryAfter ?? always;
  if (stepMilliseconds(grid.axis.step) === null || !listsOnlyWetSteps(column.values, grid.length))
    return null;

  const finding = `Most steps of this ${stepLabel(grid.axis.step)} record have no row, and no value is zero`;
  if (variable === null) {
    notes.warn(
      'MOSTLY_UNLISTED',
      `${finding}. If ${name} is rain and only wet steps are listed, set times with no row to "zero".`,
    );
    return null;
  }
  notes.warn(
    'UNLISTED_AS_DRY',
    `${finding}, so they were read as dry. If they were not measured, set times with no row to "missing".`,
  );
  return always;
}

export function toSeries(
  column: ResolvedColumn,
  rows: SortedRows,
  grid: Grid,
  rules: RowRules,
  source: Source,
): Series {
  const values = place(column, rows, grid, source);
  const isDryAfter = dryRule(column, grid, rules, source);
  if (isDryAfter) {
    source.notes.understand('Times with no row', 'dry', 'unlisted');
    const { steps } = grid;
    for (let position = 1; position < steps.length; position++) {
      const length = rows.times[position] - rows.times[position - 1];
      if (
        steps[position - 1] < 0 ||
        steps[position] < 0 ||
        !isDryAfter(rows.lineAt(position - 1), length)
      )
        continue;
      values.fill(0, steps[position - 1] + 1, steps[position]);
    }
  }
  toStandardUnit(values, column.quantity, grid.axis, source.notes);
  const { name, variable, unit } = column.quantity;
  return { kind: 'series', name, variable, unit, ...grid.axis, values };
}
