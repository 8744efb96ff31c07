import { decimalYear, parseTime, type EventColumn, type EventTable } from '@qanat/hydro';
import { correlationTest, InputError, type Warning } from '@qanat/stats';
import { findColumn } from '../joint/find-column.js';
import { MAXIMUM_EVENTS, MINIMUM_EVENTS } from '../joint/index.js';
import { listed } from '../study/wording.js';
import { MOST_VARIABLES, type VineOptions } from './options.js';
import { whole } from './wording.js';

const EVENTS_PER_VARIABLE = 4;

/** Columns of a table, cut down to the events that have them all. */
export interface VineSample {
  /** In the table's order of rows. */
  columns: EventColumn[];
  labels: string[];
  years?: number[];
  interarrivalYears: number;
  tau: number[][];
  tauPValues: number[][];
}

/** The place of a column that `option` names. */
export function columnIndex<Column extends { name: string }>(
  columns: Column[],
  name: string,
  option: string,
) {
  return columns.indexOf(findColumn(columns, name, option));
}

export function columnIndices(columns: EventColumn[], names: string[], option: string) {
  const indices = names.map((name) => columnIndex(columns, name, option));
  const repeated = names.find((_, i) => indices.indexOf(indices[i]) !== i);
  if (repeated === undefined) return indices;
  throw new InputError('SAME_COLUMN', `"${repeated}" is named twice. Name each column once.`, {
    option,
  });
}

function checkSize(n: number, dimension: number): void {
  if (dimension < 2) {
    throw new InputError(
      'TOO_FEW_COLUMNS',
      'A vine joins two or more variables, and there is only one. Add columns; for the storms of ' +
        'an hourly rain record, use the storm study.',
    );
  }
  const needed = (variables: number) => Math.max(MINIMUM_EVENTS, EVENTS_PER_VARIABLE * variables);
  if (dimension > MOST_VARIABLES) {
    const rows =
      n < needed(MOST_VARIABLES)
        ? ` That many need at least ${needed(MOST_VARIABLES)} rows, and ${n} are complete.`
        : '';
    throw new InputError(
      'TOO_MANY_COLUMNS',
      `There are ${dimension} variables, and a vine can be searched for at most ` +
        `${MOST_VARIABLES}.${rows} Name the columns that matter most.`,
      { option: 'columns' },
    );
  }
  if (n < needed(dimension)) {
    throw new InputError(
      'TOO_FEW_EVENTS',
      `A vine of ${dimension} variables needs at least ${needed(dimension)} rows, and ${n} are ` +
        'complete. Use a longer record or fewer columns.',
    );
  }
  if (n > MAXIMUM_EVENTS) {
    throw new InputError(
      'TOO_MANY_EVENTS',
      `There are ${whole(n)} events; the limit is ${whole(MAXIMUM_EVENTS)}. Keep only the larger ones.`,
    );
  }
}

/** Refuses a constant column, and two that rank the events alike. */
function measureDependence(columns: EventColumn[]) {
  const tau = columns.map(() => columns.map(() => 1));
  const tauPValues = columns.map(() => columns.map(() => 0));
  columns.forEach((second, j) =>
    columns.slice(0, j).forEach((first, i) => {
      const names = [first.name, second.name] as const;
      const { estimate, pValue } = correlationTest(first.values, second.values, 'kendall', names);
      if (Math.abs(estimate) > 1 - 1e-12) {
        throw new InputError(
          'PERFECT_DEPENDENCE',
          `"${first.name}" and "${second.name}" put the events in ` +
            `${estimate > 0 ? 'the same' : 'opposite'} order, so one fixes the other. Leave one out.`,
          { column: second.name },
        );
      }
      tau[i][j] = tau[j][i] = estimate;
      tauPValues[i][j] = tauPValues[j][i] = pValue;
    }),
  );
  return { tau, tauPValues };
}

function checkOptions(columns: EventColumn[], options: VineOptions): void {
  const names = listed(columns.map(({ name }) => name));
  for (const option of ['at', 'order', 'distributions'] as const) {
    const count = options[option]?.length ?? columns.length;
    if (count === columns.length) continue;
    throw new InputError(
      'INVALID_OPTION',
      `${count} values were given for ${columns.length} variables. Give one for each of ${names}.`,
      { option },
    );
  }
  const { order, structure, given, givenValue, at, searchOnly } = options;
  const refuse = (option: string, message: string) =>
    new InputError('INVALID_OPTION', message, { option });
  if (order) columnIndices(columns, order, 'order');
  if (order && structure === 'r-vine') {
    throw refuse('order', 'An R-vine has no order. Leave it out, or choose a D-vine or a C-vine.');
  }
  if (given !== undefined) columnIndex(columns, given, 'given');
  if ((given === undefined) !== (givenValue === undefined)) {
    throw refuse(
      'given',
      'A variable is held fixed at a value. Give both the variable and the value.',
    );
  }
  if (searchOnly && (at || given)) {
    throw refuse('searchOnly', 'A search alone neither rates nor draws events. Turn it off.');
  }
}

export function vineSample(
  table: EventTable,
  options: VineOptions & { columns?: string[]; interarrival?: number },
): { sample: VineSample; warnings: Warning[] } {
  const picked = options.columns
    ? columnIndices(table.columns, options.columns, 'columns').map((i) => table.columns[i])
    : table.columns;
  const total = picked[0]?.values.length ?? 0;
  const rows = Array.from({ length: total }, (_, row) => row).filter((row) =>
    picked.every(({ values }) => Number.isFinite(values[row])),
  );
  checkSize(rows.length, picked.length);
  checkOptions(picked, options);
  const columns = picked.map((column) => ({
    ...column,
    values: Float64Array.from(rows, (row) => column.values[row]),
  }));

  const warnings: Warning[] = [];
  if (rows.length < total) {
    warnings.push({
      code: 'INCOMPLETE_ROWS',
      message: `${total - rows.length} of ${total} rows lack a value and were left out.`,
    });
  }
  const interarrivalYears = options.interarrival ?? table.meanInterarrivalYears;
  if (interarrivalYears === null && !options.searchOnly) {
    warnings.push({
      code: 'INTERARRIVAL_ASSUMED',
      message:
        'The return periods assume one event a year, since the table does not say how often they ' +
        'come. If that is wrong, set the mean time between events.',
    });
  }
  const labels = rows.map((row) => table.starts?.[row] ?? `Row ${row + 1}`);
  const years = table.starts ? labels.map((time) => decimalYear(parseTime(time))) : undefined;
  const dependence = measureDependence(columns);
  return {
    sample: { columns, labels, years, interarrivalYears: interarrivalYears ?? 1, ...dependence },
    warnings,
  };
}

/** The columns with their rows sorted, so that no result depends on the order they came in. */
export function sortedColumns({ columns }: VineSample): Float64Array[] {
  const rows = Array.from(columns[0].values.keys()).sort((a, b) =>
    columns.reduce((order, { values }) => order || values[a] - values[b], 0),
  );
  return columns.map(({ values }) => Float64Array.from(rows, (row) => values[row]));
}
