import { decimalYear, parseTime, type EventColumn, type EventTable } from '@qanat/hydro';
import { InputError, type Pair, type Warning } from '@qanat/stats';
import { readableName } from '../study/wording.js';
import { findColumn } from './find-column.js';

export const MINIMUM_EVENTS = 10;
export const MAXIMUM_EVENTS = 100_000;

/** Two columns of a table, cut down to the events that have both. */
export interface PairSample {
  columns: Pair<EventColumn>;
  /** The table's other columns that can join the correlation matrices. */
  others: EventColumn[];
  labels: string[];
  /** When each event came, in years with a fraction. */
  years?: number[];
  interarrivalYears: number;
  /** For each variable, a lower bound that is known rather than estimated. */
  locations?: Pair<number | undefined>;
}

const MOST_MATRIX_COLUMNS = 12;
const isConstant = ({ values }: EventColumn) => values.every((value) => value === values[0]);

/** The two that `names` asks for, or the only two. */
export function pickPair<Column extends { name: string }>(
  columns: Column[],
  names: string[] | undefined,
): Pair<Column> {
  const available = columns.map((column) => column.name).join(', ');
  if (columns.length < 2) {
    throw new InputError(
      'TOO_FEW_COLUMNS',
      `A joint study needs two variables, and there is only "${available}". Add a second ` +
        'column; for the peak and volume of a discharge record, use the flood study.',
    );
  }
  if (!names && columns.length > 2) {
    throw new InputError('COLUMNS_NEEDED', `Name the two columns to study, from: ${available}.`, {
      option: 'columns',
    });
  }
  const [first, second] = names?.map((name) => findColumn(columns, name, 'columns')) ?? columns;
  if (first === second) {
    throw new InputError(
      'SAME_COLUMN',
      `"${first.name}" is named twice. Choose two different columns from: ${available}.`,
      { option: 'columns' },
    );
  }
  return [first, second];
}

function checkSize(n: number, [first, second]: Pair<EventColumn>): void {
  const found = `${n} ${n === 1 ? 'event has' : 'events have'} both "${first.name}" and "${second.name}"`;
  if (n < MINIMUM_EVENTS) {
    throw new InputError(
      'TOO_FEW_EVENTS',
      `Only ${found}; a joint model needs at least ${MINIMUM_EVENTS}. ` +
        'Use a longer record, or take more events from each year.',
    );
  }
  if (n > MAXIMUM_EVENTS) {
    throw new InputError(
      'TOO_MANY_EVENTS',
      `${found}; the limit is ${MAXIMUM_EVENTS}. Use a longer time step, or only the extremes.`,
    );
  }
}

/** `interarrival` overrides the table's own mean time between events. */
export function pairSample(
  table: EventTable,
  { columns: names, interarrival }: { columns?: string[]; interarrival?: number },
): { sample: PairSample; warnings: Warning[] } {
  const picked = pickPair(table.columns, names);
  const total = picked[0].values.length;
  const rows = Array.from({ length: total }, (_, row) => row).filter((row) =>
    picked.every(({ values }) => Number.isFinite(values[row])),
  );
  checkSize(rows.length, picked);
  const cut = (column: EventColumn): EventColumn => ({
    ...column,
    values: Float64Array.from(rows, (row) => column.values[row]),
  });
  const columns: Pair<EventColumn> = [cut(picked[0]), cut(picked[1])];

  const constant = columns.find(isConstant);
  if (constant) {
    throw new InputError(
      'CONSTANT_COLUMN',
      `Every event has the value ${constant.values[0]}, so no distribution can be fitted. ` +
        'Choose a column that varies.',
      { column: constant.name },
    );
  }

  const warnings: Warning[] = [];
  if (rows.length < total) {
    const [x, y] = picked.map(({ name }) => readableName(name));
    warnings.push({
      code: 'INCOMPLETE_ROWS',
      message: `${total - rows.length} of ${total} rows lack ${x} or ${y} and were left out.`,
    });
  }
  const interarrivalYears = interarrival ?? table.meanInterarrivalYears;
  if (interarrivalYears === null) {
    warnings.push({
      code: 'INTERARRIVAL_ASSUMED',
      message:
        'The table does not say how often events occur, so one a year is assumed. If that is ' +
        'wrong, so is every return period: set the mean time between events.',
    });
  }
  const others = table.columns
    .filter((column) => !picked.includes(column))
    .map(cut)
    .filter((column) => column.values.every(Number.isFinite) && !isConstant(column))
    .slice(0, MOST_MATRIX_COLUMNS - 2);
  const labels = rows.map((row) => table.starts?.[row] ?? `Row ${row + 1}`);
  const years = table.starts?.length
    ? labels.map((time) => decimalYear(parseTime(time)))
    : undefined;
  return {
    sample: { columns, others, labels, years, interarrivalYears: interarrivalYears ?? 1 },
    warnings,
  };
}
